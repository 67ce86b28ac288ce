using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>
    /// Moves that no solve has vouched for, with whatever their file claims. Immutable; needs no
    /// disposing.
    /// </summary>
    public sealed class Plan
    {
        /// <summary>Copies <paramref name="plan"/> and destroys it.</summary>
        internal Plan(Native.ff_plan plan, Native.ff_instance? instance = null)
        {
            using (plan)
            {
                Moves = Interop.FillMoves(
                    plan, Native.ff_plan_move_count(plan), Native.ff_plan_get_moves, instance);
                Problem = Native.ff_plan_problem(plan);
                Objective = Claim(Native.ff_plan_objective(plan));
                Bound = Claim(Native.ff_plan_bound(plan));
                Prices = Array.AsReadOnly(Interop.Fill<Native.ff_plan, double>(
                    plan, Native.ff_plan_price_count(plan), Native.ff_plan_get_prices));
                Budgets = Array.AsReadOnly(Interop.Fill<Native.ff_plan, int>(
                    plan, Native.ff_plan_budget_count(plan), Native.ff_plan_get_budgets));
            }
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

        private static double? Claim(double value) => double.IsNaN(value) ? (double?)null : value;
    }
}
