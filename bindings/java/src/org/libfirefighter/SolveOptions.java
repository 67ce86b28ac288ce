package org.libfirefighter;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** How to solve. Immutable, so many solves may share it. Its builder refuses a bad value. */
public final class SolveOptions {
  static final SolveOptions DEFAULTS = builder().build();

  final Algorithm algorithm;
  private final double seconds;
  private final int threads;
  private final int samples;
  private final int seed;
  private final double holdout;
  private final CancelToken token;
  final Consumer<? super SolveProgress> listener;

  private SolveOptions(Builder builder) {
    algorithm = builder.algorithm;
    seconds = builder.seconds;
    threads = builder.threads;
    samples = builder.samples;
    seed = builder.seed;
    holdout = builder.holdout;
    token = builder.token;
    listener = builder.listener;
  }

  /**
   * Starts from the defaults.
   *
   * @return a new builder
   */
  public static Builder builder() {
    return new Builder();
  }

  static Handle newHandle() {
    return new Handle("options", Native::ff_options_create, Native::ff_options_destroy);
  }

  void copyTo(long options) {
    Native.ff_options_set_algorithm(options, algorithm);
    Native.ff_options_set_time_limit(options, seconds);
    Native.ff_options_set_threads(options, threads);
    Native.ff_options_set_samples(options, samples);
    Native.ff_options_set_seed(options, seed);
    Native.ff_options_set_holdout(options, holdout);
    if (token != null) {
      token.attachTo(options);
    }
  }

  @Override
  public String toString() {
    return "SolveOptions[" + algorithm + ", seconds=" + seconds + ", threads=" + threads
        + (samples == 0 ? "" : ", samples=" + samples)
        + (seed == 1 ? "" : ", seed=" + seed)
        + (holdout == 0 ? "" : ", holdout=" + holdout) + "]";
  }

  /** Collects the settings of a {@link SolveOptions}. */
  public static final class Builder {
    private Algorithm algorithm = Algorithm.AUTO;
    private double seconds = Double.POSITIVE_INFINITY;
    private int threads = 1;
    private int samples;
    private int seed = 1;
    private double holdout;
    private CancelToken token;
    private Consumer<? super SolveProgress> listener;

    private Builder() {}

    /**
     * Chooses the algorithm.
     *
     * @param algorithm by default {@link Algorithm#AUTO}
     * @return this builder
     */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = requireNonNull(algorithm, "algorithm");
      return this;
    }

    /**
     * Limits the time of each solve, which then returns its best plan so far.
     *
     * @param limit not negative; by default there is none
     * @return this builder
     */
    public Builder timeLimit(Duration limit) {
      double value = limit.getSeconds() + limit.getNano() / 1e9;
      check(options -> Native.ff_options_set_time_limit(options, value));
      seconds = value;
      return this;
    }

    /**
     * Limits the threads that work at once. The result does not depend on it.
     *
     * @param threads from 1, the default, to 1024
     * @return this builder
     */
    public Builder threads(int threads) {
      check(options -> Native.ff_options_set_threads(options, threads));
      this.threads = threads;
      return this;
    }

    /**
     * Sets how many fires are drawn, for a plan or else for a forecast.
     *
     * @param count by default 0, which chooses by their size and their variance
     * @return this builder
     */
    public Builder samples(int count) {
      check(options -> Native.ff_options_set_samples(options, count));
      samples = count;
      return this;
    }

    /**
     * Chooses the fires that are drawn or held out, alike on every machine.
     *
     * @param seed by default 1
     * @return this builder
     */
    public Builder seed(int seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Keeps some recorded fires from the solver, for {@link Solution#fresh}.
     *
     * @param share in [0, 1); by default 0
     * @return this builder
     */
    public Builder holdout(double share) {
      check(options -> Native.ff_options_set_holdout(options, share));
      holdout = share;
      return this;
    }

    /**
     * Lets a token stop the solve.
     *
     * @param token may serve many solves
     * @return this builder
     */
    public Builder cancelToken(CancelToken token) {
      this.token = requireNonNull(token, "token");
      return this;
    }

    /**
     * Reports progress with the first plan, and then about every 50 ms.
     *
     * @param listener runs on the solving thread. What it throws cancels the solve and is rethrown.
     * @return this builder
     */
    public Builder progress(Consumer<? super SolveProgress> listener) {
      this.listener = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Takes a snapshot of the settings.
     *
     * @return the options
     */
    public SolveOptions build() {
      return new SolveOptions(this);
    }

    private static void check(LongConsumer setting) {
      try (Handle trial = newHandle()) {
        setting.accept(trial.address());
      }
    }
  }
}
