package org.libfirefighter;

/** Runs one solve with its options, and relays its progress. */
final class Solver {
  /** The innermost solve of each thread: a listener may start another. */
  private static final ThreadLocal<SolveOptions> RUNNING = new ThreadLocal<>();

  /** One of the C API's solvers, bound to its instance. */
  interface Entry {
    void solve(long options, long[] out);
  }

  private Solver() {}

  static Solution solve(Problem problem, SolveOptions options, Entry entry) {
    SolveOptions outer = RUNNING.get();
    RUNNING.set(options);
    try (Handle settings =
        new Handle("options", Native::ff_options_create, Native::ff_options_destroy)) {
      options.copyTo(settings.address());
      Native.ff_options_set_progress_callback(settings.address());
      try (Handle solution =
          new Handle(
              "solution",
              out -> entry.solve(settings.address(), out),
              Native::ff_solution_destroy)) {
        return new Solution(solution.address(), problem);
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
