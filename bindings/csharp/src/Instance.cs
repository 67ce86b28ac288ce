using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using static Firefighter.Interop;

namespace Firefighter
{
    /// <summary>A forest or a network, with its sources, weights, names, budgets and targets.</summary>
    /// <remarks>
    /// <para>
    /// A fire starts at the sources at time 0. At each step t = 1, 2, ... up to B(t) unburnt
    /// vertices are protected, then the fire crosses one edge. Vertices are numbered from 0.
    /// </para>
    /// <para>
    /// A call that the library refuses throws <see cref="FirefighterException"/>. Many threads may
    /// query and solve one instance at once. A change during another call throws
    /// <see cref="InvalidOperationException"/>, and any use after <see cref="Dispose"/> throws
    /// <see cref="ObjectDisposedException"/>. Wherever a file is read, "-" is standard input.
    /// </para>
    /// </remarks>
    public sealed class Instance : IDisposable
    {
        private const double Epsilon = 0.01;

        private readonly SharedHandle<Native.ff_instance> _handle;

        internal Instance(Native.ff_instance handle)
        {
            _handle = new SharedHandle<Native.ff_instance>(handle, nameof(Instance));
        }

        private delegate void Reader(Native.ff_read_options options, out Native.ff_instance result);

        /// <summary>The number of vertices, at least 1.</summary>
        public int VertexCount => _handle.Read(Native.ff_instance_vertex_count);

        /// <summary>Forest if the fire reaches only trees, with one source in each.</summary>
        public Direction Direction => _handle.Read(Native.ff_instance_direction);

        /// <summary>
        /// Directed or Undirected, also for a forest: whether a fire from other sources, as in
        /// <see cref="Rank"/>, keeps to the direction of the edges. An instance has the direction
        /// that it was made with, and else none.
        /// </summary>
        public Direction EdgeDirection => _handle.Read(Native.ff_instance_edge_direction);

        /// <summary>What the times are in.</summary>
        public Timescale Timescale => _handle.Read(Native.ff_instance_timescale);

        /// <summary>Step t is at this time plus t times <see cref="StepLength"/>.</summary>
        public double Start => _handle.Read(Native.ff_instance_start);

        /// <summary>The time between two steps.</summary>
        public double StepLength => _handle.Read(Native.ff_instance_step_length);

        /// <summary>Only what burns by this time counts. Infinite if there is no horizon.</summary>
        public double Horizon => _handle.Read(Native.ff_instance_horizon);

        /// <summary>False if the vertices go by their numbers.</summary>
        public bool HasNames => _handle.Read(self => Native.ff_instance_vertex_name(self, 0) != null);

        /// <summary>
        /// Lines for a person on how the file was read: its format, columns, sources and weights.
        /// Empty for an instance that came from no file.
        /// </summary>
        public string Description => _handle.Read(Native.ff_instance_description);

        /// <summary>Lines for a person on what was assumed or left out in reading, if any.</summary>
        public string Notices => _handle.Read(Native.ff_instance_notices);

        /// <summary>Creates an instance from each vertex's parent.</summary>
        /// <param name="parents">The parent of each vertex, or -1 for a source.</param>
        /// <param name="weights">Finite and non-negative, one a vertex. Null makes all 1.</param>
        public static Instance FromParents(int[] parents, double[]? weights = null)
        {
            int count = NotNull(parents, nameof(parents)).Length;
            if (weights != null && weights.Length != count)
            {
                throw Invalid($"{weights.Length} weights for {count} vertices");
            }
            Native.ff_instance_create(count, parents, weights, out Native.ff_instance instance);
            return new Instance(instance);
        }

        /// <summary>
        /// Creates an instance whose weights are all 1. With sources, edges have no direction, and
        /// the fire never reaches a tree that holds none. Without, edges lead from parent to child
        /// and every vertex without a parent is a source.
        /// </summary>
        /// <param name="vertexCount">At least 1.</param>
        /// <param name="tails">One end of each edge. A repeated edge counts once.</param>
        /// <param name="heads">The other end of each edge.</param>
        /// <param name="sources">At most one in each tree.</param>
        public static Instance FromEdges(
            int vertexCount, int[] tails, int[] heads, params int[] sources)
        {
            CheckEdges(vertexCount, tails, heads);
            Native.ff_instance_create_from_edges(
                vertexCount, tails.Length, tails, heads, NotNull(sources, nameof(sources)).Length,
                sources, null, out Native.ff_instance instance);
            return new Instance(instance);
        }

