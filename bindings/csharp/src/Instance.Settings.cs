using System;
using static Firefighter.Interop;

namespace Firefighter
{
    // Changing what is asked of the graph.
    public sealed partial class Instance
    {
        /// <summary>Replaced by each change and shared by copies, so that a result can tell what it is about.</summary>
        private object _version = new object();

        /// <summary>
        /// Starts the fire at one or more other vertices, at the time of the first ignition. See
        /// <see cref="EdgeDirection"/>.
        /// </summary>
        public void SetSources(params int[] sources) => Change(self =>
            Native.ff_instance_set_sources(self, NotNull(sources, nameof(sources)).Length, sources));

        /// <summary>Sets B(t) for Firefighter, which is also a(t) for RMFC. The default is 1.</summary>
        /// <param name="budgets">For steps 1, 2, ... The last repeats, and zeros are allowed.</param>
        public void SetBudgets(params int[] budgets) => Change(self =>
            Native.ff_instance_set_budgets(self, NotNull(budgets, nameof(budgets)).Length, budgets));

        /// <summary>Names the vertices that RMFC must save, possibly none.</summary>
        public void SetTargets(params int[] targets) => Change(self =>
            Native.ff_instance_set_targets(self, NotNull(targets, nameof(targets)).Length, targets));

        /// <summary>Sets the targets from a file of vertex names.</summary>
        public void ReadTargets(string path) => Change(self =>
            Native.ff_instance_read_targets(self, NotNull(path, nameof(path))));

        /// <summary>Restores the default targets: the leaves of a forest that the fire reaches.</summary>
        public void ResetTargets() => Change(Native.ff_instance_reset_targets);

        /// <summary>
        /// Chooses the <see cref="EdgeDirection"/> of a forest that burns whole. Directed edges lead
        /// away from its sources.
        /// </summary>
        public void SetEdgeDirection(Direction direction) =>
            Change(self => Native.ff_instance_set_edge_direction(self, direction));

        /// <summary>Gives each vertex a finite, non-negative weight.</summary>
        public void SetWeights(params double[] weights) => Change(self =>
            Native.ff_instance_set_weights(self, NotNull(weights, nameof(weights)).Length, weights));

        /// <summary>Gives each vertex a distinct, non-empty name. Messages then use them.</summary>
        public void SetNames(params string[] names) =>
            WithStrings(NotNull(names, nameof(names)), texts =>
                Change(self => Native.ff_instance_set_names(self, texts.Length, texts)));

        /// <summary>The budgets of steps 1, 2, ... The last repeats.</summary>
        public int[] GetBudgets() =>
            Get<int>(Native.ff_instance_budget_count, Native.ff_instance_get_budgets);

        /// <summary>The targets in force, named or default, in ascending order.</summary>
        public int[] GetTargets() =>
            Get<int>(Native.ff_instance_target_count, Native.ff_instance_get_targets);

        private void Change(Action<Native.ff_instance> call) => _handle.Change(self =>
        {
            call(self);
            _version = new object();
        });
    }
}
