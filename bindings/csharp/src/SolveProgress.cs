using System;

namespace Firefighter
{
    /// <summary>The state of a running solve.</summary>
    public sealed class SolveProgress
    {
        internal SolveProgress(double elapsedSeconds, double objective, double bound)
        {
            Elapsed = TimeSpan.FromSeconds(elapsedSeconds);
            Objective = objective;
            Bound = bound;
        }

        /// <summary>The time since the solve began.</summary>
        public TimeSpan Elapsed { get; }

        /// <summary>The <see cref="Solution.Objective"/> of the best plan so far.</summary>
        public double Objective { get; }

        /// <summary>The best <see cref="Solution.Bound"/> so far.</summary>
        public double Bound { get; }

        /// <inheritdoc/>
        public override string ToString() =>
            $"SolveProgress {{ Elapsed = {Elapsed}, Objective = {Objective}, Bound = {Bound} }}";
    }
}