        /// <summary>Creates any network, with weights that are all 1. Loops are dropped.</summary>
        /// <param name="vertexCount">At least 1.</param>
        /// <param name="tails">One end of each edge. A repeated edge counts once.</param>
        /// <param name="heads">The other end of each edge.</param>
        /// <param name="direction">Undirected or Directed.</param>
        /// <param name="sources">With none, those of a directed network that have no edge in.</param>
        public static Instance FromNetwork(
            int vertexCount, int[] tails, int[] heads, Direction direction, params int[] sources)
        {
            CheckEdges(vertexCount, tails, heads);
            Native.ff_instance_create_network(
                vertexCount, tails.Length, tails, heads, direction,
                NotNull(sources, nameof(sources)).Length, sources, null,
                out Native.ff_instance instance);
            return new Instance(instance);
        }

        /// <summary>Reads a file of any supported format.</summary>
        public static Instance Read(string path, ReadOptions? options = null) =>
            ReadWith(options, (Native.ff_read_options how, out Native.ff_instance result) =>
                Native.ff_instance_read_file(NotNull(path, nameof(path)), how, out result));

        /// <summary>Reads the bytes of a file of any supported format.</summary>
        public static Instance Read(byte[] content, ReadOptions? options = null) =>
            ReadWith(options, (Native.ff_read_options how, out Native.ff_instance result) =>
                Native.ff_instance_read_buffer(
                    content, NotNull(content, nameof(content)).Length, how, out result));

        /// <summary>An instance that can be changed on its own, and shares the large parts.</summary>
        public Instance Copy() => _handle.Read(self =>
        {
            Native.ff_instance_copy(self, out Native.ff_instance copy);
            return new Instance(copy);
        });

        /// <summary>Sets B(t) for Firefighter, which is also a(t) for RMFC. The default is 1.</summary>
        /// <param name="budgets">For steps 1, 2, ... The last repeats, and zeros are allowed.</param>
        public void SetBudgets(params int[] budgets) => _handle.Change(self =>
            Native.ff_instance_set_budgets(self, NotNull(budgets, nameof(budgets)).Length, budgets));

        /// <summary>Names the vertices that RMFC must save, possibly none.</summary>
        public void SetTargets(params int[] targets) => _handle.Change(self =>
            Native.ff_instance_set_targets(self, NotNull(targets, nameof(targets)).Length, targets));

        /// <summary>Sets the targets from a file of vertex names.</summary>
        public void ReadTargets(string path) => _handle.Change(self =>
            Native.ff_instance_read_targets(self, NotNull(path, nameof(path))));

        /// <summary>Restores the default targets: the leaves of a forest that the fire reaches.</summary>
        public void ResetTargets() => _handle.Change(Native.ff_instance_reset_targets);

        /// <summary>
        /// Chooses the <see cref="EdgeDirection"/> of a forest that burns whole. Directed edges lead
        /// away from its sources.
        /// </summary>
        public void SetEdgeDirection(Direction direction) =>
            _handle.Change(self => Native.ff_instance_set_edge_direction(self, direction));

        /// <summary>Gives each vertex a finite, non-negative weight.</summary>
        public void SetWeights(params double[] weights) => _handle.Change(self =>
            Native.ff_instance_set_weights(self, NotNull(weights, nameof(weights)).Length, weights));

        /// <summary>Gives each vertex a distinct, non-empty name. Messages then use them.</summary>
        public void SetNames(params string[] names) =>
            WithStrings(NotNull(names, nameof(names)), texts =>
                _handle.Change(self => Native.ff_instance_set_names(self, texts.Length, texts)));

        /// <summary>The name of a vertex, or without names its number in decimal.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such vertex.</exception>
        public string GetVertexName(int vertex)
        {
            if (vertex < 0 || vertex >= VertexCount)
            {
                throw new ArgumentOutOfRangeException(nameof(vertex), vertex, "no such vertex");
            }
            return _handle.Read(self => Native.ff_instance_vertex_name(self, vertex))
                ?? vertex.ToString(CultureInfo.InvariantCulture);
        }

        /// <summary>What the file's author sees, such as a node's text in yEd; or else the name.</summary>
        public string GetVertexLabel(int vertex) =>
            _handle.Read(self => Native.ff_instance_vertex_label(self, vertex)) ?? GetVertexName(vertex);

