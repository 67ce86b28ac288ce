using System.Collections.Generic;
using System.Linq;

namespace Firefighter
{
    /// <summary>A forecast as the arrays that the C API takes and fills.</summary>
    internal sealed class Tally
    {
        public Tally(Native.ff_instance instance, Native.ff_forecast forecast)
            : this(Native.ff_forecast_fire_count(forecast), Native.ff_instance_vertex_count(instance))
        {
            Native.ff_forecast_get_fires(forecast, Burnt.Length, AtRisk, Burnt);
            Native.ff_forecast_get_counts(forecast, WithPlan.Length, WithoutPlan, WithPlan);
        }

        private Tally(int fireCount, int vertexCount)
        {
            AtRisk = new double[fireCount];
            Burnt = new double[fireCount];
            WithoutPlan = new int[vertexCount];
            WithPlan = new int[vertexCount];
        }

        /// <summary>By fire: the weight that burns without the plan.</summary>
        public double[] AtRisk { get; }

        public double[] Burnt { get; }

        /// <summary>By vertex: in how many of the fires it burns.</summary>
        public int[] WithoutPlan { get; }

        public int[] WithPlan { get; }

        /// <summary>Of one or more parts that have the same vertices.</summary>
        public static Tally Join(IReadOnlyList<Tally> parts)
        {
            var whole = new Tally(parts.Sum(part => part.Burnt.Length), parts[0].WithPlan.Length);
            int next = 0;
            foreach (Tally part in parts)
            {
                part.AtRisk.CopyTo(whole.AtRisk, next);
                part.Burnt.CopyTo(whole.Burnt, next);
                next += part.Burnt.Length;
                for (int v = 0; v < whole.WithPlan.Length; v++)
                {
                    whole.WithoutPlan[v] += part.WithoutPlan[v];
                    whole.WithPlan[v] += part.WithPlan[v];
                }
            }
            return whole;
        }

        /// <summary>The instance must have as many vertices.</summary>
        public Native.ff_forecast Assemble(Native.ff_instance instance, Plan plan)
        {
            Native.ff_forecast_assemble(
                instance, plan.Handle, Burnt.Length, AtRisk, Burnt, WithoutPlan, WithPlan,
                out Native.ff_forecast forecast);
            return forecast;
        }
    }
}
