using System;
using System.Collections.Generic;
using System.Linq;
using static Firefighter.Interop;

namespace Firefighter
{
    // Reading, playing and checking plans, and writing results.
    public sealed partial class Instance
    {
        /// <summary>Plays a solution of either problem, under the present budgets.</summary>
        public Replay Replay(Solution solution) =>
            Replay(NotNull(solution, nameof(solution)).Moves, solution.Multiplier);

        /// <summary>Plays a plan.</summary>
        /// <param name="moves">In any order.</param>
        /// <param name="multiplier">Of each step's budget: 1 for Firefighter, B for RMFC.</param>
        /// <exception cref="FirefighterException">
        /// <see cref="Status.IllegalPlan"/>: a move overspends, comes too late or repeats a vertex.
        /// </exception>
        public Replay Replay(IEnumerable<Move> moves, int multiplier = 1) => _handle.Read(self =>
        {
            using (Native.ff_plan plan = MakePlan(self, moves))
            {
                // The objective of an RMFC plan is its multiplier.
                Native.ff_plan_set_claims(plan, Problem.Rmfc, multiplier, double.NaN, 0, null, 0, null);
                return new Replay(self, plan);
            }
        });

        /// <summary>
        /// Plays a plan with its own budgets, if it has any, and with its objective as B if it is
        /// for RMFC.
        /// </summary>
        public Replay Replay(Plan plan) =>
            _handle.Read(self => new Replay(self, NotNull(plan, nameof(plan)).Handle));

        /// <summary>A plan of your own moves, without claims, to check, write or draw.</summary>
        public Plan CreatePlan(IEnumerable<Move> moves) =>
            _handle.Read(self => new Plan(MakePlan(self, moves), self));

        /// <summary>
        /// Checks a plan and each of its claims, trusting no solver. An illegal plan gets a verdict
        /// too. The budgets are the plan's, unless <see cref="SetBudgets"/> was called.
        /// </summary>
        /// <param name="plan">One for this instance.</param>
        /// <param name="problem">By default the plan's, or else RMFC if targets are named.</param>
        /// <param name="multiplier">B for RMFC. By default the plan's objective, or else 1.</param>
        public Verdict Check(Plan plan, Problem problem = Problem.Unknown, int? multiplier = null) =>
            _handle.Read(self =>
                new Verdict(self, _version, NotNull(plan, nameof(plan)), problem, multiplier ?? -1));

        /// <summary>The bound that step prices prove, in one pass that trusts no solver.</summary>
        /// <param name="problem">The problem to bound.</param>
        /// <param name="prices">Finite and non-negative. Later steps have price 0.</param>
        public double BoundFromPrices(Problem problem, IEnumerable<double> prices) =>
            _handle.Read(self =>
            {
                double[] values = NotNull(prices, nameof(prices)).ToArray();
                var bound = new double[1];
                Native.ff_bound_from_prices(self, problem, values.Length, values, bound);
                return bound[0];
            });

        /// <summary>Reads the program's JSON or CSV, or any table of steps and names.</summary>
        public Plan ReadPlan(string path) => _handle.Read(self =>
        {
            Native.ff_plan_read_file(self, NotNull(path, nameof(path)), out Native.ff_plan plan);
            return new Plan(plan, self);
        });

        /// <summary>Short for <see cref="Write"/> as JSON, for <see cref="ReadPlan"/> and the program's check.</summary>
        public void WritePlan(Solution solution, string path) =>
            Write(NotNull(solution, nameof(solution)), Form.Json, path);

        /// <summary>A table or a picture, with the bytes that the program writes.</summary>
        /// <param name="result">One of this instance.</param>
        /// <param name="form">One that the result has, or else the status is Unsupported.</param>
        /// <exception cref="InvalidOperationException">
        /// It is a curve, ranking, verdict or forecast from before a change.
        /// </exception>
        public string GetText(Result result, Form form)
        {
            using (Native.ff_text text = CreateText(NotNull(result, nameof(result)), form))
            {
                return Native.ff_text_string(text);
            }
        }

        /// <summary>Writes <see cref="GetText"/> to a regular file, which appears whole or not at all.</summary>
        public void Write(Result result, Form form, string path)
        {
            using (Native.ff_text text = CreateText(NotNull(result, nameof(result)), form))
            {
                Native.ff_text_write_file(text, NotNull(path, nameof(path)));
            }
        }

        private Native.ff_text CreateText(Result result, Form form) => _handle.Read(self =>
        {
            result.CheckVersion(_version);
            return result.CreateText(self, form);
        });
    }
}
