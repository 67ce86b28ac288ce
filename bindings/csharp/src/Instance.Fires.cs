using System.Collections.Generic;
using System.Linq;
using static Firefighter.Interop;

namespace Firefighter
{
    // Making instances with many fires.
    public sealed partial class Instance
    {
        /// <summary>The number of recorded fires; 0 for any other instance.</summary>
        public int FireCount => _handle.Read(Native.ff_instance_fire_count);

        /// <summary>Creates many recorded fires. Each starts at those of its vertices that have no edge in.</summary>
        /// <param name="vertexCount">At least 1.</param>
        /// <param name="tails">Where each edge starts.</param>
        /// <param name="heads">Where each edge ends.</param>
        /// <param name="fireCount">At least 1. A fire without edges has gone out.</param>
        /// <param name="fires">The fire that each edge is of, from 0.</param>
        public static Instance FromRecordedFires(
            int vertexCount, int[] tails, int[] heads, int fireCount, int[] fires)
        {
            CheckEdges(vertexCount, tails, heads);
            CheckNotNegative("fire count", fireCount);
            CheckSameCount(NotNull(fires, nameof(fires)).Length, "fire numbers", tails.Length, "edges");
            Native.ff_instance_create_recorded(
                vertexCount, tails.Length, tails, heads, fireCount, fires, out Native.ff_instance instance);
            return new Instance(instance);
        }

        /// <summary>Creates a network from which fires are drawn.</summary>
        /// <param name="vertexCount">At least 1.</param>
        /// <param name="tails">One end of each edge.</param>
        /// <param name="heads">The other end of each edge.</param>
        /// <param name="chances">That each edge passes a fire on. Of a repeated edge's the greatest counts.</param>
        /// <param name="direction">Undirected or Directed.</param>
        /// <param name="sources">With none, each fire starts at one vertex that is drawn at random.</param>
        public static Instance FromSampledFires(
            int vertexCount, int[] tails, int[] heads, double[] chances, Direction direction,
            params int[] sources)
        {
            CheckEdges(vertexCount, tails, heads);
            CheckSameCount(NotNull(chances, nameof(chances)).Length, "chances", tails.Length, "edges");
            Native.ff_instance_create_sampled(
                vertexCount, tails.Length, tails, heads, chances, direction,
                NotNull(sources, nameof(sources)).Length, sources, out Native.ff_instance instance);
            return new Instance(instance);
        }

        /// <summary>Reads many fires: one from each file, unless the options name a scenario or a chance.</summary>
        /// <param name="paths">A folder stands for its files in the order of their names, but for hidden ones.</param>
        /// <param name="options">Null for the defaults.</param>
        public static Instance ReadFires(IEnumerable<string> paths, ReadOptions? options = null) =>
            ReadWith(options, (Native.ff_read_options how, out Native.ff_instance result) =>
            {
                Native.ff_instance read = null;
                WithStrings("path", NotNull(paths, nameof(paths)).ToArray(), files =>
                    Native.ff_instance_read_fires(files.Length, files, how, out read));
                result = read;
            });
    }
}
