using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace Firefighter
{
    /// <summary>
    /// A legal plan, its objective and a true bound on the optimum. It has the forms of its
    /// <see cref="Plan"/>. <see cref="Instance.Replay(Solution)"/> gives the fates of the vertices, and
    /// with many fires <see cref="Seen"/> and <see cref="Fresh"/> give their chances.
    /// </summary>
    public sealed class Solution : Result
    {
        internal Solution(Native.ff_instance instance, object version, Native.ff_solution solution) : base(null)
        {
            Termination = Native.ff_solution_termination(solution);
            Objective = Native.ff_solution_objective(solution);
            Bound = Native.ff_solution_bound(solution);
            int doomed = Native.ff_solution_doomed_target(solution);
            DoomedTarget = doomed < 0 ? (int?)null : doomed;
            Native.ff_solution_plan(solution, out Native.ff_plan plan);
            Plan = new Plan(plan, instance);
            Multiplier = Plan.Problem == Problem.Rmfc && doomed < 0 ? (int)Objective : 1;
            if (Plan.Problem == Problem.Prevention)
            {
                Seen = Forecast.OfSolution(instance, version, Plan, solution, isFresh: 0);
                Fresh = Interop.IfSupported(() => Forecast.OfSolution(instance, version, Plan, solution, isFresh: 1));
            }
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
        /// The weight that would have burnt and does not, with many fires in their mean. RMFC: the
        /// whole number B, or infinity if infeasible.
        /// </summary>
        public double Objective { get; }

        /// <summary>No plan saves more. RMFC: no smaller B saves every target.</summary>
        public double Bound { get; }

        /// <summary>If infeasible, a target that burns whatever B is.</summary>
        public int? DoomedTarget { get; }

        /// <summary>The plan, in order of step.</summary>
        public IReadOnlyList<Move> Moves => Plan.Moves;

        /// <summary>The moves with all that the solve claims, for <see cref="Instance.Check"/>.</summary>
        public Plan Plan { get; }

        /// <summary>What the plan does against the many fires that it was made for, or null.</summary>
        public Forecast? Seen { get; }

        /// <summary>
        /// What it does against fires that the solver has not seen. Null unless the fires are sampled
        /// or some were held out, and for a point of a curve.
        /// </summary>
        public Forecast? Fresh { get; }

        /// <summary>
        /// Element t - 1 is the price of a firefighter at step t.
        /// <see cref="Instance.BoundFromPrices"/> turns them into a bound; a search may have proved
        /// <see cref="Bound"/> tighter than that.
        /// </summary>
        public IReadOnlyList<double> Prices => Plan.Prices;

        /// <summary>Counts of the work done, for people: the set of names may change.</summary>
        public IReadOnlyDictionary<string, long> Counters { get; }

        /// <summary>The multiple of each step's budget that the plan may spend.</summary>
        internal int Multiplier { get; }

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form) =>
            Plan.CreateText(instance, form);

        /// <inheritdoc/>
        public override string ToString() =>
            $"Solution {{ Termination = {Termination}, Objective = {Objective}, Bound = {Bound} }}";
    }
}
