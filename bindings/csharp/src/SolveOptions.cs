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

        /// <summary>
        /// How many fires are drawn, for a plan or else for a forecast. By default 0, which chooses by
        /// their size and their variance.
        /// </summary>
        public int Samples { get; set; }

        /// <summary>Chooses the fires that are drawn or held out, alike on every machine. By default 1.</summary>
        public int Seed { get; set; } = 1;

        /// <summary>The share of recorded fires, in [0, 1), that is kept for <see cref="Solution.Fresh"/>.</summary>
        public double Holdout { get; set; }

        /// <inheritdoc/>
        public override string ToString() =>
            $"SolveOptions {{ Algorithm = {Algorithm}, Threads = {Threads}"
            + (Samples == 0 ? "" : $", Samples = {Samples}")
            + (Seed == 1 ? "" : $", Seed = {Seed}")
            + (Holdout == 0 ? "" : $", Holdout = {Holdout}")
            + (TimeLimit == Timeout.InfiniteTimeSpan ? " }" : $", TimeLimit = {TimeLimit} }}");

        internal SolveOptions Copy() => (SolveOptions)MemberwiseClone();

        internal void CopyTo(Native.ff_options options)
        {
            Native.ff_options_set_algorithm(options, Algorithm);
            Native.ff_options_set_threads(options, Threads);
            Native.ff_options_set_samples(options, Samples);
            Native.ff_options_set_seed(options, Seed);
            Native.ff_options_set_holdout(options, Holdout);
            if (TimeLimit != Timeout.InfiniteTimeSpan)
            {
                Native.ff_options_set_time_limit(options, TimeLimit.TotalSeconds);
            }
        }
    }
}
