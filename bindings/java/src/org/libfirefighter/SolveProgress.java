package org.libfirefighter;

import java.time.Duration;

/** The state of a running solve. */
public final class SolveProgress {
  private final Duration elapsed;
  private final double objective;
  private final double bound;

  SolveProgress(double elapsedSeconds, double objective, double bound) {
    this.elapsed = Duration.ofNanos(Math.round(elapsedSeconds * 1e9));
    this.objective = objective;
    this.bound = bound;
  }

  /**
   * Tells how long the solve has run.
   *
   * @return the time since it began
   */
  public Duration elapsed() {
    return elapsed;
  }

  /**
   * Tells how good the best plan so far is.
   *
   * @return what {@link Solution#objective} would be
   */
  public double objective() {
    return objective;
  }

  /**
   * Tells the best bound so far.
   *
   * @return what {@link Solution#bound} would be
   */
  public double bound() {
    return bound;
  }

  @Override
  public String toString() {
    return "SolveProgress[" + elapsed + ", objective=" + objective + ", bound=" + bound + "]";
  }
}
