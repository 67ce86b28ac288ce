package org.libfirefighter;

import java.util.List;
import java.util.function.Consumer;

/** What happens under a plan. Immutable; needs no closing. */
public final class Replay {
  private static final Fate[] FATES = Fate.values();

  private final double savedWeight;
  private final double burntWeight;
  private final int burntTargetCount;
  private final int[] fates;
  private final int[] steps;
  private final double[] times;

  Replay(long instance, Consumer<long[]> create) {
    try (Handle replay = new Handle("replay", create, Native::ff_replay_destroy)) {
      savedWeight = Native.ff_replay_saved_weight(replay.address());
      burntWeight = Native.ff_replay_burnt_weight(replay.address());
      burntTargetCount = Native.ff_replay_burnt_target_count(replay.address());
      fates = new int[Native.ff_instance_vertex_count(instance)];
      steps = new int[fates.length];
      Native.ff_replay_get_fates(replay.address(), fates.length, fates, steps);
      boolean inSteps = Native.ff_instance_timescale(instance) == Timescale.STEPS;
      times = inSteps ? null : new double[fates.length];
      if (times != null) {
        Native.ff_replay_get_times(replay.address(), times.length, times);
      }
    }
  }

  /**
   * Gives the Firefighter objective of the plan.
   *
   * @return the weight that would have burnt and does not
   */
  public double savedWeight() {
    return savedWeight;
  }

  /**
   * Weighs the loss.
   *
   * @return the weight that burns, without the sources
   */
  public double burntWeight() {
    return burntWeight;
  }

  /**
   * Counts the targets that burn.
   *
   * @return 0 for a plan that solves RMFC
   */
  public int burntTargetCount() {
    return burntTargetCount;
  }

  /**
   * Tells what happens.
   *
   * @return the fate of each vertex
   */
  public List<Fate> fates() {
    return Marshal.view(fates.length, vertex -> Marshal.constant(FATES, fates[vertex], Fate.UNKNOWN));
  }

  /**
   * Tells when it happens.
   *
   * @return the step of each vertex's {@link Fate}
   */
  public List<Integer> fateSteps() {
    return Marshal.view(steps.length, vertex -> steps[vertex]);
  }

  /**
   * Tells when it happens in real time.
   *
   * @return the time of each vertex's fate, in the instance's {@link Timescale}; NaN for none
   */
  public List<Double> fateTimes() {
    return Marshal.view(
        steps.length,
        vertex -> times != null ? times[vertex] : steps[vertex] < 0 ? Double.NaN : steps[vertex]);
  }

  @Override
  public String toString() {
    return "Replay[saved=" + savedWeight + ", burnt=" + burntWeight
        + ", burntTargets=" + burntTargetCount + "]";
  }
}
