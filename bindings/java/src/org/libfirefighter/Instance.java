package org.libfirefighter;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A forest or a network, with its sources, weights, names, budgets and targets.
 *
 * <p>One with many fires, recorded or sampled, is for {@link #solvePrevention()}, {@link #solveCurve}
 * and {@link #forecast}. What follows a single spread answers it with {@link Status#UNSUPPORTED}.
 *
 * <p>Many threads may query and solve one instance at once. A change during another call, and any
 * use after {@link #close}, throw {@link IllegalStateException}.
 *
 * <p>{@link Thread#interrupt} cancels a solve, which returns its best plan so far and leaves the
 * thread's interrupt status set. Wherever a file is read, the path "-" is standard input.
 */
public final class Instance extends InstanceForecasts implements AutoCloseable {
  private static final double EPSILON = 0.01;

  Instance(Consumer<long[]> create) {
    super(create);
  }

  /**
   * Starts an instance from named edges.
   *
   * @return a new builder
   */
  public static InstanceBuilder builder() {
    return new InstanceBuilder();
  }

  /**
   * Creates an instance whose weights are all 1.
   *
   * @param parents the parent of each vertex, or -1 for a source
   * @return an instance for the caller to close
   */
  public static Instance fromParents(int... parents) {
    return new Instance(out -> Native.ff_instance_create(parents.length, parents, null, out));
  }

  /**
   * Creates an instance with weights.
   *
   * @param parents the parent of each vertex, or -1 for a source
   * @param weights the finite, non-negative weight of each vertex
   * @return an instance for the caller to close
   */
  public static Instance fromParents(int[] parents, double[] weights) {
    Marshal.checkSameCount(weights.length, "weights", parents.length, "vertices");
    return new Instance(out -> Native.ff_instance_create(parents.length, parents, weights, out));
  }

  /**
   * Creates an instance whose weights are all 1. With sources, edges have no direction, and the
   * fire never reaches a tree that holds none. Without, edges lead from parent to child and every
   * vertex without a parent is a source.
   *
   * @param vertexCount at least 1
   * @param tails one end of each edge; a repeated edge counts once
   * @param heads the other end of each edge
   * @param sources at most one in each tree
   * @return an instance for the caller to close
   */
  public static Instance fromEdges(int vertexCount, int[] tails, int[] heads, int... sources) {
    checkEdges(vertexCount, tails, heads);
    return new Instance(
        out ->
            Native.ff_instance_create_from_edges(
                vertexCount, tails.length, tails, heads, sources.length, sources, null, out));
  }

  /**
   * Creates any network, with weights that are all 1. Loops are dropped.
   *
   * @param vertexCount at least 1
   * @param tails one end of each edge; a repeated edge counts once
   * @param heads the other end of each edge
   * @param direction {@link Direction#UNDIRECTED} or {@link Direction#DIRECTED}
   * @param sources any number; with none, those of a directed network that have no edge in
   * @return an instance for the caller to close
   */
  public static Instance fromNetwork(
      int vertexCount, int[] tails, int[] heads, Direction direction, int... sources) {
    checkEdges(vertexCount, tails, heads);
    return new Instance(
        out ->
            Native.ff_instance_create_network(
                vertexCount, tails.length, tails, heads, direction, sources.length, sources, null,
                out));
  }

  /**
   * Creates many recorded fires. Each starts at those of its vertices that have no edge in.
   *
   * @param vertexCount at least 1
   * @param tails where each edge starts
   * @param heads where each edge ends
   * @param fireCount at least 1; a fire without edges has gone out
   * @param fires the fire that each edge is of, from 0
   * @return an instance for the caller to close
   */
  public static Instance fromRecordedFires(
      int vertexCount, int[] tails, int[] heads, int fireCount, int[] fires) {
    checkEdges(vertexCount, tails, heads);
    Marshal.checkNotNegative("fire count", fireCount);
    Marshal.checkSameCount(fires.length, "fire numbers", tails.length, "edges");
    return new Instance(
        out ->
            Native.ff_instance_create_recorded(
                vertexCount, tails.length, tails, heads, fireCount, fires, out));
  }

  /**
   * Creates a network from which fires are drawn.
   *
   * @param vertexCount at least 1
   * @param tails one end of each edge
   * @param heads the other end of each edge
   * @param chances that each edge passes a fire on; of a repeated edge's the greatest counts
   * @param direction {@link Direction#UNDIRECTED} or {@link Direction#DIRECTED}
   * @param sources with none, each fire starts at one vertex that is drawn at random
   * @return an instance for the caller to close
   */
  public static Instance fromSampledFires(
      int vertexCount, int[] tails, int[] heads, double[] chances, Direction direction,
      int... sources) {
    checkEdges(vertexCount, tails, heads);
    Marshal.checkSameCount(chances.length, "chances", tails.length, "edges");
    return new Instance(
        out ->
            Native.ff_instance_create_sampled(
                vertexCount, tails.length, tails, heads, chances, direction, sources.length, sources,
                out));
  }

  private static void checkEdges(int vertexCount, int[] tails, int[] heads) {
    Marshal.checkNotNegative("vertex count", vertexCount);
    Marshal.checkSameCount(tails.length, "tails", heads.length, "heads");
  }

  /**
   * Reads a file of any supported format.
   *
   * @param path a file of the default file system
   * @return an instance for the caller to close
   */
  public static Instance read(Path path) {
    return read(path, ReadOptions.DEFAULTS);
  }

  /**
   * Reads a file.
   *
   * @param path a file of the default file system
   * @param options how to read it
   * @return an instance for the caller to close
   */
  public static Instance read(Path path, ReadOptions options) {
    return readWith(
        options, (how, out) -> Native.ff_instance_read_file(Marshal.path(path), how, out));
  }

  /**
   * Reads the content of a file of any supported format.
   *
   * @param content the bytes of the file
   * @return an instance for the caller to close
   */
  public static Instance read(byte[] content) {
    return read(content, ReadOptions.DEFAULTS);
  }

  /**
   * Reads the content of a file.
   *
   * @param content the bytes of the file
   * @param options how to read it
   * @return an instance for the caller to close
   */
  public static Instance read(byte[] content, ReadOptions options) {
    return readWith(
        options, (how, out) -> Native.ff_instance_read_buffer(content, content.length, how, out));
  }

  /**
   * Reads one recorded fire from each file.
   *
   * @param paths a folder stands for its files in the order of their names, but for hidden ones
   * @return an instance for the caller to close
   */
  public static Instance readFires(List<Path> paths) {
    return readFires(paths, ReadOptions.DEFAULTS);
  }

  /**
   * Reads many fires: one from each file, unless the options name a scenario or a chance.
   *
   * @param paths as for {@link #readFires(List)}
   * @param options how to read them
   * @return an instance for the caller to close
   */
  public static Instance readFires(List<Path> paths, ReadOptions options) {
    String[] files = paths.stream().map(Marshal::path).toArray(String[]::new);
    return readWith(
        options, (how, out) -> Native.ff_instance_read_fires(files.length, files, how, out));
  }

  private static Instance readWith(ReadOptions options, BiConsumer<Long, long[]> reader) {
    try (Handle how = ReadOptions.newHandle()) {
      options.copyTo(how.address());
      return new Instance(out -> reader.accept(how.address(), out));
    }
  }

  /**
   * Makes an instance that can be changed on its own. It shares the large parts with this one.
   *
   * @return an instance for the caller to close
   */
  public Instance copy() {
    return handle.read(
        self -> {
          Instance copy = new Instance(out -> Native.ff_instance_copy(self, out));
          copy.version = version;
          return copy;
        });
  }

  /**
   * Solves Firefighter to within 1%, as the program does by default.
   *
   * @return as {@link #solvePtas(double)}
   */
  public Solution solve() {
    return solvePtas(EPSILON);
  }

  /**
   * Solves Firefighter: which plan saves the most weight?
   *
   * @param epsilon the tolerance, in [0, 1)
   * @return on a forest, a plan that saves (1 - epsilon) times its bound, unless interrupted
   */
  public Solution solvePtas(double epsilon) {
    return solvePtas(epsilon, SolveOptions.DEFAULTS);
  }

  /**
   * Solves Firefighter with options.
   *
   * @param epsilon the tolerance, in [0, 1); exact, greedy and LP rounding keep their own instead
   * @param options how to solve
   * @return a plan and a bound, also after a time limit or a cancel
   */
  public Solution solvePtas(double epsilon, SolveOptions options) {
    return handle.read(
        self ->
            Solver.solve(
                self, version, options, (how, out) -> Native.ff_solve_ptas(self, epsilon, how, out)));
  }

  /**
   * Solves RMFC: what is the least whole B such that B a(t) firefighters a step save every target?
   *
   * @return a plan and a bound, or {@link Termination#INFEASIBLE}
   */
  public Solution solveRmfc() {
    return solveRmfc(SolveOptions.DEFAULTS);
  }

  /**
   * Solves RMFC with options.
   *
   * @param options how to solve
   * @return as {@link #solveRmfc()}, also after a time limit or a cancel
   */
  public Solution solveRmfc(SolveOptions options) {
    return handle.read(
        self ->
            Solver.solve(self, version, options, (how, out) -> Native.ff_solve_rmfc(self, how, out)));
  }

  /**
   * Solves for many fires, to within 1% or for as long as the program does by default.
   *
   * @return as {@link #solvePrevention(double, SolveOptions)}
   */
  public Solution solvePrevention() {
    return solvePrevention(EPSILON, SolveOptions.DEFAULTS);
  }

  /**
   * Solves for many fires: which plan within the total budget saves the most on average?
   *
   * @param epsilon the tolerance, in [0, 1)
   * @param options how to solve, and which fires to draw or hold out
   * @return moves of step 0, also after a time limit or a cancel. The objective and the bound are
   *     means over the fires at hand; {@link Solution#fresh} tells of others.
   */
  public Solution solvePrevention(double epsilon, SolveOptions options) {
    return handle.read(
        self ->
            Solver.solve(
                self, version, options,
                (how, out) -> Native.ff_solve_prevention(self, epsilon, how, out)));
  }

  /**
   * Solves to within 1% for 1, 2, ... times the budgets, or with many fires the total budget.
   *
   * @param upTo the last multiple; the curve ends earlier once more cannot help
   * @return a solution for each
   */
  public Curve solveCurve(int upTo) {
    return solveCurve(upTo, EPSILON, SolveOptions.DEFAULTS);
  }

  /**
   * Solves as {@link #solveCurve(int)} does, with options.
   *
   * @param upTo the last multiple; the curve ends earlier once more cannot help
   * @param epsilon the tolerance, in [0, 1)
   * @param options the time limit is for the whole
   * @return at least one point, also after a time limit or a cancel
   */
  public Curve solveCurve(int upTo, double epsilon, SolveOptions options) {
    return handle.read(
        self ->
            Solver.run(
                options,
                (how, out) -> Native.ff_solve_curve(self, upTo, epsilon, how, out),
                Native::ff_curve_destroy,
                curve -> new Curve(self, version, options.algorithm, curve)));
  }

  /**
   * Solves Firefighter to within 1% with each vertex as the only source.
   *
   * @return the worst sources first
   */
  public Ranking rank() {
    return rank(null, EPSILON, SolveOptions.DEFAULTS);
  }

  /**
   * Solves Firefighter with each of some vertices as the only source. See {@link #edgeDirection}.
   *
   * @param sources null for all
   * @param epsilon the tolerance, in [0, 1)
   * @param options the time limit is for the whole; progress has the finished rows as its objective
   *     and all rows as its bound
   * @return the worst sources first
   */
  public Ranking rank(int[] sources, double epsilon, SolveOptions options) {
    return rank(sources, sources == null, epsilon, options);
  }

  /**
   * Ranks a {@link #sample}, which estimates the surviving rate of all vertices.
   *
   * @param count at most that of the vertices
   * @param seed the same gives the same sample
   * @param epsilon the tolerance, in [0, 1)
   * @param options as for {@link #rank(int[], double, SolveOptions)}
   * @return with a confidence interval
   */
  public Ranking rankSample(int count, int seed, double epsilon, SolveOptions options) {
    return rank(sample(count, seed), true, epsilon, options);
  }

  private Ranking rank(int[] sources, boolean isSample, double epsilon, SolveOptions options) {
    int count = sources == null ? 0 : sources.length;
    return handle.read(
        self ->
            Solver.run(
                options,
                (how, out) -> Native.ff_rank(self, count, sources, epsilon, how, out),
                Native::ff_ranking_destroy,
                rows -> new Ranking(self, version, options.algorithm, isSample, rows)));
  }

  /**
   * Draws vertices to rank.
   *
   * @param count at most that of the vertices
   * @param seed the same gives the same sample
   * @return distinct vertices
   */
  public int[] sample(int count, int seed) {
    return fill(self -> count, (self, size, out) -> Native.ff_instance_sample(self, size, seed, out));
  }

  /**
   * Works on a thread of its own, as in {@code async(Instance::rank)}. The work gets a {@link #copy},
   * so this instance may be changed or closed at once.
   *
   * @param <T> the kind of result
   * @param work such as a solve, a curve or a ranking
   * @return a future whose cancel or timeout stops the work; a {@link CancelToken} keeps its result
   */
  public <T> CompletableFuture<T> async(Function<? super Instance, ? extends T> work) {
    Objects.requireNonNull(work);
    Instance copy = copy();
    CompletableFuture<T> future = new CompletableFuture<>();
    Runnable task =
        () -> {
          try (copy) {
            future.complete(work.apply(copy));
          } catch (Throwable failure) {
            future.completeExceptionally(failure);
          }
        };
    Thread worker = new Thread(task, "firefighter");
    worker.setDaemon(true);
    worker.start();
    future.whenComplete(
        (result, failure) -> {
          if (failure != null && Thread.currentThread() != worker) {
            worker.interrupt();
          }
        });
    return future;
  }

  /**
   * Reduces to one firefighter a step, with the same optimum in both problems.
   *
   * @return a reduction for the caller to close
   */
  public Reduction reduceToUnitBudgets() {
    return handle.read(self -> new Reduction(out -> Native.ff_reduce_to_unit_budgets(self, out)));
  }

  /**
   * Reduces to weight 1 everywhere. A plan that saves a share alpha of the reduced optimum maps
   * back to one that saves (1 - delta) alpha of the original optimum.
   *
   * @param delta in (0, 1)
   * @param alpha in (0, 1]
   * @return a reduction for the caller to close
   */
  public Reduction reduceToUnitWeights(double delta, double alpha) {
    return handle.read(
        self -> new Reduction(out -> Native.ff_reduce_to_unit_weights(self, delta, alpha, out)));
  }

  /**
   * Frees the native memory. Calls that are running end normally, and the last of them frees it.
   * Closing twice is harmless.
   */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  public String toString() {
    try {
      int edges = handle.read(Native::ff_instance_edge_count);
      return "Instance[" + direction() + ", vertices=" + vertexCount() + ", edges=" + edges + "]";
    } catch (IllegalStateException closed) {
      return "Instance[closed]";
    }
  }
}
