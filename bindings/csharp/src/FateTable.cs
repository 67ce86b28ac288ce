using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>The result of an ff_*_get_fates function.</summary>
    internal sealed class FateTable
    {
        public FateTable(int vertexCount, Action<int[], int[]> get)
        {
            var fates = new int[vertexCount];
            var steps = new int[vertexCount];
            get(fates, steps);
            Fates = new View<Fate>(vertexCount, vertex => (Fate)fates[vertex]);
            Steps = Array.AsReadOnly(steps);
        }

        public IReadOnlyList<Fate> Fates { get; }

        public IReadOnlyList<int> Steps { get; }
    }
}
