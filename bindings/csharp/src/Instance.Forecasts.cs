using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using static Firefighter.Interop;

namespace Firefighter
{
    // Judging a plan on many fires.
    public sealed partial class Instance
    {
        /// <summary>
        /// Judges a plan on all recorded fires, or on as many samples as bring the margin within 5%.
        /// Those are the fresh ones of a solve with the same seed.
        /// </summary>
        /// <param name="plan">Its vertices go by number. <see cref="ReadPlan"/> takes one from other fires by name.</param>
        /// <param name="first">The number of the first fire, in a part for <see cref="JoinForecasts"/>.</param>
        /// <param name="count">With 0, as many as the options say or as are wanted.</param>
        /// <param name="options">A time limit keeps the fires that are finished.</param>
        /// <param name="progress">Has the finished fires as its objective, and all fires as its bound.</param>
        /// <param name="cancellationToken">Keeps the fires that are finished.</param>
        /// <exception cref="FirefighterException">
        /// <see cref="Status.IllegalPlan"/>: a move is not allowed, or the plan overspends.
        /// </exception>
        public Forecast Forecast(
            Plan plan,
            int first = 0,
            int count = 0,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken))
        {
            Native.ff_plan moves = NotNull(plan, nameof(plan)).Handle;
            CheckNotNegative("first fire", first);
            CheckNotNegative("fire count", count);
            return _handle.Read(self => new Solver(progress).Run<Native.ff_forecast, Forecast>(
                (Native.ff_options how, out Native.ff_forecast result) =>
                    Native.ff_forecast_create(self, moves, first, count, how, out result),
                made => new Forecast(self, _version, plan, first, first + Native.ff_forecast_fire_count(made), made),
                options, cancellationToken));
        }

        /// <summary><see cref="Forecast"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Forecast> ForecastAsync(
            Plan plan,
            int first = 0,
            int count = 0,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.Forecast(plan, first, count, how, progress, cancellationToken));

        /// <summary>Puts parts together, as if one call had judged all their fires.</summary>
        /// <param name="parts">
        /// One or more from <see cref="Forecast"/>, in any order, of one plan and with no fire's number
        /// in common.
        /// </param>
        /// <exception cref="InvalidOperationException">
        /// A part is of neither this instance as it is nor a copy.
        /// </exception>
        public Forecast JoinForecasts(IEnumerable<Forecast> parts)
        {
            Forecast[] sorted = NotNull(parts, nameof(parts))
                .Select(part => NotNull(part, nameof(parts))).OrderBy(part => part.First).ToArray();
            return sorted.Length > 0
                ? _handle.Read(self => Join(self, sorted))
                : throw Invalid("there are no forecasts to join");
        }

        private Forecast Join(Native.ff_instance self, Forecast[] parts)
        {
            Plan plan = parts[0].Plan;
            int end = 0;
            foreach (Forecast part in parts)
            {
                part.CheckVersion(_version);
                if (!part.Plan.Moves.SequenceEqual(plan.Moves))
                {
                    throw Invalid("the forecasts are of different plans");
                }
                if (part.First < end)
                {
                    throw Invalid($"the forecasts overlap from fire {part.First}");
                }
                end = part.End;
            }
            using (Native.ff_forecast whole = Tally.Join(Array.ConvertAll(parts, part => part.Tally)).Assemble(self, plan))
            {
                return new Forecast(self, _version, plan, parts[0].First, end, whole);
            }
        }
    }
}