        /// <summary>The inverse of <see cref="GetVertexName"/>.</summary>
        /// <exception cref="FirefighterException">No vertex has that name.</exception>
        public int FindVertex(string name) => _handle.Read(self => Find(self, NotNull(name, nameof(name))));

        /// <summary>For each vertex, the one that ignites it, or -1 if none does.</summary>
        public int[] GetParents() => Get<int>(
            Native.ff_instance_vertex_count,
            (self, count, parents) => Native.ff_instance_get_spread(self, count, parents, null));

        /// <summary>
        /// For each vertex, the step at which it burns when nobody intervenes: 0 for a source, -1
        /// if it never does.
        /// </summary>
        public int[] GetBurnSteps() => Get<int>(
            Native.ff_instance_vertex_count,
            (self, count, steps) => Native.ff_instance_get_spread(self, count, null, steps));

        /// <summary>One end of each edge. Those of a forest lead away from its sources.</summary>
        public int[] GetTails() => Get<int>(
            Native.ff_instance_edge_count,
            (self, count, tails) => Native.ff_instance_get_edges(self, count, tails, null));

        /// <summary>The other end of each edge.</summary>
        public int[] GetHeads() => Get<int>(
            Native.ff_instance_edge_count,
            (self, count, heads) => Native.ff_instance_get_edges(self, count, null, heads));

        /// <summary>
        /// What <see cref="ReadOptions.XColumn"/> asked for: x for each vertex, and then y for each.
        /// NaN where there is none.
        /// </summary>
        public double[][] GetPositions() => _handle.Read(self =>
        {
            int count = Native.ff_instance_vertex_count(self);
            var axes = new[] { new double[count], new double[count] };
            Native.ff_instance_get_positions(self, count, axes[0], axes[1]);
            return axes;
        });

        /// <summary>The weight of each vertex.</summary>
        public double[] GetWeights() =>
            Get<double>(Native.ff_instance_vertex_count, Native.ff_instance_get_weights);

        /// <summary>The budgets of steps 1, 2, ... The last repeats.</summary>
        public int[] GetBudgets() =>
            Get<int>(Native.ff_instance_budget_count, Native.ff_instance_get_budgets);

        /// <summary>The targets in force, named or default, in ascending order.</summary>
        public int[] GetTargets() =>
            Get<int>(Native.ff_instance_target_count, Native.ff_instance_get_targets);

