package org.libfirefighter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A legal plan, its objective and a true bound on the optimum. It has the forms of its
 * {@link #plan}. {@link Instance#replay(Solution)} gives the fates of the vertices, and with many
 * fires {@link #seen} and {@link #fresh} give their chances.
 */
public final class Solution extends Result {
  private final Termination termination;
  private final double objective;
  private final double bound;
  private final int doomedTarget;
  private final Plan plan;
  private final Optional<Forecast> seen;
  private final Optional<Forecast> fresh;
  private final Map<String, Long> counters = new LinkedHashMap<>();

  /** The multiple of each step's budget that the plan may spend. */
  final int multiplier;

  Solution(long instance, Object version, long solution) {
    super(null);
    termination = Native.ff_solution_termination(solution);
    objective = Native.ff_solution_objective(solution);
    bound = Native.ff_solution_bound(solution);
    doomedTarget = Native.ff_solution_doomed_target(solution);
    plan = new Plan(instance, out -> Native.ff_solution_plan(solution, out));
    multiplier = plan.problem() == Problem.RMFC && doomedTarget < 0 ? (int) objective : 1;
    seen = forecast(instance, version, solution, 0);
    fresh = forecast(instance, version, solution, 1);
    for (int i = 0; i < Native.ff_solution_counter_count(solution); i++) {
      counters.put(
          Native.ff_solution_counter_name(solution, i),
          Native.ff_solution_counter_value(solution, i));
    }
  }

  private Optional<Forecast> forecast(long instance, Object version, long solution, int isFresh) {
    if (plan.problem() != Problem.PREVENTION) {
      return Optional.empty();
    }
    return Marshal.ifSupported(() -> Forecast.ofSolution(instance, version, plan, solution, isFresh));
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    plan.createText(instance, form, out);
  }

  /**
   * Tells why the solve ended.
   *
   * @return the reason
   */
  public Termination termination() {
    return termination;
  }

  /**
   * Tells how good the plan is.
   *
   * @return the weight that would have burnt and does not, with many fires in their mean; for RMFC
   *     the whole number B, or infinity if infeasible
   */
  public double objective() {
    return objective;
  }

  /**
   * Tells how good any plan can be.
   *
   * @return no plan saves more; for RMFC, no smaller B saves every target
   */
  public double bound() {
    return bound;
  }

  /**
   * Explains {@link Termination#INFEASIBLE}.
   *
   * @return a target that burns whatever B is, if there is one
   */
  public OptionalInt doomedTarget() {
    return doomedTarget < 0 ? OptionalInt.empty() : OptionalInt.of(doomedTarget);
  }

  /**
   * Gives the plan.
   *
   * @return the moves in order of step
   */
  public List<Move> moves() {
    return plan.moves();
  }

  /**
   * Gives the moves with all that the solve claims.
   *
   * @return a plan for {@link Instance#check(Plan)}
   */
  public Plan plan() {
    return plan;
  }

  /**
   * Tells what the plan does against the fires that it was made for.
   *
   * @return empty unless the instance has many fires
   */
  public Optional<Forecast> seen() {
    return seen;
  }

  /**
   * Tells what the plan does against fires that the solver has not seen.
   *
   * @return empty unless the fires are sampled or some were held out, and for a point of a curve
   */
  public Optional<Forecast> fresh() {
    return fresh;
  }

  /**
   * Gives the prices that {@link Instance#boundFromPrices} turns into a bound. A search may have
   * proved {@link #bound} tighter than that.
   *
   * @return a new array whose element t - 1 is the price of a firefighter at step t
   */
  public double[] prices() {
    return plan.prices();
  }

  /**
   * Counts the work done, for people.
   *
   * @return counts by name; the set of names may change
   */
  public Map<String, Long> counters() {
    return Collections.unmodifiableMap(counters);
  }

  @Override
  public String toString() {
    return "Solution[" + termination + ", objective=" + objective + ", bound=" + bound + "]";
  }
}
