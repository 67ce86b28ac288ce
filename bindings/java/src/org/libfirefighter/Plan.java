package org.libfirefighter;

import java.lang.ref.Reference;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Moves, with whatever their file or their solve claims. It has every {@link Form} but SVG, which
 * Graphviz makes from DOT. One for many fires has CSV and JSON, and its {@link Forecast} the rest.
 */
public final class Plan extends Result {
  /** It holds the moves and the claims, and nothing of the graph. */
  final Handle handle;

  private final List<Move> moves;
  private final Problem problem;
  private final double objective;
  private final double bound;
  private final double[] prices;
  private final int[] budgets;

  /** Takes the names and times of the moves from {@code instance}, unless that is 0. */
  Plan(long instance, Consumer<long[]> create) {
    super(null);
    handle = new Handle("Plan", create, Native::ff_plan_destroy);
    try {
      long plan = handle.address();
      Moves arrays = new Moves(Native.ff_plan_move_count(plan));
      Native.ff_plan_get_moves(plan, arrays.count, arrays.steps, arrays.vertices);
      Native.ff_plan_get_tails(plan, arrays.count, arrays.tails);
      moves = arrays.asList(instance);
      problem = Native.ff_plan_problem(plan);
      objective = Native.ff_plan_objective(plan);
      bound = Native.ff_plan_bound(plan);
      prices = new double[Native.ff_plan_price_count(plan)];
      Native.ff_plan_get_prices(plan, prices.length, prices);
      budgets = new int[Native.ff_plan_budget_count(plan)];
      Native.ff_plan_get_budgets(plan, budgets.length, budgets);
    } finally {
      Reference.reachabilityFence(handle);
    }
  }

  /**
   * Gives the moves.
   *
   * @return a list for {@link Instance#replay(List, int)}
   */
  public List<Move> moves() {
    return moves;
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
    return Marshal.optional(objective);
  }

  /**
   * Gives the claimed bound.
   *
   * @return empty without a claim
   */
  public OptionalDouble bound() {
    return Marshal.optional(bound);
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

  /**
   * Gives a list from which a later plan can start. Protection that only holds for a while has none.
   *
   * @param time of the instance
   * @param role {@link Role#SOURCES} for what burns then, or {@link Role#PROTECTED}
   * @return to write as {@link Form#CSV}, for {@link Instance#readList}
   */
  public Result stateAt(double time, Role role) {
    Objects.requireNonNull(role);
    return new Result(null) {
      @Override
      void createText(long instance, Form form, long[] out) {
        if (Objects.requireNonNull(form) != Form.CSV) {
          throw Marshal.unsupported("a state has no text of the form " + form);
        }
        handle.use(self -> Native.ff_plan_state_text(instance, self, time, role, out));
      }

      @Override
      public String toString() {
        return "State[" + role + ", time=" + time + "]";
      }
    };
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    handle.use(self -> Native.ff_plan_text(instance, self, form, out));
  }

  @Override
  public String toString() {
    return "Plan[" + problem + ", moves=" + moves.size()
        + (Double.isNaN(objective) ? "" : ", objective=" + objective)
        + (Double.isNaN(bound) ? "" : ", bound=" + bound) + "]";
  }
}
