using System;
using System.Collections.Generic;
using System.Linq;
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
        public void SetSources(params int[] sources) => SetList(Role.Sources, NotNull(sources, nameof(sources)));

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
            WithStrings("name", NotNull(names, nameof(names)), texts =>
                Change(self => Native.ff_instance_set_names(self, texts.Length, texts)));

        /// <summary>Chooses what a move does. Do so before setting the lists of what it may protect.</summary>
        public void SetProtection(Protection protection) =>
            Change(self => Native.ff_instance_set_protection(self, protection));

        /// <summary>Replaces a list. Only <see cref="Role.Protected"/> holds both vertices and edges.</summary>
        public void SetList(
            Role role, IEnumerable<int>? vertices = null, IEnumerable<(int Tail, int Head)>? edges = null)
        {
            var tails = new List<int>();
            var heads = new List<int>(vertices ?? Enumerable.Empty<int>());
            tails.AddRange(Enumerable.Repeat(-1, heads.Count));
            foreach (var edge in edges ?? Enumerable.Empty<(int Tail, int Head)>())
            {
                tails.Add(CheckTail(edge.Tail));
                heads.Add(edge.Head);
            }
            Change(self => Native.ff_instance_set_list(self, role, heads.Count, tails.ToArray(), heads.ToArray()));
        }

        /// <summary>Replaces a list from a file of vertex names, or of pairs of them.</summary>
        public void ReadList(Role role, string path) =>
            Change(self => Native.ff_instance_read_list(self, role, NotNull(path, nameof(path))));

        /// <summary>
        /// Makes protection only delay the fire: a protected vertex burns and passes it on later, and
        /// a closed edge takes longer. It needs a horizon, and leaves a forest the algorithms of a
        /// network.
        /// </summary>
        /// <param name="length">The delay, as from <see cref="ParseLength"/>. By default infinite.</param>
        public void SetHolds(double length) => Change(self => Native.ff_instance_set_holds(self, length));

        /// <summary>
        /// Lets firefighters come at given times, in place of the budgets. Step t is then the t-th
        /// distinct time.
        /// </summary>
        /// <param name="releases">Each at a time, as from <see cref="ToTime"/>, not before the start.</param>
        public void SetReleases(params (double Time, int Count)[] releases)
        {
            double[] times = NotNull(releases, nameof(releases)).Select(release => release.Time).ToArray();
            int[] counts = releases.Select(release => release.Count).ToArray();
            Change(self => Native.ff_instance_set_releases(self, times.Length, times, counts));
        }

        /// <summary>Sets what a plan for many fires may cost.</summary>
        /// <param name="budget">Finite and not negative. By default 1, and for a forecast the plan's own.</param>
        public void SetTotalBudget(double budget) =>
            Change(self => Native.ff_instance_set_total_budget(self, budget));

        /// <summary>Sets what it costs to protect vertices against many fires.</summary>
        /// <param name="vertices">No others can be protected. With none, all cost 1 again.</param>
        /// <param name="costs">One for each, not negative.</param>
        public void SetCosts(IEnumerable<int> vertices, params double[] costs) =>
            ChangeCosts("vertices", null, NotNull(vertices, nameof(vertices)).ToArray(), costs);

        /// <summary>Sets what it costs to close edges, under <see cref="Protection.Edges"/>.</summary>
        /// <param name="edges">No others can be closed. With none, all cost 1 again.</param>
        /// <param name="costs">One for each, not negative.</param>
        public void SetCosts(IEnumerable<(int Tail, int Head)> edges, params double[] costs)
        {
            var snapshot = NotNull(edges, nameof(edges)).ToArray();
            ChangeCosts(
                "edges", Array.ConvertAll(snapshot, edge => CheckTail(edge.Tail)),
                Array.ConvertAll(snapshot, edge => edge.Head), costs);
        }

        /// <summary>The budgets of steps 1, 2, ... The last repeats.</summary>
        public int[] GetBudgets() =>
            Get<int>(Native.ff_instance_budget_count, Native.ff_instance_get_budgets);

        /// <summary>The targets in force, named or default, in ascending order.</summary>
        public int[] GetTargets() =>
            Get<int>(Native.ff_instance_target_count, Native.ff_instance_get_targets);

        private void ChangeCosts(string of, int[] tails, int[] heads, double[] costs)
        {
            CheckSameCount(NotNull(costs, nameof(costs)).Length, "costs", heads.Length, of);
            Change(self => Native.ff_instance_set_costs(self, costs.Length, tails, heads, costs));
        }

        private void Change(Action<Native.ff_instance> call) => _handle.Change(self =>
        {
            call(self);
            _version = new object();
        });
    }
}
