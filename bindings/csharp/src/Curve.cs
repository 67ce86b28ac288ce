using System.Collections.Generic;
using System.Linq;

namespace Firefighter
{
    /// <summary>What each further multiple of the budget buys. Its forms are CSV, JSON, DOT and SVG.</summary>
    public sealed class Curve : Result
    {
        private readonly Algorithm _algorithm;

        internal Curve(Native.ff_instance instance, object version, Algorithm algorithm, Native.ff_curve curve)
            : base(version)
        {
            _algorithm = algorithm;
            var points = new List<Solution>();
            for (int i = 0; i < Native.ff_curve_point_count(curve); i++)
            {
                Native.ff_curve_point(curve, i, out Native.ff_solution point);
                using (point)
                {
                    points.Add(new Solution(instance, version, point));
                }
            }
            Points = points.AsReadOnly();
            Ceiling = Native.ff_curve_ceiling(curve);
        }

        /// <summary>
        /// At least one; element i is for i + 1 times the budgets. <see cref="Instance.Replay(Plan)"/>
        /// plays the plan of one with its own budgets.
        /// </summary>
        public IReadOnlyList<Solution> Points { get; }

        /// <summary>No budget saves more.</summary>
        public double Ceiling { get; }

        private double[] Objectives => Points.Select(point => point.Objective).ToArray();

        /// <inheritdoc/>
        public override string ToString() =>
            "Curve { Saved = [" + string.Join(", ", Objectives) + $"], Ceiling = {Ceiling} }}";

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
        {
            Native.ff_curve_create(
                instance, _algorithm, Ceiling, Points.Count, Objectives,
                Points.Select(point => point.Bound).ToArray(),
                Points.Select(point => (int)point.Termination).ToArray(), out Native.ff_curve curve);
            using (curve)
            {
                Native.ff_curve_text(curve, form, out Native.ff_text text);
                return text;
            }
        }
    }
}
