package org.libfirefighter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Moves that no solve has vouched for, with whatever their file claims. Immutable; needs no
 * closing.
 */
public final class Plan {
  private final Moves moves;
  private final Problem problem;
  private final double objective;
  private final double bound;
  private final double[] prices;
  private final int[] budgets;

  /** Takes the names of the moves from {@code instance}, unless that is 0. */
  Plan(long instance, Consumer<long[]> create) {
    try (Handle handle = new Handle("plan", create, Native::ff_plan_destroy)) {
      long plan = handle.address();
      moves = new Moves(Native.ff_plan_move_count(plan));
      Native.ff_plan_get_moves(plan, moves.count, moves.steps, moves.vertices);
      moves.takeNames(instance);
      problem = Native.ff_plan_problem(plan);
      objective = Native.ff_plan_objective(plan);
      bound = Native.ff_plan_bound(plan);
      prices = new double[Native.ff_plan_price_count(plan)];
      Native.ff_plan_get_prices(plan, prices.length, prices);
      budgets = new int[Native.ff_plan_budget_count(plan)];
      Native.ff_plan_get_budgets(plan, budgets.length, budgets);
    }
  }

  /**
   * Gives the moves.
   *
   * @return a list for {@link Instance#replay(List, int)}
   */
  public List<Move> moves() {
    return moves.asList();
  }

  /**
   * Tells which problem the plan claims to solve.
   *
   * @return {@link Problem#UNKNOWN} without a claim
   */
  public Problem problem() {
    return problem;
  }

  /**
   * Gives the claimed objective.
   *
   * @return empty without a claim
   */
  public OptionalDouble objective() {
    return claim(objective);
  }

  /**
   * Gives the claimed bound.
   *
   * @return empty without a claim
   */
  public OptionalDouble bound() {
    return claim(bound);
  }

  /**
   * Gives the step prices behind the claimed bound.
   *
   * @return a new array, empty without a claim
   */
  public double[] prices() {
    return prices.clone();
  }

  /**
   * Gives the budgets that the plan was made for.
   *
   * @return a new array, empty without a claim
   */
  public int[] budgets() {
    return budgets.clone();
  }

  private static OptionalDouble claim(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
