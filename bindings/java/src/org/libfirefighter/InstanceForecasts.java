package org.libfirefighter;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The part of {@link Instance} that judges a plan on many fires. */
abstract class InstanceForecasts extends InstancePlans {
  InstanceForecasts(Consumer<long[]> create) {
    super(create);
  }

  /**
   * Judges a plan on all recorded fires, or on as many samples as bring the margin within 5%.
   *
   * @param plan its vertices go by number; {@link #readPlan} takes one from other fires by name
   * @return what it does against them
   * @throws FirefighterException with {@link Status#ILLEGAL_PLAN} for a move that is not allowed, or
   *     a plan that overspends
   */
  public Forecast forecast(Plan plan) {
    return forecast(plan, SolveOptions.DEFAULTS);
  }

  /**
   * Judges a plan with options. Sampled fires are the fresh ones of a solve with that seed.
   *
   * @param plan as for {@link #forecast(Plan)}
   * @param options progress has the finished fires as its objective, and all fires as its bound
   * @return after a time limit or a cancel, on the fires that are finished
   */
  public Forecast forecast(Plan plan, SolveOptions options) {
    return forecast(plan, 0, 0, options);
  }

  /**
   * Judges a plan on some of the fires, as a part for {@link #joinForecasts}.
   *
   * @param plan as for {@link #forecast(Plan)}
   * @param first the number of the first fire, from 0
   * @param count with 0, as many as the options say or as are wanted
   * @param options as for {@link #forecast(Plan, SolveOptions)}
   * @return after a time limit or a cancel, on the fires that are finished
   */
  public Forecast forecast(Plan plan, int first, int count, SolveOptions options) {
    Marshal.checkNotNegative("first fire", first);
    Marshal.checkNotNegative("fire count", count);
    return handle.read(
        self ->
            Solver.run(
                options,
                (how, out) ->
                    plan.handle.use(
                        moves -> Native.ff_forecast_create(self, moves, first, count, how, out)),
                Native::ff_forecast_destroy,
                made ->
                    new Forecast(
                        self, version, plan, first, first + Native.ff_forecast_fire_count(made), made)));
  }

  /**
   * Puts parts together, as if one call had judged all their fires.
   *
   * @param parts one or more from {@link #forecast(Plan, int, int, SolveOptions)}, in any order, of
   *     one plan and with no fire's number in common
   * @return the whole
   * @throws IllegalStateException for a part that is of neither this instance as it is nor a copy
   */
  public Forecast joinForecasts(List<Forecast> parts) {
    List<Forecast> sorted = new ArrayList<>(parts);
    if (sorted.isEmpty()) {
      throw Marshal.invalid("there are no forecasts to join");
    }
    sorted.sort(Comparator.comparingInt(part -> part.first));
    return handle.read(self -> join(self, sorted));
  }

  private Forecast join(long self, List<Forecast> parts) {
    Plan plan = parts.get(0).plan();
    int end = 0;
    for (Forecast part : parts) {
      part.checkVersion(version);
      if (!part.plan().moves().equals(plan.moves())) {
        throw Marshal.invalid("the forecasts are of different plans");
      }
      if (part.first < end) {
        throw Marshal.invalid("the forecasts overlap from fire " + part.first);
      }
      end = part.end;
    }
    Tally tally = Tally.join(parts.stream().map(Forecast::tally).collect(toList()));
    try (Handle whole = tally.assemble(self, plan)) {
      return new Forecast(self, version, plan, parts.get(0).first, end, whole.address());
    }
  }
}
