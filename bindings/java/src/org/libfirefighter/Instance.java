package org.libfirefighter;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;

/**
 * A forest or a network, with its sources, weights, names, budgets and targets.
 *
 * <p>Many threads may query and solve one instance at once. A change during another call, and any
 * use after {@link #close}, throw {@link IllegalStateException}.
 *
 * <p>{@link Thread#interrupt} cancels a solve, which returns its best plan so far and leaves the
 * thread's interrupt status set. Wherever a file is read, the path "-" is standard input.
 */
public final class Instance implements AutoCloseable {
  private static final double EPSILON = 0.01;

  private final Handle handle;

  Instance(Consumer<long[]> create) {
    handle = new Handle("Instance", create, Native::ff_instance_destroy);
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
    if (weights.length != parents.length) {
      throw Marshal.invalid(weights.length + " weights for " + parents.length + " vertices");
    }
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

  private static void checkEdges(int vertexCount, int[] tails, int[] heads) {
    if (vertexCount < 0) {
      throw Marshal.invalid("the vertex count " + vertexCount + " is negative");
    }
    if (tails.length != heads.length) {
      throw Marshal.invalid(tails.length + " tails for " + heads.length + " heads");
    }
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
    return handle.read(self -> new Instance(out -> Native.ff_instance_copy(self, out)));
  }

  /**
   * Sets B(t) for Firefighter, which is also a(t) for RMFC. The default is 1.
   *
   * @param budgets for steps 1, 2, ...; the last repeats, and zeros are allowed
   */
  public void setBudgets(int... budgets) {
    handle.change(self -> Native.ff_instance_set_budgets(self, budgets.length, budgets));
  }

  /**
   * Names the targets.
   *
   * @param vertices those that RMFC must save, possibly none
   */
  public void setTargets(int... vertices) {
    handle.change(self -> Native.ff_instance_set_targets(self, vertices.length, vertices));
  }

  /**
   * Sets the targets from a file.
   *
   * @param path a file of vertex names
   */
  public void readTargets(Path path) {
    handle.change(self -> Native.ff_instance_read_targets(self, Marshal.path(path)));
  }

  /** Restores the default targets: the leaves that the fire can spread to in a forest. */
  public void resetTargets() {
    handle.change(Native::ff_instance_reset_targets);
  }

  /**
   * Replaces the weights.
   *
   * @param weights the finite, non-negative weight of each vertex
   */
  public void setWeights(double... weights) {
    handle.change(self -> Native.ff_instance_set_weights(self, weights.length, weights));
  }

  /**
   * Names the vertices. Messages then use the names.
   *
   * @param names a distinct, non-empty name for each vertex
   */
  public void setNames(String... names) {
    handle.change(self -> Native.ff_instance_set_names(self, names.length, names));
  }

  /**
   * Counts the vertices.
   *
   * @return at least 1
   */
  public int vertexCount() {
    return handle.read(Native::ff_instance_vertex_count);
  }

  /**
   * Tells how the edges carry the fire.
   *
   * @return {@link Direction#FOREST} if it reaches only trees, with one source in each
   */
  public Direction direction() {
    return handle.read(Native::ff_instance_direction);
  }

  /**
   * Tells whether a fire from other sources, as in {@link #rank()}, keeps to the direction of the
   * edges. An instance has the direction that it was made with, and else none.
   *
   * @return {@link Direction#DIRECTED} or {@link Direction#UNDIRECTED}, also for a forest
   */
  public Direction edgeDirection() {
    return handle.read(Native::ff_instance_edge_direction);
  }

  /**
   * Chooses the {@link #edgeDirection} of a forest. Directed edges lead away from its sources.
   *
   * @param direction {@link Direction#DIRECTED} or {@link Direction#UNDIRECTED}
   * @throws FirefighterException with {@link Status#UNSUPPORTED} for a change to anything but a
   *     forest that burns whole
   */
  public void setEdgeDirection(Direction direction) {
    handle.change(self -> Native.ff_instance_set_edge_direction(self, direction));
  }

  /**
   * Gives one end of each edge. Those of a forest lead away from its sources.
   *
   * @return in the order of {@link #heads}
   */
  public int[] tails() {
    return fill(
        Native::ff_instance_edge_count,
        (self, count, tails) -> Native.ff_instance_get_edges(self, count, tails, null));
  }

  /**
   * Gives the other end of each edge.
   *
   * @return in the order of {@link #tails}
   */
  public int[] heads() {
    return fill(
        Native::ff_instance_edge_count,
        (self, count, heads) -> Native.ff_instance_get_edges(self, count, null, heads));
  }

  /**
   * Gives the places that {@link ReadOptions.Builder#positionColumns} asked for.
   *
   * @return x for each vertex, and then y for each; NaN where there is none
   */
  public double[][] positions() {
    return handle.read(
        self -> {
          double[][] axes = new double[2][Native.ff_instance_vertex_count(self)];
          Native.ff_instance_get_positions(self, axes[0].length, axes[0], axes[1]);
          return axes;
        });
  }

  /**
   * Tells what the times are in.
   *
   * @return {@link Timescale#STEPS} without real time
   */
  public Timescale timescale() {
    return handle.read(Native::ff_instance_timescale);
  }

  /**
   * Tells when step 0 is.
   *
   * @return step t is at this time plus t step lengths
   */
  public double start() {
    return handle.read(Native::ff_instance_start);
  }

  /**
   * Tells how far apart the steps are.
   *
   * @return a time above 0
   */
  public double stepLength() {
    return handle.read(Native::ff_instance_step_length);
  }

  /**
   * Tells up to when the fire counts.
   *
   * @return infinity if there is no horizon
   */
  public double horizon() {
    return handle.read(Native::ff_instance_horizon);
  }

  /**
   * Tells whether the vertices have names.
   *
   * @return false if they go by their numbers
   */
  public boolean hasNames() {
    return handle.read(self -> Native.ff_instance_vertex_name(self, 0) != null);
  }

  /**
   * Gives the name of a vertex.
   *
   * @param vertex its number
   * @return its name, or without names its number in decimal
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public String vertexName(int vertex) {
    Objects.checkIndex(vertex, vertexCount());
    String name = handle.read(self -> Native.ff_instance_vertex_name(self, vertex));
    return name != null ? name : Integer.toString(vertex);
  }

  /**
   * Gives what the file's author sees in place of the name, such as the text of a node in yEd.
   *
   * @param vertex its number
   * @return its label, or else its {@link #vertexName}
   */
  public String vertexLabel(int vertex) {
    String label = handle.read(self -> Native.ff_instance_vertex_label(self, vertex));
    return label != null ? label : vertexName(vertex);
  }

  /**
   * Finds a vertex by its {@link #vertexName}.
   *
   * @param name the name
   * @return the number of the vertex
   * @throws FirefighterException if no vertex has that name
   */
  public int findVertex(String name) {
    return handle.read(
        self -> {
          int[] vertex = {0};
          Native.ff_instance_find_vertex(self, name, vertex);
          return vertex[0];
        });
  }

  /**
   * Tells how the fire spreads when nobody intervenes.
   *
   * @return for each vertex, the one that ignites it, or -1 if none does
   */
  public int[] parents() {
    return fill(
        Native::ff_instance_vertex_count,
        (self, count, parents) -> Native.ff_instance_get_spread(self, count, parents, null));
  }

  /**
   * Tells when the fire arrives when nobody intervenes.
   *
   * @return for each vertex, the step at which it burns: 0 for a source, -1 if it never does
   */
  public int[] burnSteps() {
    return fill(
        Native::ff_instance_vertex_count,
        (self, count, steps) -> Native.ff_instance_get_spread(self, count, null, steps));
  }

  /**
   * Gives the weights.
   *
   * @return one for each vertex
   */
  public double[] weights() {
    return handle.read(
        self -> {
          double[] weights = new double[Native.ff_instance_vertex_count(self)];
          Native.ff_instance_get_weights(self, weights.length, weights);
          return weights;
        });
  }

  /**
   * Gives the budgets.
   *
   * @return those of steps 1, 2, ...; the last repeats
   */
  public int[] budgets() {
    return fill(Native::ff_instance_budget_count, Native::ff_instance_get_budgets);
  }

  /**
   * Gives the targets in force, named or default.
   *
   * @return the vertices in ascending order
   */
  public int[] targets() {
    return fill(Native::ff_instance_target_count, Native::ff_instance_get_targets);
  }

  /**
   * Tells a person how the file was read: its format, columns, sources and weights.
   *
   * @return lines of text, or "" for an instance that came from no file
   */
  public String description() {
    return handle.read(Native::ff_instance_description);
  }

  /**
   * Tells a person what was assumed or left out in reading.
   *
   * @return lines of text, or ""
   */
  public String notices() {
    return handle.read(Native::ff_instance_notices);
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
                self,
                Problem.FIREFIGHTER,
                options,
                (how, out) -> Native.ff_solve_ptas(self, epsilon, how, out)));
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
            Solver.solve(
                self, Problem.RMFC, options, (how, out) -> Native.ff_solve_rmfc(self, how, out)));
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
    int count = sources == null ? 0 : sources.length;
    return handle.read(
        self ->
            Solver.run(
                options,
                (how, out) -> Native.ff_rank(self, count, sources, epsilon, how, out),
                Native::ff_ranking_destroy,
                Ranking::new));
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
   * Plays the plan of a solution, of either problem, under the present budgets.
   *
   * @param solution one of this instance
   * @return what happens to each vertex
   */
  public Replay replay(Solution solution) {
    return replay(solution.moves(), solution.multiplier);
  }

  /**
   * Plays a Firefighter plan.
   *
   * @param moves in any order
   * @return what happens
   */
  public Replay replay(List<Move> moves) {
    return replay(moves, 1);
  }

  /**
   * Plays a plan.
   *
   * @param moves in any order
   * @param multiplier of each step's budget: 1 for Firefighter, B for RMFC
   * @return what happens
   * @throws FirefighterException with {@link Status#ILLEGAL_PLAN} for a move that overspends, comes
   *     too late or repeats a vertex
   */
  public Replay replay(List<Move> moves, int multiplier) {
    return handle.read(self -> new Replay(self, Moves.of(moves), multiplier));
  }

  /**
   * Recomputes a bound in one pass, trusting no solver.
   *
   * @param problem the problem to bound
   * @param prices finite and non-negative, for steps 1, 2, ...; later steps have price 0
   * @return the bound that they prove, rounded to the safe side
   */
  public double boundFromPrices(Problem problem, double... prices) {
    return handle.read(
        self -> {
          double[] bound = {0};
          Native.ff_bound_from_prices(self, problem, prices.length, prices, bound);
          return bound[0];
        });
  }

  /**
   * Reads a plan for this instance.
   *
   * @param path the program's JSON or CSV, or any table of steps and vertex names
   * @return the plan, not yet replayed
   */
  public Plan readPlan(Path path) {
    return handle.read(
        self -> new Plan(self, out -> Native.ff_plan_read_file(self, Marshal.path(path), out)));
  }

  /**
   * Writes a plan as JSON, for {@link #readPlan} and the program's check.
   *
   * @param solution one of this instance, under the present budgets
   * @param path a file of the default file system
   */
  public void writePlan(Solution solution, Path path) {
    handle.read(
        self -> {
          solution.write(self, Marshal.path(path));
          return null;
        });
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

  private int[] fill(LongToIntFunction count, Getter getter) {
    return handle.read(
        self -> {
          int[] values = new int[count.applyAsInt(self)];
          getter.get(self, values.length, values);
          return values;
        });
  }

  /** An ff_instance_get_* function. */
  private interface Getter {
    void get(long instance, int capacity, int[] values);
  }
}
