using System;

namespace Firefighter
{
    /// <summary>
    /// What a plan does against some fires. Its forms are JSON, the chances of burning as either form
    /// of fates, and with positions their map as DOT or SVG.
    /// </summary>
    /// <remarks>
    /// That of a curve's point has no arrays and no text, which it answers with
    /// <see cref="Status.Unsupported"/>.
    /// </remarks>
    public sealed class Forecast : Result
    {
        private readonly Tally _tally;

        internal Forecast(
            Native.ff_instance instance, object version, Plan plan, int first, int end, Native.ff_forecast forecast)
            : base(version)
        {
            Plan = plan;
            First = first;
            End = end;
            Cost = Native.ff_forecast_cost(forecast);
            FireCount = Native.ff_forecast_fire_count(forecast);
            WantedCount = Native.ff_forecast_wanted_count(forecast);
            AtRisk = Native.ff_forecast_at_risk(forecast);
            Burnt = Native.ff_forecast_burnt(forecast);
            Margin = Interop.Optional(Native.ff_forecast_margin(forecast));
            Notices = Native.ff_forecast_notices(forecast);
            _tally = Interop.IfSupported(() => new Tally(instance, forecast));
        }

        /// <summary>What was judged.</summary>
        public Plan Plan { get; }

        /// <summary>What the plan costs: without costs, the number of its moves.</summary>
        public double Cost { get; }

        /// <summary>On how many fires the plan was judged, at least 1.</summary>
        public int FireCount { get; }

        /// <summary>
        /// How many fires <see cref="Instance.Forecast"/> would go on to after these: all recorded
        /// ones, or as many samples as bring the margin within 5% of the mean.
        /// </summary>
        public int WantedCount { get; }

        /// <summary>The mean weight that burns without the plan. It leaves the sources out.</summary>
        public double AtRisk { get; }

        /// <summary>The mean weight that burns with the plan. It leaves the sources out.</summary>
        public double Burnt { get; }

        /// <summary>Half the width of the 95% confidence interval of <see cref="Burnt"/>. Null for one fire.</summary>
        public double? Margin { get; }

        /// <summary>Lines for a person, such as that more fires would help, if any.</summary>
        public string Notices { get; }

        /// <summary>Its fires lie from this number to before <see cref="End"/>; a solve's may be any.</summary>
        internal int First { get; }

        internal int End { get; }

        internal Tally Tally => _tally ?? throw Interop.Unsupported(
            "the forecast of a curve's point has only its means; Instance.Forecast gives the rest");

        /// <summary>For each fire, the weight of which <see cref="AtRisk"/> is the mean.</summary>
        public double[] GetAtRiskByFire() => (double[])Tally.AtRisk.Clone();

        /// <summary>For each fire, the weight of which <see cref="Burnt"/> is the mean.</summary>
        public double[] GetBurntByFire() => (double[])Tally.Burnt.Clone();

        /// <summary>For each vertex, the share of the fires in which it burns without the plan, as a source too.</summary>
        public double[] GetChancesWithoutPlan() => Shares(Tally.WithoutPlan);

        /// <summary>As <see cref="GetChancesWithoutPlan"/>, with the plan.</summary>
        public double[] GetChancesWithPlan() => Shares(Tally.WithPlan);

        /// <inheritdoc/>
        public override string ToString() =>
            $"Forecast {{ FireCount = {FireCount}, AtRisk = {AtRisk}, Burnt = {Burnt}"
            + (Margin == null ? " }" : $", Margin = {Margin} }}");

        internal static Forecast OfSolution(
            Native.ff_instance instance, object version, Plan plan, Native.ff_solution solution, int isFresh)
        {
            Native.ff_solution_forecast(solution, isFresh, out Native.ff_forecast forecast);
            using (forecast)
            {
                return new Forecast(instance, version, plan, 0, int.MaxValue, forecast);
            }
        }

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
        {
            using (Native.ff_forecast forecast = Tally.Assemble(instance, Plan))
            {
                Native.ff_forecast_text(forecast, form, out Native.ff_text text);
                return text;
            }
        }

        private double[] Shares(int[] counts) => Array.ConvertAll(counts, count => (double)count / FireCount);
    }
}
