package org.libfirefighter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A legal plan, its objective and a true bound on the optimum. Immutable; needs no closing. It
 * holds nothing for each vertex: {@link Instance#replay(Solution)} gives their fates.
 */
public final class Solution {
  private final Termination termination;
  private final double objective;
  private final double bound;
  private final int doomedTarget;
  private final Moves moves;
  private final double[] prices;
  private final Map<String, Long> counters = new LinkedHashMap<>();

  /** The multiple of each step's budget that the plan may spend. */
  final int multiplier;

  private final Problem problem;

  Solution(long instance, long solution, Problem problem) {
    this.problem = problem;
    termination = Native.ff_solution_termination(solution);
    objective = Native.ff_solution_objective(solution);
    bound = Native.ff_solution_bound(solution);
    doomedTarget = Native.ff_solution_doomed_target(solution);
    moves = new Moves(Native.ff_solution_move_count(solution));
    Native.ff_solution_get_moves(solution, moves.count, moves.steps, moves.vertices);
    moves.takeNames(instance);
    prices = new double[Native.ff_solution_price_count(solution)];
    Native.ff_solution_get_prices(solution, prices.length, prices);
    multiplier = problem == Problem.RMFC && doomedTarget < 0 ? (int) objective : 1;
    for (int i = 0; i < Native.ff_solution_counter_count(solution); i++) {
      counters.put(
          Native.ff_solution_counter_name(solution, i),
          Native.ff_solution_counter_value(solution, i));
    }
  }

  void write(long instance, String path) {
    Native.ff_plan_write_file(
        instance, path, moves.count, moves.steps, moves.vertices, problem, objective, bound,
        prices.length, prices);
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
   * @return for Firefighter the weight that would have burnt and does not; for RMFC the whole
   *     number B, or infinity if infeasible
   */
  public double objective() {
    return objective;
  }

  /**
   * Tells how good any plan can be.
   *
   * @return for Firefighter, no plan saves more; for RMFC, no smaller B saves every target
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
    return moves.asList();
  }

  /**
   * Gives the prices that {@link Instance#boundFromPrices} turns into a bound. A search may have
   * proved {@link #bound} tighter than that.
   *
   * @return a new array whose element t - 1 is the price of a firefighter at step t
   */
  public double[] prices() {
    return prices.clone();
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
