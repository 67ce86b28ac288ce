package org.libfirefighter;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The part of {@link Instance} that reads, plays and checks plans, and writes results. */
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
    try (Handle plan = new Handle("plan", Moves.of(moves)::createPlan, Native::ff_plan_destroy)) {
      // The objective of an RMFC plan is its multiplier.
      Native.ff_plan_set_claims(
          plan.address(), Problem.RMFC, multiplier, Double.NaN, 0, null, 0, null);
      return replay(plan);
    }
  }

  /**
   * Plays a plan with its own budgets, if it has any, and with its objective as B if it is for RMFC.
   *
   * @param plan one for this instance
   * @return as {@link #replay(List, int)}
   */
  public Replay replay(Plan plan) {
    return replay(plan.handle);
  }

  private Replay replay(Handle plan) {
    return handle.read(
        self -> new Replay(self, out -> plan.use(moves -> Native.ff_plan_replay(self, moves, out))));
  }

  /**
   * Makes a plan of your own, to check, write or draw.
   *
   * @param moves in any order
   * @return a plan without claims, not yet replayed
   */
  public Plan createPlan(List<Move> moves) {
    return handle.read(self -> new Plan(self, Moves.of(moves)::createPlan));
  }

  /**
   * Checks a plan and each of its claims, trusting no solver. The problem is the plan's, or else
   * RMFC if targets are named. The budgets are the plan's, unless {@link #setBudgets} was called.
   *
   * @param plan one for this instance
   * @return the verdict, also on an illegal plan
   */
  public Verdict check(Plan plan) {
    return check(plan, Problem.UNKNOWN, -1);
  }

  /**
   * Checks a plan as one for a given problem.
   *
   * @param plan one for this instance
   * @param problem {@link Problem#UNKNOWN} to choose as {@link #check(Plan)} does
   * @param multiplier B for RMFC, or -1 for the plan's own
   * @return the verdict, also on an illegal plan
   */
  public Verdict check(Plan plan, Problem problem, int multiplier) {
    return handle.read(self -> new Verdict(self, version, plan, problem, multiplier));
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
   * Short for {@link #write} as JSON, for {@link #readPlan} and the program's check.
   *
   * @param solution one of this instance
   * @param path a file of the default file system
   */
  public void writePlan(Solution solution, Path path) {
    write(solution, Form.JSON, path);
  }

  /**
   * Gives a table or a picture, with the bytes that the program writes.
   *
   * @param result one of this instance
   * @param form one that the result has, or else the status is {@link Status#UNSUPPORTED}
   * @return the text
   * @throws IllegalStateException for a curve, ranking, verdict or forecast from before a change
   */
  public String text(Result result, Form form) {
    try (Handle text = createText(result, form)) {
      return Native.ff_text_string(text.address());
    }
  }

  /**
   * Writes the {@link #text} to a file, which appears whole or not at all.
   *
   * @param result one of this instance
   * @param form one that the result has
   * @param path a regular file of the default file system
   */
  public void write(Result result, Form form, Path path) {
    try (Handle text = createText(result, form)) {
      Native.ff_text_write_file(text.address(), Marshal.path(path));
    }
  }

  private Handle createText(Result result, Form form) {
    return handle.read(
        self -> {
          result.checkVersion(version);
          return new Handle(
              "text", out -> result.createText(self, form, out), Native::ff_text_destroy);
        });
  }
}
