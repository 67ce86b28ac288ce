using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>Whether a plan is legal and its claims are true. Its form is JSON.</summary>
    public sealed class Verdict : Result
    {
        private readonly Plan _given;
        private readonly Problem _problem;
        private readonly int _multiplier;

        internal Verdict(Native.ff_instance instance, object version, Plan given, Problem problem, int multiplier)
            : base(version)
        {
            _given = given;
            _problem = problem;
            _multiplier = multiplier;
            using (Native.ff_check check = Check(instance))
            {
                var failures = new List<string>();
                for (int i = 0; i < Native.ff_check_failure_count(check); i++)
                {
                    failures.Add(Native.ff_check_failure(check, i));
                }
                Failures = failures.AsReadOnly();
                Notices = Native.ff_check_notices(check);
                Native.ff_check_plan(check, out Native.ff_plan plan);
                Plan = new Plan(plan, instance);
                Bound = Interop.Optional(Native.ff_check_bound(check));
                IsBoundVerified = Native.ff_check_bound_verified(check) != 0;
                IsProvedOptimal = Native.ff_check_proved_optimal(check) != 0;
            }
        }

        /// <summary>Whether there are no <see cref="Failures"/>.</summary>
        public bool IsValid => Failures.Count == 0;

        /// <summary>Each reason why the plan is illegal or a claim is false, for a person.</summary>
        public IReadOnlyList<string> Failures { get; }

        /// <summary>Lines for a person on claims that did not apply, if any.</summary>
        public string Notices { get; }

        /// <summary>As it was played: with the objective that it has, and any claimed bound that applies.</summary>
        public Plan Plan { get; }

        /// <summary>The bound that the plan's prices prove, or null.</summary>
        public double? Bound { get; }

        /// <summary>
        /// Whether <see cref="Bound"/> is as tight as the claimed one. False is no failure, since a
        /// search can prove more than prices can.
        /// </summary>
        public bool IsBoundVerified { get; }

        /// <summary>Whether the plan is valid and meets <see cref="Bound"/>.</summary>
        public bool IsProvedOptimal { get; }

        /// <inheritdoc/>
        public override string ToString() => IsValid
            ? $"Verdict {{ IsValid = True, IsProvedOptimal = {IsProvedOptimal} }}"
            : "Verdict { IsValid = False, Failures = " + string.Join("; ", Failures) + " }";

        internal override Native.ff_text CreateText(Native.ff_instance instance, Form form)
        {
            using (Native.ff_check check = Check(instance))
            {
                Native.ff_check_text(check, form, out Native.ff_text text);
                return text;
            }
        }

        private Native.ff_check Check(Native.ff_instance instance)
        {
            Native.ff_check_create(instance, _given.Handle, _problem, _multiplier, out Native.ff_check check);
            return check;
        }
    }
}
