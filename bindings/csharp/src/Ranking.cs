using System.Collections.Generic;
using System.Linq;

namespace Firefighter
{
    /// <summary>
    /// The loss from each of some sources under its best plan. Its forms are CSV, JSON, DOT and SVG.
    /// </summary>
    public sealed class Ranking : Result
    {
        private readonly Algorithm _algorithm;
        private readonly bool _isSample;

        internal Ranking(
            Native.ff_instance instance, object version, Algorithm algorithm, bool isSample,
            Native.ff_ranking ranking) : base(version)
        {
            _algorithm = algorithm;
            _isSample = isSample;
            int count = Native.ff_ranking_row_count(ranking);
            int[] vertices = new int[count], terminations = new int[count];
            double[] atRisk = new double[count], objectives = new double[count], bounds = new double[count];
            Native.ff_ranking_get_rows(ranking, count, vertices, atRisk, objectives, bounds, terminations);
            string[] names = Interop.Names(instance, vertices);
            Rows = new View<RankedSource>(count, i => new RankedSource(
                vertices[i], Interop.Name(names[i], vertices[i]), atRisk[i], objectives[i], bounds[i],
                (Termination)terminations[i]));
            using (Native.ff_ranking summary = Create(instance))
            {
                SurvivingRate = Native.ff_ranking_surviving_rate(summary);
                RateBound = Native.ff_ranking_rate_bound(summary);
                RateMargin = Native.ff_ranking_rate_margin(summary);
                RateLow = Interop.Optional(Native.ff_ranking_rate_low(summary));
                RateHigh = Interop.Optional(Native.ff_ranking_rate_high(summary));
            }
        }

        /// <summary>In falling order of loss. Those that are not finished come last, with NaN.</summary>
        public IReadOnlyList<RankedSource> Rows { get; }

        /// <summary>The mean share of all weight that does not burn, over the finished rows.</summary>
        public double SurvivingRate { get; }

        /// <summary>No plans give a higher <see cref="SurvivingRate"/>.</summary>
        public double RateBound { get; }

        /// <summary>Half the width of the 95% confidence interval, for a random sample.</summary>
        public double RateMargin { get; }

        /// <summary>
        /// The lower end of that interval. Null unless the rows are those of
        /// <see cref="Instance.RankSample"/>, or of a ranking of all vertices that was cut short.
        /// </summary>
        public double? RateLow { get; }

        /// <summary>The upper end, like <see cref="RateLow"/>.</summary>
        public double? RateHigh { get; }

        /// <inheritdoc/>
        public override string ToString() =>
            $"Ranking {{ Rows = {Rows.Count}, SurvivingRate = {SurvivingRate} }}";

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
        {
            using (Native.ff_ranking ranking = Create(instance))
            {
                Native.ff_ranking_text(ranking, form, out Native.ff_text text);
                return text;
            }
        }

        /// <summary>Unlike the result of ff_rank, this one knows whether its sources were drawn at random.</summary>
        private Native.ff_ranking Create(Native.ff_instance instance)
        {
            RankedSource[] rows = Rows.ToArray();
            Native.ff_ranking_create(
                instance, _algorithm, _isSample ? 1 : 0, rows.Length,
                rows.Select(row => row.Vertex).ToArray(), rows.Select(row => row.AtRisk).ToArray(),
                rows.Select(row => row.Objective).ToArray(), rows.Select(row => row.Bound).ToArray(),
                rows.Select(row => (int)row.Termination).ToArray(), out Native.ff_ranking ranking);
            return ranking;
        }
    }

    /// <summary>One row of a <see cref="Ranking"/>.</summary>
    public sealed class RankedSource
    {
        internal RankedSource(
            int vertex, string name, double atRisk, double objective, double bound, Termination termination)
        {
            Vertex = vertex;
            Name = name;
            AtRisk = atRisk;
            Objective = objective;
            Bound = bound;
            Termination = termination;
        }

        /// <summary>Where the fire starts.</summary>
        public int Vertex { get; }

        /// <summary>Its name, or without names its number in decimal.</summary>
        public string Name { get; }

        /// <summary>The weight that burns under the best known plan, without the source.</summary>
        public double Loss => AtRisk - Objective;

        /// <summary>The weight that burns when nobody intervenes, without the source.</summary>
        public double AtRisk { get; }

        /// <summary>What the best known plan saves.</summary>
        public double Objective { get; }

        /// <summary>No plan saves more.</summary>
        public double Bound { get; }

        /// <summary>Why the solve ended, or why there is none.</summary>
        public Termination Termination { get; }

        /// <inheritdoc/>
        public override string ToString() =>
            $"RankedSource {{ Name = {Name}, Loss = {Loss}, AtRisk = {AtRisk}, Termination = {Termination} }}";
    }
}
