package org.libfirefighter;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The part of {@link Instance} that reads, plays, checks and writes plans. */
abstract class InstancePlans extends InstanceSettings {
  InstancePlans(Consumer<long[]> create) {
    super(create);
  }

  /**
   * Plays the plan of a solution, of either problem, under the present budgets.
   *
   * @param solution one of this instance
   * @return what happens to each vertex
   */
  public Replay replay(Solution solution) {
    return replay(solution.moves(), solution.multiplier);
  }

  /**
   * Plays a Firefighter plan.
   *
   * @param moves in any order
   * @return what happens
   */
  public Replay replay(List<Move> moves) {
    return replay(moves, 1);
  }

  /**
   * Plays a plan.
   *
   * @param moves in any order
   * @param multiplier of each step's budget: 1 for Firefighter, B for RMFC
   * @return what happens
   * @throws FirefighterException with {@link Status#ILLEGAL_PLAN} for a move that overspends, comes
   *     too late or repeats a vertex
   */
  public Replay replay(List<Move> moves, int multiplier) {
    return handle.read(self -> new Replay(self, Moves.of(moves), multiplier));
  }

  /**
   * Recomputes a bound in one pass, trusting no solver.
   *
   * @param problem the problem to bound
   * @param prices finite and non-negative, for steps 1, 2, ...; later steps have price 0
   * @return the bound that they prove, rounded to the safe side
   */
  public double boundFromPrices(Problem problem, double... prices) {
    return handle.read(
        self -> {
          double[] bound = {0};
          Native.ff_bound_from_prices(self, problem, prices.length, prices, bound);
          return bound[0];
        });
  }

  /**
   * Reads a plan for this instance.
   *
   * @param path the program's JSON or CSV, or any table of steps and vertex names
   * @return the plan, not yet replayed
   */
  public Plan readPlan(Path path) {
    return handle.read(
        self -> new Plan(self, out -> Native.ff_plan_read_file(self, Marshal.path(path), out)));
  }

  /**
   * Writes a plan as JSON, for {@link #readPlan} and the program's check.
   *
   * @param solution one of this instance, under the present budgets
   * @param path a file of the default file system
   */
  public void writePlan(Solution solution, Path path) {
    handle.read(
        self -> {
          solution.write(self, Marshal.path(path));
          return null;
        });
  }
}
