using System;
using System.Threading;

namespace Firefighter
{
    /// <summary>How to solve. Each solve copies the values and checks their ranges.</summary>
    public sealed class SolveOptions
    {
        /// <summary>By default <see cref="Algorithm.Auto"/>.</summary>
        public Algorithm Algorithm { get; set; }

        /// <summary>
        /// When each solve returns its best plan so far. By default
        /// <see cref="Timeout.InfiniteTimeSpan"/>.
        /// </summary>
        public TimeSpan TimeLimit { get; set; } = Timeout.InfiniteTimeSpan;

        /// <summary>
        /// The most threads that work at once, from 1, the default, to 1024. The result does not
        /// depend on it.
        /// </summary>
        public int Threads { get; set; } = 1;

        /// <inheritdoc/>
        public override string ToString() =>
            $"SolveOptions {{ Algorithm = {Algorithm}, Threads = {Threads}"
            + (TimeLimit == Timeout.InfiniteTimeSpan ? " }" : $", TimeLimit = {TimeLimit} }}");

        internal SolveOptions Copy() => (SolveOptions)MemberwiseClone();

        internal void CopyTo(Native.ff_options options)
        {
            Native.ff_options_set_algorithm(options, Algorithm);
            Native.ff_options_set_threads(options, Threads);
            if (TimeLimit != Timeout.InfiniteTimeSpan)
            {
                Native.ff_options_set_time_limit(options, TimeLimit.TotalSeconds);
            }
        }
    }
}
