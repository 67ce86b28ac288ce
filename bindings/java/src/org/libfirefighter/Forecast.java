package org.libfirefighter;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What a plan does against some fires. Its forms are JSON, the chances of burning as either form of
 * fates, and with positions their map as DOT or SVG.
 *
 * <p>That of a curve's point has no arrays and no text, which it answers with {@link
 * Status#UNSUPPORTED}.
 */
public final class Forecast extends Result {
  /** Its fires lie from number {@code first} to before {@code end}; a solve's may be any. */
  final int first;

  final int end;

  private final Plan plan;
  private final int fireCount;
  private final int wantedCount;
  private final double atRisk;
  private final double burnt;
  private final double margin;
  private final double cost;
  private final String notices;
  private final Tally tally;

  Forecast(long instance, Object version, Plan plan, int first, int end, long forecast) {
    super(version);
    this.plan = plan;
    this.first = first;
    this.end = end;
    fireCount = Native.ff_forecast_fire_count(forecast);
    wantedCount = Native.ff_forecast_wanted_count(forecast);
    atRisk = Native.ff_forecast_at_risk(forecast);
    burnt = Native.ff_forecast_burnt(forecast);
    margin = Native.ff_forecast_margin(forecast);
    cost = Native.ff_forecast_cost(forecast);
    notices = Native.ff_forecast_notices(forecast);
    tally = Marshal.ifSupported(() -> Tally.of(instance, forecast)).orElse(null);
  }

  static Forecast ofSolution(long instance, Object version, Plan plan, long solution, int isFresh) {
    try (Handle forecast =
        new Handle(
            "forecast",
            out -> Native.ff_solution_forecast(solution, isFresh, out),
            Native::ff_forecast_destroy)) {
      return new Forecast(instance, version, plan, 0, Integer.MAX_VALUE, forecast.address());
    }
  }

  /**
   * Tells what was judged.
   *
   * @return the plan
   */
  public Plan plan() {
    return plan;
  }

  /**
   * Tells what the plan costs.
   *
   * @return without costs, the number of its moves
   */
  public double cost() {
    return cost;
  }

  /**
   * Counts the fires on which the plan was judged.
   *
   * @return at least 1
   */
  public int fireCount() {
    return fireCount;
  }

  /**
   * Tells how many fires {@link Instance#forecast(Plan)} would go on to after these.
   *
   * @return all recorded ones, or as many samples as bring the margin within 5% of the mean
   */
  public int wantedCount() {
    return wantedCount;
  }

  /**
   * Tells what burns without the plan.
   *
   * @return the mean weight, which leaves the sources out
   */
  public double atRisk() {
    return atRisk;
  }

  /**
   * Tells what burns with the plan.
   *
   * @return the mean weight, which leaves the sources out
   */
  public double burnt() {
    return burnt;
  }

  /**
   * Tells how far {@link #burnt} may be from its expectation.
   *
   * @return half the width of the 95% confidence interval; empty for one fire
   */
  public OptionalDouble margin() {
    return Marshal.optional(margin);
  }

  /**
   * Gives the weights of which {@link #atRisk} is the mean.
   *
   * @return a new array, with one for each fire
   */
  public double[] atRiskByFire() {
    return tally().atRisk.clone();
  }

  /**
   * Gives the weights of which {@link #burnt} is the mean.
   *
   * @return a new array, with one for each fire
   */
  public double[] burntByFire() {
    return tally().burnt.clone();
  }

  /**
   * Gives each vertex's chance of burning without the plan.
   *
   * @return a new array: the share of the fires in which it burns, as a source too
   */
  public double[] chancesWithoutPlan() {
    return shares(tally().withoutPlan);
  }

  /**
   * Gives each vertex's chance of burning with the plan.
   *
   * @return as {@link #chancesWithoutPlan}
   */
  public double[] chancesWithPlan() {
    return shares(tally().withPlan);
  }

  /**
   * Advises a person, such as that more fires would help.
   *
   * @return lines of text, or ""
   */
  public String notices() {
    return notices;
  }

  private double[] shares(int[] counts) {
    return Arrays.stream(counts).mapToDouble(count -> (double) count / fireCount).toArray();
  }

  Tally tally() {
    if (tally == null) {
      throw Marshal.unsupported(
          "the forecast of a curve's point has only its means; Instance.forecast gives the rest");
    }
    return tally;
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    try (Handle forecast = tally().assemble(instance, plan)) {
      Native.ff_forecast_text(forecast.address(), form, out);
    }
  }

  @Override
  public String toString() {
    return "Forecast[fires=" + fireCount + ", atRisk=" + atRisk + ", burnt=" + burnt
        + (Double.isNaN(margin) ? "" : ", margin=" + margin) + "]";
  }
}
