using System;

namespace Firefighter
{
    /// <summary>
    /// One vertex protected, or one edge closed, at one step. A vertex goes by its number, or else
    /// by its name.
    /// </summary>
    public readonly struct Move : IEquatable<Move>
    {
        private const int NoNumber = -1;

        private readonly int? _vertex;

        /// <summary>Protects <paramref name="vertex"/> at <paramref name="step"/>.</summary>
        public Move(int step, int vertex) : this(step, null, vertex, null, null, null, null)
        {
        }

        /// <summary>Closes an edge, as from <see cref="Instance.FindEdge"/>.</summary>
        public Move(int step, (int Tail, int Head) edge) : this(step, edge.Tail, edge.Head, null, null, null, null)
        {
        }

        internal Move(
            int step, int? tail, int vertex, string? tailName, string? name, double? time,
            DateTimeOffset? date)
        {
            Step = step;
            Tail = tail;
            _vertex = vertex;
            TailName = tailName;
            Name = name;
            Time = time;
            Date = date;
        }

        /// <summary>When the move is made, from 1; against many fires, 0.</summary>
        public int Step { get; init; }

        /// <summary>Its time, if it came from an instance. It plays no part in a plan or in equality.</summary>
        public double? Time { get; init; }

        /// <summary>That time in UTC, if the instance has <see cref="Timescale.Dates"/>.</summary>
        public DateTimeOffset? Date { get; init; }

        /// <summary>What is protected, or where the closed edge ends; -1 if it has only a name.</summary>
        public int Vertex { get => _vertex ?? (Name == null ? 0 : NoNumber); init => _vertex = value; }

        /// <summary>
        /// Its name, if the instance has names. Beside a number it plays no part, in a plan or in
        /// equality.
        /// </summary>
        public string? Name { get; init; }

        /// <summary>Where the closed edge starts. Null for a vertex, or if it has only a name.</summary>
        public int? Tail { get; init; }

        /// <summary>The name of the tail, like <see cref="Name"/>.</summary>
        public string? TailName { get; init; }

        /// <summary>The name, if the move goes by it.</summary>
        internal string? OnlyName => Vertex == NoNumber ? Name : null;

        /// <summary>Whether step, vertex and tail agree.</summary>
        public static bool operator ==(Move left, Move right) => left.Equals(right);

        /// <summary>Whether step, vertex or tail differ.</summary>
        public static bool operator !=(Move left, Move right) => !left.Equals(right);

        /// <summary>Allows <c>var (step, vertex) = move</c>.</summary>
        public void Deconstruct(out int step, out int vertex)
        {
            step = Step;
            vertex = Vertex;
        }

        /// <inheritdoc/>
        public bool Equals(Move other) =>
            Step == other.Step && Vertex == other.Vertex && OnlyName == other.OnlyName
            && Tail == other.Tail && (Tail != null || TailName == other.TailName);

        /// <inheritdoc/>
        public override bool Equals(object? obj) => obj is Move && Equals((Move)obj);

        /// <inheritdoc/>
        public override int GetHashCode() => unchecked((31 * Step) + Vertex);

        /// <inheritdoc/>
        public override string ToString()
        {
            string vertex = Interop.Name(Name, Vertex);
            string what = Tail == null && TailName == null
                ? $"Vertex = {vertex}"
                : $"From = {Interop.Name(TailName, Tail ?? 0)}, To = {vertex}";
            string when = Date != null ? $", Date = {Date:u}"
                : Time != null && Time != Step ? $", Time = {Time}"
                : "";
            return $"Move {{ Step = {Step}, {what}{when} }}";
        }
    }
}