        /// <summary>Solves Firefighter to within 1%, as <see cref="SolvePtas"/> does.</summary>
        public Solution Solve(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            SolvePtas(Epsilon, options, progress, cancellationToken);

        /// <summary>
        /// <see cref="SolvePtas"/> on a thread of its own. It takes the instance and the options as
        /// they are at the call, so the caller may change or dispose them at once. A cancel completes
        /// the task with the best plan so far.
        /// </summary>
        public Task<Solution> SolveAsync(
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.SolvePtas(epsilon, how, progress, cancellationToken));

        /// <summary><see cref="SolveRmfc"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Solution> SolveRmfcAsync(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.SolveRmfc(how, progress, cancellationToken));

        /// <summary>Solves Firefighter: which plan saves the most weight?</summary>
        /// <param name="epsilon">
        /// In [0, 1). On a forest, the plan saves at least (1 - epsilon) times its bound. Exact,
        /// greedy and LP rounding keep their own guarantees instead.
        /// </param>
        /// <param name="options">Null for the defaults.</param>
        /// <param name="progress">
        /// Told on the solving thread with the first plan, and then about every 50 ms. What its
        /// Report throws cancels the solve and is rethrown.
        /// </param>
        /// <param name="cancellationToken">
        /// Makes the solve return its best plan so far, as <see cref="Termination.Cancelled"/>.
        /// </param>
        public Solution SolvePtas(
            double epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_solution, Solution>(
                (Native.ff_options how, out Native.ff_solution result) =>
                    Native.ff_solve_ptas(self, epsilon, how, out result),
                found => new Solution(self, found, Problem.Firefighter), options, cancellationToken));

        /// <summary>
        /// Solves RMFC: what is the least whole B such that B a(t) firefighters a step save every
        /// target? The parameters are those of <see cref="SolvePtas"/>.
        /// </summary>
        /// <returns>A plan and a bound, or <see cref="Termination.Infeasible"/>.</returns>
        public Solution SolveRmfc(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_solution, Solution>(
                (Native.ff_options how, out Native.ff_solution result) =>
                    Native.ff_solve_rmfc(self, how, out result),
                found => new Solution(self, found, Problem.Rmfc), options, cancellationToken));

        /// <summary>
        /// Solves Firefighter with each of the sources, or of all vertices, as the only one. The time
        /// limit is for the whole. Progress has the finished rows as its objective, and all rows as
        /// its bound.
        /// </summary>
        public Ranking Rank(
            int[]? sources = null,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_ranking, Ranking>(
                (Native.ff_options how, out Native.ff_ranking result) =>
                    Native.ff_rank(self, sources?.Length ?? 0, sources, epsilon, how, out result),
                found => new Ranking(found), options, cancellationToken));

        /// <summary>Draws distinct vertices to rank. The same seed gives the same ones.</summary>
        public int[] Sample(int count, int seed = 1) => Get<int>(
            self => count, (self, size, drawn) => Native.ff_instance_sample(self, size, seed, drawn));

        /// <summary>Plays a solution of either problem, under the present budgets.</summary>
        public Replay Replay(Solution solution) =>
            Replay(NotNull(solution, nameof(solution)).Moves, solution.Multiplier);

        /// <summary>Plays a plan.</summary>
        /// <param name="moves">In any order.</param>
        /// <param name="multiplier">Of each step's budget: 1 for Firefighter, B for RMFC.</param>
        /// <exception cref="FirefighterException">
        /// <see cref="Status.IllegalPlan"/>: a move overspends, comes too late or repeats a vertex.
        /// </exception>
        public Replay Replay(IEnumerable<Move> moves, int multiplier = 1) =>
            _handle.Read(self => new Replay(self, moves, multiplier));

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

        /// <summary>Writes a solution as JSON, for <see cref="ReadPlan"/> and the program's check.</summary>
        public void WritePlan(Solution solution, string path) => _handle.Read(self =>
        {
            NotNull(solution, nameof(solution)).Write(self, NotNull(path, nameof(path)));
            return true;
        });

        /// <summary>Reduces to one firefighter a step, with the same optimum in both problems.</summary>
        public Reduction ReduceToUnitBudgets() => _handle.Read(self =>
        {
            Native.ff_reduce_to_unit_budgets(self, out Native.ff_reduction reduction);
            return new Reduction(reduction);
        });

        /// <summary>
        /// Reduces to weight 1 everywhere. A plan that saves a share alpha of the reduced optimum
        /// maps back to one that saves (1 - delta) alpha of the original optimum.
        /// </summary>
        /// <param name="delta">In (0, 1).</param>
        /// <param name="alpha">In (0, 1].</param>
        public Reduction ReduceToUnitWeights(double delta, double alpha) => _handle.Read(self =>
        {
            Native.ff_reduce_to_unit_weights(self, delta, alpha, out Native.ff_reduction reduction);
            return new Reduction(reduction);
        });

        /// <summary>
        /// Frees the native memory. Calls that are running end normally, and the last of them frees
        /// it.
        /// </summary>
        public void Dispose() => _handle.Dispose();

        private static void CheckEdges(int vertexCount, int[] tails, int[] heads)
        {
            if (vertexCount < 0)
            {
                throw Invalid($"the vertex count {vertexCount} is negative");
            }
            if (NotNull(tails, nameof(tails)).Length != NotNull(heads, nameof(heads)).Length)
            {
                throw Invalid($"{tails.Length} tails for {heads.Length} heads");
            }
        }

        private static Instance ReadWith(ReadOptions options, Reader reader)
        {
            Native.ff_read_options_create(out Native.ff_read_options how);
            using (how)
            {
                options?.CopyTo(how);
                reader(how, out Native.ff_instance instance);
                return new Instance(instance);
            }
        }

        /// <summary>Makes its copies on the caller's thread, and leaves any error in the task.</summary>
        private async Task<Solution> OnOwnThread(
            SolveOptions options, Func<Instance, SolveOptions, Solution> solve)
        {
            SolveOptions how = options?.Copy();
            using (Instance copy = Copy())
            {
                return await Task.Factory.StartNew(
                    () => solve(copy, how), CancellationToken.None, TaskCreationOptions.LongRunning,
                    TaskScheduler.Default).ConfigureAwait(false);
            }
        }

        private T[] Get<T>(
            Func<Native.ff_instance, int> count, Action<Native.ff_instance, int, T[]> get) =>
            _handle.Read(self => Fill(self, count(self), get));
    }
}
