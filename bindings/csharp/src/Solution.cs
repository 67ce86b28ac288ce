using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Linq;

namespace Firefighter
{
    /// <summary>
    /// A legal plan, its objective and a true bound on the optimum. Immutable; needs no disposing.
    /// It holds nothing for each vertex: <see cref="Instance.Replay(Solution)"/> gives their fates.
    /// </summary>
    public sealed class Solution
    {
        private readonly Problem _problem;

        internal Solution(Native.ff_instance instance, Native.ff_solution solution, Problem problem)
        {
            _problem = problem;
            Termination = Native.ff_solution_termination(solution);
            Objective = Native.ff_solution_objective(solution);
            Bound = Native.ff_solution_bound(solution);
            int doomed = Native.ff_solution_doomed_target(solution);
            DoomedTarget = doomed < 0 ? (int?)null : doomed;
            Moves = Interop.FillMoves(
                solution, Native.ff_solution_move_count(solution), Native.ff_solution_get_moves,
                instance);
            Prices = Array.AsReadOnly(Interop.Fill<Native.ff_solution, double>(
                solution, Native.ff_solution_price_count(solution), Native.ff_solution_get_prices));
            Multiplier = problem == Problem.Rmfc && doomed < 0 ? (int)Objective : 1;
            var counters = new Dictionary<string, long>();
            for (int i = 0; i < Native.ff_solution_counter_count(solution); i++)
            {
                counters[Native.ff_solution_counter_name(solution, i)] =
                    Native.ff_solution_counter_value(solution, i);
            }
            Counters = new ReadOnlyDictionary<string, long>(counters);
        }

        /// <summary>Why the solve ended.</summary>
        public Termination Termination { get; }

        /// <summary>
        /// Firefighter: the weight that would have burnt and does not. RMFC: the whole number B, or
        /// infinity if infeasible.
        /// </summary>
        public double Objective { get; }

        /// <summary>Firefighter: no plan saves more. RMFC: no smaller B saves every target.</summary>
        public double Bound { get; }

        /// <summary>If infeasible, a target that burns whatever B is.</summary>
        public int? DoomedTarget { get; }

        /// <summary>The plan, in order of step.</summary>
        public IReadOnlyList<Move> Moves { get; }

        /// <summary>
        /// Element t - 1 is the price of a firefighter at step t.
        /// <see cref="Instance.BoundFromPrices"/> turns them into a bound; a search may have proved
        /// <see cref="Bound"/> tighter than that.
        /// </summary>
        public IReadOnlyList<double> Prices { get; }

        /// <summary>Counts of the work done, for people: the set of names may change.</summary>
        public IReadOnlyDictionary<string, long> Counters { get; }

        /// <summary>The multiple of each step's budget that the plan may spend.</summary>
        internal int Multiplier { get; }

        internal void Write(Native.ff_instance instance, string path)
        {
            Interop.Split(instance, Moves, out int[] steps, out int[] vertices);
            Native.ff_plan_write_file(
                instance, path, steps.Length, steps, vertices, _problem, Objective, Bound,
                Prices.Count, Prices.ToArray());
        }

        /// <inheritdoc/>
        public override string ToString() =>
            $"Solution {{ Termination = {Termination}, Objective = {Objective}, Bound = {Bound} }}";
    }
}
