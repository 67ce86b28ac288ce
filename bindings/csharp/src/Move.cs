using System;

namespace Firefighter
{
    /// <summary>One vertex protected at one step.</summary>
    public readonly struct Move : IEquatable<Move>
    {
        /// <summary>Protects <paramref name="vertex"/> at <paramref name="step"/>.</summary>
        public Move(int step, int vertex)
        {
            Step = step;
            Vertex = vertex;
            Name = null;
        }

        internal Move(int step, int vertex, string? name) : this(step, vertex)
        {
            Name = name;
        }

        /// <summary>When the vertex is protected, from 1.</summary>
        public int Step { get; init; }

        /// <summary>The number of the vertex.</summary>
        public int Vertex { get; init; }

        /// <summary>Its name, if the instance has names. It plays no part in equality.</summary>
        public string? Name { get; init; }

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
        public bool Equals(Move other) => Step == other.Step && Vertex == other.Vertex;

        /// <inheritdoc/>
        public override bool Equals(object? obj) => obj is Move && Equals((Move)obj);

        /// <inheritdoc/>
        public override int GetHashCode() => unchecked((31 * Step) + Vertex);

        /// <inheritdoc/>
        public override string ToString() => $"Move {{ Step = {Step}, Vertex = {Vertex} }}";
    }
}
