using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>What happens under a plan. Immutable; needs no disposing.</summary>
    public sealed class Replay
    {
        internal Replay(Native.ff_instance instance, Native.ff_plan plan)
        {
            Native.ff_plan_replay(instance, plan, out Native.ff_replay replay);
            using (replay)
            {
                SavedWeight = Native.ff_replay_saved_weight(replay);
                BurntWeight = Native.ff_replay_burnt_weight(replay);
                BurntTargetCount = Native.ff_replay_burnt_target_count(replay);
                var fates = new int[Native.ff_instance_vertex_count(instance)];
                var fateSteps = new int[fates.Length];
                Native.ff_replay_get_fates(replay, fates.Length, fates, fateSteps);
                Fates = new View<Fate>(fates.Length, vertex => (Fate)fates[vertex]);
                FateSteps = Array.AsReadOnly(fateSteps);
                double[] times = Native.ff_instance_timescale(instance) == Timescale.Steps
                    ? null
                    : Interop.Fill<Native.ff_replay, double>(replay, fates.Length, Native.ff_replay_get_times);
                FateTimes = new View<double>(fates.Length, vertex =>
                    times?[vertex] ?? (fateSteps[vertex] < 0 ? double.NaN : fateSteps[vertex]));
            }
        }

        /// <summary>The weight that would have burnt and does not.</summary>
        public double SavedWeight { get; }

        /// <summary>The weight that burns, without the sources.</summary>
        public double BurntWeight { get; }

        /// <summary>How many targets burn: 0 for a plan that solves RMFC.</summary>
        public int BurntTargetCount { get; }

        /// <summary>The fate of each vertex.</summary>
        public IReadOnlyList<Fate> Fates { get; }

        /// <summary>The step of each vertex's <see cref="Fate"/>.</summary>
        public IReadOnlyList<int> FateSteps { get; }

        /// <summary>Its time, in the instance's <see cref="Timescale"/>; NaN for none.</summary>
        public IReadOnlyList<double> FateTimes { get; }

        /// <inheritdoc/>
        public override string ToString() =>
            $"Replay {{ Saved = {SavedWeight}, Burnt = {BurntWeight}, BurntTargets = {BurntTargetCount} }}";
    }
}
