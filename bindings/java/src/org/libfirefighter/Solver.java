package org.libfirefighter;

import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** Runs one solve with its options, and relays its progress. */
final class Solver {
  /** The innermost solve of each thread: a listener may start another. */
  private static final ThreadLocal<SolveOptions> RUNNING = new ThreadLocal<>();

  /** One of the C API's solvers, bound to its instance. */
  interface Entry {
    void solve(long options, long[] out);
  }

  private Solver() {}

  static Solution solve(long instance, Object version, SolveOptions options, Entry entry) {
    return run(
        options, entry, Native::ff_solution_destroy, found -> new Solution(instance, version, found));
  }

  /** Gives what {@code copy} makes of the handle that {@code entry} leaves. */
  static <T> T run(SolveOptions options, Entry entry, LongConsumer destroy, LongFunction<T> copy) {
    SolveOptions outer = RUNNING.get();
    RUNNING.set(options);
    try (Handle settings = SolveOptions.newHandle()) {
      options.copyTo(settings.address());
      Native.ff_options_set_progress_callback(settings.address());
      try (Handle result =
          new Handle("result", out -> entry.solve(settings.address(), out), destroy)) {
        return copy.apply(result.address());
      }
    } finally {
      RUNNING.set(outer);
    }
  }

  /** Called from JNI on the solving thread. Returns whether to cancel. */
  static boolean onProgress(double elapsedSeconds, double objective, double bound) {
    SolveOptions options = RUNNING.get();
    if (options.listener != null) {
      options.listener.accept(new SolveProgress(elapsedSeconds, objective, bound));
    }
    return Thread.currentThread().isInterrupted();
  }
}
