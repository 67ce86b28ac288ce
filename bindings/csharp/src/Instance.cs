using System;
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
    /// One with many fires, recorded or sampled, is for <see cref="SolvePrevention"/>,
    /// <see cref="SolveCurve"/> and <see cref="Forecast"/>. What follows a single spread answers it
    /// with <see cref="Status.Unsupported"/>.
    /// </para>
    /// <para>
    /// A call that the library refuses throws <see cref="FirefighterException"/>. Many threads may
    /// query and solve one instance at once. A change during another call throws
    /// <see cref="System.InvalidOperationException"/>, and any use after <see cref="Dispose"/> throws
    /// <see cref="System.ObjectDisposedException"/>. Wherever a file is read, "-" is standard input.
    /// </para>
    /// </remarks>
    public sealed partial class Instance : IDisposable
    {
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
            CheckSameCount(weights?.Length ?? count, "weights", count, "vertices");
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
            return new Instance(copy) { _version = _version };
        });

        /// <summary>The name of a vertex, or without names its number in decimal.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such vertex.</exception>
        public string GetVertexName(int vertex)
        {
            if (vertex < 0 || vertex >= VertexCount)
            {
                throw new ArgumentOutOfRangeException(nameof(vertex), vertex, "no such vertex");
            }
            return Name(_handle.Read(self => Native.ff_instance_vertex_name(self, vertex)), vertex);
        }

        /// <summary>What the file's author sees, such as a node's text in yEd; or else the name.</summary>
        public string GetVertexLabel(int vertex) =>
            _handle.Read(self => Native.ff_instance_vertex_label(self, vertex)) ?? GetVertexName(vertex);

        /// <summary>The inverse of <see cref="GetVertexName"/>.</summary>
        /// <exception cref="FirefighterException">No vertex has that name.</exception>
        public int FindVertex(string name) => _handle.Read(self => Find(self, NotNull(name, nameof(name))));

        /// <summary>The number of each, as in <c>SetSources(FindVertices("Ada", "Ben"))</c>.</summary>
        /// <exception cref="FirefighterException">No vertex has one of the names.</exception>
        public int[] FindVertices(params string[] names) =>
            Array.ConvertAll(NotNull(names, nameof(names)), FindVertex);

        /// <summary>
        /// A time, such as <see cref="Start"/> or that of a fate, as a date in UTC. Null unless it is
        /// finite and the instance has <see cref="Timescale.Dates"/>.
        /// </summary>
        public DateTimeOffset? ToDate(double time) => Date(Timescale, time);

        /// <summary>The inverse of <see cref="ToDate"/>, for an instance that has dates.</summary>
        public double ToTime(DateTimeOffset date) => Timescale == Timescale.Dates
            ? (date - DateTimeOffset.FromUnixTimeSeconds(0)).Ticks / (double)TimeSpan.TicksPerSecond
            : throw Invalid($"the instance has no dates, so {date:u} is none of its times");

        /// <summary>Reads a time as <see cref="ReadOptions.Horizon"/> is read: "+30", "2020-03-09".</summary>
        public double ParseTime(string text) => Parse(NotNull(text, nameof(text)), 0);

        /// <summary>Reads a length of time as <see cref="ReadOptions.StepLength"/> is read: "12h".</summary>
        public double ParseLength(string text) => Parse(NotNull(text, nameof(text)), 1);

        /// <summary>The ends of an edge by number. The call that takes it checks that they are joined.</summary>
        public (int Tail, int Head) FindEdge(string tail, string head) => (FindVertex(tail), FindVertex(head));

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

        /// <inheritdoc/>
        public override string ToString()
        {
            try
            {
                int edges = _handle.Read(Native.ff_instance_edge_count);
                return $"Instance {{ Direction = {Direction}, Vertices = {VertexCount}, Edges = {edges} }}";
            }
            catch (ObjectDisposedException)
            {
                return "Instance { Disposed }";
            }
        }

        private static void CheckEdges(int vertexCount, int[] tails, int[] heads)
        {
            CheckNotNegative("vertex count", vertexCount);
            CheckSameCount(
                NotNull(tails, nameof(tails)).Length, "tails", NotNull(heads, nameof(heads)).Length, "heads");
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

        private double Parse(string text, int isLength) => _handle.Read(self =>
        {
            var time = new double[1];
            Native.ff_instance_parse_time(self, text, isLength, time);
            return time[0];
        });

        private T[] Get<T>(
            Func<Native.ff_instance, int> count, Action<Native.ff_instance, int, T[]> get) =>
            _handle.Read(self => Fill(self, count(self), get));
    }
}
