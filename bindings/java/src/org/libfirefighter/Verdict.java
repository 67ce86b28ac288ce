package org.libfirefighter;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Whether a plan is legal and its claims are true. Its form is JSON. */
public final class Verdict extends Result {
  private final Plan given;
  private final Problem problem;
  private final int multiplier;
  private final List<String> failures;
  private final String notices;
  private final Plan plan;
  private final double bound;
  private final boolean boundVerified;
  private final boolean provedOptimal;

  Verdict(long instance, Object version, Plan given, Problem problem, int multiplier) {
    super(version);
    this.given = given;
    this.problem = problem;
    this.multiplier = multiplier;
    try (Handle handle = check(instance)) {
      long check = handle.address();
      String[] reasons = new String[Native.ff_check_failure_count(check)];
      Arrays.setAll(reasons, index -> Native.ff_check_failure(check, index));
      failures = List.of(reasons);
      notices = Native.ff_check_notices(check);
      plan = new Plan(instance, out -> Native.ff_check_plan(check, out));
      bound = Native.ff_check_bound(check);
      boundVerified = Native.ff_check_bound_verified(check) != 0;
      provedOptimal = Native.ff_check_proved_optimal(check) != 0;
    }
  }

  private Handle check(long instance) {
    return new Handle(
        "check",
        out ->
            given.handle.use(self -> Native.ff_check_create(instance, self, problem, multiplier, out)),
        Native::ff_check_destroy);
  }

  /**
   * Tells whether the check passed.
   *
   * @return true if there are no {@link #failures}
   */
  public boolean isValid() {
    return failures.isEmpty();
  }

  /**
   * Tells a person why the check failed.
   *
   * @return each reason why the plan is illegal or a claim is false
   */
  public List<String> failures() {
    return failures;
  }

  /**
   * Tells a person which claims did not apply.
   *
   * @return lines of text, or ""
   */
  public String notices() {
    return notices;
  }

  /**
   * Gives the plan as it was played.
   *
   * @return with the objective that it really has, and any claimed bound that applies
   */
  public Plan plan() {
    return plan;
  }

  /**
   * Gives the bound that the plan's prices prove.
   *
   * @return empty if they prove none
   */
  public OptionalDouble bound() {
    return Marshal.optional(bound);
  }

  /**
   * Tells whether {@link #bound} is as tight as the claimed one.
   *
   * @return false is no failure, since a search can prove more than prices can
   */
  public boolean isBoundVerified() {
    return boundVerified;
  }

  /**
   * Tells whether the check itself shows that no plan is better.
   *
   * @return true if the plan is valid and meets {@link #bound}
   */
  public boolean isProvedOptimal() {
    return provedOptimal;
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    try (Handle check = check(instance)) {
      Native.ff_check_text(check.address(), form, out);
    }
  }

  @Override
  public String toString() {
    String valid = provedOptimal ? "valid, proved optimal" : "valid";
    return "Verdict[" + (isValid() ? valid : "invalid: " + String.join("; ", failures)) + "]";
  }
}
