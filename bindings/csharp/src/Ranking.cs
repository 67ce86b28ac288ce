using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>The loss from each of some sources under its best plan. Needs no disposing.</summary>
    public sealed class Ranking
    {
        internal Ranking(Native.ff_ranking ranking)
        {
            int count = Native.ff_ranking_row_count(ranking);
            int[] vertices = new int[count], terminations = new int[count];
            double[] atRisk = new double[count], objectives = new double[count], bounds = new double[count];
            Native.ff_ranking_get_rows(ranking, count, vertices, atRisk, objectives, bounds, terminations);
            Rows = new View<RankedSource>(count, i => new RankedSource(
                vertices[i], atRisk[i], objectives[i], bounds[i], (Termination)terminations[i]));
            SurvivingRate = Native.ff_ranking_surviving_rate(ranking);
            RateBound = Native.ff_ranking_rate_bound(ranking);
            RateMargin = Native.ff_ranking_rate_margin(ranking);
        }

        /// <summary>In falling order of loss. Those that are not finished come last, with NaN.</summary>
        public IReadOnlyList<RankedSource> Rows { get; }

        /// <summary>The mean share of all weight that does not burn, over the finished rows.</summary>
        public double SurvivingRate { get; }

        /// <summary>No plans give a higher <see cref="SurvivingRate"/>.</summary>
        public double RateBound { get; }

        /// <summary>Half the width of the 95% confidence interval, for a random sample.</summary>
        public double RateMargin { get; }
    }

    /// <summary>One row of a <see cref="Ranking"/>.</summary>
    public sealed class RankedSource
    {
        internal RankedSource(int vertex, double atRisk, double objective, double bound, Termination termination)
        {
            Vertex = vertex;
            AtRisk = atRisk;
            Objective = objective;
            Bound = bound;
            Termination = termination;
        }

        /// <summary>Where the fire starts.</summary>
        public int Vertex { get; }

        /// <summary>The weight that burns when nobody intervenes, without the source.</summary>
        public double AtRisk { get; }

        /// <summary>What the best known plan saves.</summary>
        public double Objective { get; }

        /// <summary>No plan saves more.</summary>
        public double Bound { get; }

        /// <summary>Why the solve ended, or why there is none.</summary>
        public Termination Termination { get; }
    }
}
