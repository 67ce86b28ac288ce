using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>
    /// Moves, with whatever their file or their solve claims. It has every <see cref="Form"/> but
    /// SVG, which Graphviz makes from DOT. One for many fires has CSV and JSON, and its
    /// <see cref="Forecast"/> the rest.
    /// </summary>
    public sealed class Plan : Result
    {
        /// <summary>Takes over <paramref name="plan"/>.</summary>
        internal Plan(Native.ff_plan plan, Native.ff_instance? instance = null) : base(null)
        {
            Handle = plan;
            Moves = MovesOf(plan, instance);
            Problem = Native.ff_plan_problem(plan);
            Objective = Interop.Optional(Native.ff_plan_objective(plan));
            Bound = Interop.Optional(Native.ff_plan_bound(plan));
            Prices = Array.AsReadOnly(Interop.Fill<Native.ff_plan, double>(
                plan, Native.ff_plan_price_count(plan), Native.ff_plan_get_prices));
            Budgets = Array.AsReadOnly(Interop.Fill<Native.ff_plan, int>(
                plan, Native.ff_plan_budget_count(plan), Native.ff_plan_get_budgets));
        }

        /// <summary>The moves, not yet replayed.</summary>
        public IReadOnlyList<Move> Moves { get; }

        /// <summary>The claimed problem, or <see cref="Problem.Unknown"/>.</summary>
        public Problem Problem { get; }

        /// <summary>The claimed objective, or null.</summary>
        public double? Objective { get; }

        /// <summary>The claimed bound, or null.</summary>
        public double? Bound { get; }

        /// <summary>The step prices behind the claimed bound, or none.</summary>
        public IReadOnlyList<double> Prices { get; }

        /// <summary>The budgets that the plan was made for, or none.</summary>
        public IReadOnlyList<int> Budgets { get; }

        /// <summary>It holds the moves and the claims, and nothing of the graph.</summary>
        internal Native.ff_plan Handle { get; }

        /// <summary>A list from which a later plan can start. Protection that only holds for a while has none.</summary>
        /// <param name="time">Of the instance.</param>
        /// <param name="role">Sources for what burns then, or Protected.</param>
        /// <returns>To write as <see cref="Form.Csv"/>, for <see cref="Instance.ReadList"/>.</returns>
        public Result StateAt(double time, Role role) => new State(this, time, role);

        /// <inheritdoc/>
        public override string ToString() =>
            $"Plan {{ Problem = {Problem}, Moves = {Moves.Count}"
            + (Objective == null ? "" : $", Objective = {Objective}")
            + (Bound == null ? "" : $", Bound = {Bound}") + " }";

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
        {
            Native.ff_plan_text(instance, Handle, form, out Native.ff_text text);
            return text;
        }

        /// <summary>With the names and times of the instance, if there is one.</summary>
        private static View<Move> MovesOf(Native.ff_plan plan, Native.ff_instance? instance)
        {
            int count = Native.ff_plan_move_count(plan);
            int[] steps = new int[count], tails = new int[count], vertices = new int[count];
            Native.ff_plan_get_moves(plan, count, steps, vertices);
            Native.ff_plan_get_tails(plan, count, tails);
            string[] tailNames = Interop.Names(instance, tails), names = Interop.Names(instance, vertices);
            Timescale timescale = instance == null ? Timescale.Steps : Native.ff_instance_timescale(instance);
            double[] times = Array.ConvertAll(
                steps, step => instance == null ? double.NaN : Native.ff_instance_time_of_step(instance, step));
            return new View<Move>(count, i => new Move(
                steps[i], tails[i] < 0 ? (int?)null : tails[i], vertices[i], tailNames[i], names[i],
                Interop.Optional(times[i]), Interop.Date(timescale, times[i])));
        }

        private sealed class State : Result
        {
            private readonly Plan _plan;
            private readonly double _time;
            private readonly Role _role;

            public State(Plan plan, double time, Role role) : base(null)
            {
                _plan = plan;
                _time = time;
                _role = role;
            }

            public override string ToString() => $"State {{ Role = {_role}, Time = {_time} }}";

            internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
            {
                if (form != Form.Csv)
                {
                    throw Interop.Unsupported($"a state has no text of the form {form}");
                }
                Native.ff_plan_state_text(instance, _plan.Handle, _time, _role, out Native.ff_text text);
                return text;
            }
        }
    }
}
