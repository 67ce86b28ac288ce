using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>
    /// A simpler instance, with the way back to the original. It outlives the original, and is safe
    /// on many threads.
    /// </summary>
    public sealed class Reduction : IDisposable
    {
        private readonly SharedHandle<Native.ff_reduction> _handle;

        internal Reduction(Native.ff_reduction handle)
        {
            _handle = new SharedHandle<Native.ff_reduction>(handle, nameof(Reduction));
        }

        /// <summary>
        /// The reduced instance, for the caller to dispose. It has names, and original vertices
        /// keep theirs.
        /// </summary>
        public Instance CreateInstance() => _handle.Read(self =>
        {
            Native.ff_reduction_instance(self, out Native.ff_instance instance);
            return new Instance(instance);
        });

        /// <summary>Turns a legal plan for the reduced instance into one for the original.</summary>
        /// <param name="moves">The plan for the reduced instance.</param>
        /// <param name="multiplier">Of each step's budget in both plans: B for RMFC.</param>
        public IReadOnlyList<Move> MapBack(IEnumerable<Move> moves, int multiplier = 1) =>
            _handle.Read(self =>
            {
                Native.ff_reduction_instance(self, out Native.ff_instance reduced);
                using (reduced)
                {
                    Interop.Split(reduced, moves, out int[] steps, out int[] vertices);
                    Native.ff_reduction_map_back(
                        self, multiplier, steps.Length, steps, vertices, out Native.ff_plan plan);
                    return new Plan(plan).Moves;
                }
            });

        /// <summary>Frees the native memory once no call uses it.</summary>
        public void Dispose() => _handle.Dispose();
    }
}
