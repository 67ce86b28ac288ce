using System;

namespace Firefighter
{
    /// <summary>One vertex protected at one step. It goes by its number, or else by its name.</summary>
    public readonly struct Move : IEquatable<Move>
    {
        private const int NoNumber = -1;

        private readonly int? _vertex;

        /// <summary>Protects <paramref name="vertex"/> at <paramref name="step"/>.</summary>
        public Move(int step, int vertex)
        {
            Step = step;
            _vertex = vertex;
            Name = null;
        }

        internal Move(int step, int vertex, string? name) : this(step, vertex)
        {
            Name = name;
        }

        /// <summary>When the vertex is protected, from 1.</summary>
        public int Step { get; init; }

        /// <summary>The number of the vertex, or -1 if the move has only a name.</summary>
        public int Vertex { get => _vertex ?? (Name == null ? 0 : NoNumber); init => _vertex = value; }

        /// <summary>
        /// Its name, if the instance has names. Beside a number it plays no part, in a plan or in
        /// equality.
        /// </summary>
        public string? Name { get; init; }

        /// <summary>The name, if the move goes by it.</summary>
        internal string? OnlyName => Vertex == NoNumber ? Name : null;

        /// <summary>Whether step and vertex agree.</summary>
        public static bool operator ==(Move left, Move right) => left.Equals(right);

        /// <summary>Whether step or vertex differ.</summary>
        public static bool operator !=(Move left, Move right) => !left.Equals(right);

        /// <summary>Allows <c>var (step, vertex) = move</c>.</summary>
        public void Deconstruct(out int step, out int vertex)
        {
            step = Step;
            vertex = Vertex;
        }

        /// <inheritdoc/>
        public bool Equals(Move other) =>
            Step == other.Step && Vertex == other.Vertex && OnlyName == other.OnlyName;

        /// <inheritdoc/>
        public override bool Equals(object? obj) => obj is Move && Equals((Move)obj);

        /// <inheritdoc/>
        public override int GetHashCode() => unchecked((31 * Step) + Vertex);

        /// <inheritdoc/>
        public override string ToString() => OnlyName == null
            ? $"Move {{ Step = {Step}, Vertex = {Vertex} }}"
            : $"Move {{ Step = {Step}, Name = {Name} }}";
    }
}
