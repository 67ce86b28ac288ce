package org.libfirefighter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** What each further multiple of the budget buys. Its forms are CSV, JSON, DOT and SVG. */
public final class Curve extends Result {
  private final Algorithm algorithm;
  private final List<Solution> points;
  private final double ceiling;

  Curve(long instance, Object version, Algorithm algorithm, long curve) {
    super(version);
    this.algorithm = algorithm;
    Solution[] solutions = new Solution[Native.ff_curve_point_count(curve)];
    Arrays.setAll(solutions, index -> point(instance, curve, index));
    points = List.of(solutions);
    ceiling = Native.ff_curve_ceiling(curve);
  }

  private Solution point(long instance, long curve, int index) {
    try (Handle point =
        new Handle(
            "point", out -> Native.ff_curve_point(curve, index, out), Native::ff_solution_destroy)) {
      return new Solution(instance, version, point.address());
    }
  }

  /**
   * Gives the solutions. {@link Instance#replay(Plan)} plays the plan of one with its own budgets.
   *
   * @return at least one; element i is for i + 1 times the budgets
   */
  public List<Solution> points() {
    return points;
  }

  /**
   * Tells where the curve levels off.
   *
   * @return no budget saves more
   */
  public double ceiling() {
    return ceiling;
  }

  private double[] objectives() {
    return points.stream().mapToDouble(Solution::objective).toArray();
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    double[] bounds = points.stream().mapToDouble(Solution::bound).toArray();
    int[] ends = points.stream().mapToInt(point -> point.termination().ordinal()).toArray();
    Consumer<long[]> create =
        made ->
            Native.ff_curve_create(
                instance, algorithm, ceiling, ends.length, objectives(), bounds, ends, made);
    try (Handle curve = new Handle("curve", create, Native::ff_curve_destroy)) {
      Native.ff_curve_text(curve.address(), form, out);
    }
  }

  @Override
  public String toString() {
    return "Curve[saved=" + Arrays.toString(objectives()) + ", ceiling=" + ceiling + "]";
  }
}
