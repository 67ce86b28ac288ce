package org.libfirefighter;

import java.util.Arrays;
import java.util.List;

/** A forecast as the arrays that the C API takes and fills. */
final class Tally {
  /** By fire: the weight that burns without the plan, and with it. */
  final double[] atRisk;

  final double[] burnt;

  /** By vertex: in how many of the fires it burns. */
  final int[] withoutPlan;

  final int[] withPlan;

  private Tally(int fireCount, int vertexCount) {
    atRisk = new double[fireCount];
    burnt = new double[fireCount];
    withoutPlan = new int[vertexCount];
    withPlan = new int[vertexCount];
  }

  static Tally of(long instance, long forecast) {
    Tally tally =
        new Tally(Native.ff_forecast_fire_count(forecast), Native.ff_instance_vertex_count(instance));
    Native.ff_forecast_get_fires(forecast, tally.burnt.length, tally.atRisk, tally.burnt);
    Native.ff_forecast_get_counts(forecast, tally.withPlan.length, tally.withoutPlan, tally.withPlan);
    return tally;
  }

  /** Of one or more parts that have the same vertices. */
  static Tally join(List<Tally> parts) {
    int fireCount = parts.stream().mapToInt(part -> part.burnt.length).sum();
    Tally whole = new Tally(fireCount, parts.get(0).withPlan.length);
    int next = 0;
    for (Tally part : parts) {
      System.arraycopy(part.atRisk, 0, whole.atRisk, next, part.atRisk.length);
      System.arraycopy(part.burnt, 0, whole.burnt, next, part.burnt.length);
      next += part.burnt.length;
      Arrays.setAll(whole.withoutPlan, v -> whole.withoutPlan[v] + part.withoutPlan[v]);
      Arrays.setAll(whole.withPlan, v -> whole.withPlan[v] + part.withPlan[v]);
    }
    return whole;
  }

  /** Makes an ff_forecast. The {@code instance} must have as many vertices. */
  Handle assemble(long instance, Plan plan) {
    return new Handle(
        "forecast",
        out ->
            plan.handle.use(
                moves ->
                    Native.ff_forecast_assemble(
                        instance, moves, burnt.length, atRisk, burnt, withoutPlan, withPlan, out)),
        Native::ff_forecast_destroy);
  }
}
