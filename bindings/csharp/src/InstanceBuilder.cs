using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using static Firefighter.Interop;

namespace Firefighter
{
    /// <summary>Makes an instance from named edges. Vertices are numbered as they first appear.</summary>
    public sealed class InstanceBuilder
    {
        private readonly Dictionary<string, int> _numbers = new Dictionary<string, int>();
        private readonly List<string> _names = new List<string>();
        private readonly List<double> _weights = new List<double>();
        private readonly List<int> _tails = new List<int>();
        private readonly List<int> _heads = new List<int>();
        private readonly List<double> _delays = new List<double>();
        private readonly List<int> _sources = new List<int>();
        private readonly List<double> _ignitions = new List<double>();

        /// <summary>By default Forest, as in <see cref="Instance.FromEdges"/>.</summary>
        public Direction Direction { get; set; }

        /// <summary>The time between two steps; step 0 is at time 0. By default 1.</summary>
        public double StepLength { get; set; } = 1;

        /// <summary>Only what burns by this time counts. By default infinite.</summary>
        public double Horizon { get; set; } = double.PositiveInfinity;

        /// <summary>Adds an edge from a parent to a child, or between two ends.</summary>
        public InstanceBuilder AddEdge(string tail, string head, double delay = 1)
        {
            NotNull(head, nameof(head));
            _tails.Add(Number(NotNull(tail, nameof(tail))));
            _heads.Add(Number(head));
            _delays.Add(delay);
            return this;
        }

        /// <summary>Weighs a vertex, which otherwise weighs 1, and adds it if it is new.</summary>
        public InstanceBuilder SetWeight(string vertex, double weight)
        {
            _weights[Number(NotNull(vertex, nameof(vertex)))] = weight;
            return this;
        }

        /// <summary>
        /// Makes a vertex that was added before a source. Without any, each with no edge in is one.
        /// </summary>
        public InstanceBuilder AddSource(string vertex, double time = 0)
        {
            if (!_numbers.TryGetValue(NotNull(vertex, nameof(vertex)), out int source))
            {
                throw Invalid($"unknown source \"{vertex}\": add its edges first", ErrorKind.UnknownVertex);
            }
            _sources.Add(source);
            _ignitions.Add(time);
            return this;
        }

        /// <summary>Checks all that was added, and gives an instance for the caller to dispose.</summary>
        public Instance Build()
        {
            int[] tails = _tails.ToArray(), heads = _heads.ToArray(), sources = _sources.ToArray();
            CheckTimes();
            Direction direction = Direction;
            if (direction == Direction.Forest)
            {
                CheckForest(tails, heads, sources);
                direction = sources.Length == 0 ? Direction.Directed : Direction.Undirected;
            }
            Native.ff_instance_create_timed(
                _names.Count, tails.Length, tails, heads, _delays.ToArray(), direction, sources.Length,
                sources, _ignitions.ToArray(), StepLength, Horizon, out Native.ff_instance made);
            using (var instance = new Instance(made))
            {
                instance.SetNames(_names.ToArray());
                instance.SetWeights(_weights.ToArray());
                return instance.Copy();
            }
        }

        private static string Json(string text) => "\"" + string.Concat(text.Select(unit =>
            unit >= ' ' && unit != '"' && unit != '\\' ? unit.ToString() : $"\\u{(int)unit:x4}")) + "\"";

        /// <summary>The library would refuse these too, but before it has the names.</summary>
        private void CheckTimes()
        {
            int edge = _delays.FindIndex(delay => !(delay >= 0) || double.IsInfinity(delay));
            if (edge >= 0)
            {
                throw Invalid(
                    $"the delay {_delays[edge]} of the edge from \"{_names[_tails[edge]]}\" to "
                    + $"\"{_names[_heads[edge]]}\" is not a finite number from 0 up");
            }
            int source = _ignitions.FindIndex(time => double.IsNaN(time) || double.IsInfinity(time));
            if (source >= 0)
            {
                throw Invalid($"the ignition time of source \"{_names[_sources[source]]}\" is not finite");
            }
        }

        /// <summary>Only the library's readers have names while they check, so one of them words a refusal.</summary>
        private void CheckForest(int[] tails, int[] heads, int[] sources)
        {
            try
            {
                Instance.FromEdges(_names.Count, tails, heads, sources).Dispose();
            }
            catch (FirefighterException)
            {
                string nodes = string.Join(",", _names.Select(name => "{\"id\":" + Json(name) + "}"));
                string links = string.Join(",", tails.Zip(heads, (tail, head) =>
                    "{\"source\":" + Json(_names[tail]) + ",\"target\":" + Json(_names[head]) + "}"));
                var how = new ReadOptions { Format = Format.NodeLink };
                _sources.ForEach(source => how.Sources.Add(_names[source]));
                string graph = "{\"directed\":true,\"nodes\":[" + nodes + "],\"links\":[" + links + "]}";
                try
                {
                    Instance.Read(Encoding.UTF8.GetBytes(graph), how).Dispose();
                }
                catch (FirefighterException named)
                {
                    if (named.Kind == ErrorKind.NotAForest)
                    {
                        throw Invalid(Regex.Replace(named.Message, "^line 1: ", ""), named.Kind);
                    }
                }
                throw;
            }
        }

        private int Number(string vertex)
        {
            if (!_numbers.TryGetValue(vertex, out int number))
            {
                _numbers[vertex] = number = _names.Count;
                _names.Add(vertex);
                _weights.Add(1);
            }
            return number;
        }
    }
}
