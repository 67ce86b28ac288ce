package org.libfirefighter;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The part of {@link Instance} that changes what is asked of the graph. */
abstract class InstanceSettings extends InstanceGraph {
  /** Replaced by each change and shared by copies, so that a result can tell what it is about. */
  volatile Object version = new Object();

  InstanceSettings(Consumer<long[]> create) {
    super(create);
  }

  private void change(LongConsumer call) {
    handle.change(
        self -> {
          call.accept(self);
          version = new Object();
        });
  }

  /**
   * Starts the fire elsewhere, at the time of the first ignition. See {@link #edgeDirection}.
   *
   * @param vertices at least one
   */
  public void setSources(int... vertices) {
    setList(Role.SOURCES, vertices);
  }

  /**
   * Sets B(t) for Firefighter, which is also a(t) for RMFC. The default is 1.
   *
   * @param budgets for steps 1, 2, ...; the last repeats, and zeros are allowed
   */
  public void setBudgets(int... budgets) {
    change(self -> Native.ff_instance_set_budgets(self, budgets.length, budgets));
  }

  /**
   * Names the targets.
   *
   * @param vertices those that RMFC must save, possibly none
   */
  public void setTargets(int... vertices) {
    change(self -> Native.ff_instance_set_targets(self, vertices.length, vertices));
  }

  /**
   * Sets the targets from a file.
   *
   * @param path a file of vertex names
   */
  public void readTargets(Path path) {
    change(self -> Native.ff_instance_read_targets(self, Marshal.path(path)));
  }

  /** Restores the default targets: the leaves that the fire can spread to in a forest. */
  public void resetTargets() {
    change(Native::ff_instance_reset_targets);
  }

  /**
   * Replaces the weights.
   *
   * @param weights the finite, non-negative weight of each vertex
   */
  public void setWeights(double... weights) {
    change(self -> Native.ff_instance_set_weights(self, weights.length, weights));
  }

  /**
   * Names the vertices. Messages then use the names.
   *
   * @param names a distinct, non-empty name for each vertex
   */
  public void setNames(String... names) {
    change(self -> Native.ff_instance_set_names(self, names.length, names));
  }

  /**
   * Chooses the {@link #edgeDirection} of a forest. Directed edges lead away from its sources.
   *
   * @param direction {@link Direction#DIRECTED} or {@link Direction#UNDIRECTED}
   * @throws FirefighterException with {@link Status#UNSUPPORTED} for a change to anything but a
   *     forest that burns whole
   */
  public void setEdgeDirection(Direction direction) {
    change(self -> Native.ff_instance_set_edge_direction(self, direction));
  }

  /**
   * Chooses what a move does. Do so before setting the lists of what it may protect.
   *
   * @param protection by default {@link Protection#VERTICES}
   */
  public void setProtection(Protection protection) {
    change(self -> Native.ff_instance_set_protection(self, protection));
  }

  /**
   * Replaces a list with vertices.
   *
   * @param role which list
   * @param vertices possibly none
   */
  public void setList(Role role, int... vertices) {
    setList(role, List.of(), vertices);
  }

  /**
   * Replaces a list with edges.
   *
   * @param role which list
   * @param edges possibly none
   * @param vertices those that {@link Role#PROTECTED} is to hold beside them
   */
  public void setList(Role role, List<Edge> edges, int... vertices) {
    int[] heads = Arrays.copyOf(vertices, vertices.length + edges.size());
    int[] tails = new int[heads.length];
    Arrays.fill(tails, Move.NO_TAIL);
    int next = vertices.length;
    for (Edge edge : edges) {
      tails[next] = edge.tail();
      heads[next++] = edge.head();
    }
    change(self -> Native.ff_instance_set_list(self, role, heads.length, tails, heads));
  }

  /**
   * Replaces a list from a file.
   *
   * @param role which list
   * @param path a file of vertex names, or of pairs of them
   */
  public void readList(Role role, Path path) {
    change(self -> Native.ff_instance_read_list(self, role, Marshal.path(path)));
  }

  /**
   * Makes protection only delay the fire: a protected vertex burns and passes it on later, and a
   * closed edge takes longer. It needs a horizon, and leaves a forest the algorithms of a network.
   *
   * @param length the delay, as from {@link #parseLength}; by default infinite
   */
  public void setHolds(double length) {
    change(self -> Native.ff_instance_set_holds(self, length));
  }

  /**
   * Lets firefighters come at given times, in place of the budgets. Step t is then the t-th time.
   *
   * @param counts how many come at each time, as from {@link #toTime}; none before the start
   */
  public void setReleases(Map<? extends Number, Integer> counts) {
    double[] times = counts.keySet().stream().mapToDouble(Number::doubleValue).toArray();
    int[] sizes = counts.keySet().stream().mapToInt(counts::get).toArray();
    change(self -> Native.ff_instance_set_releases(self, times.length, times, sizes));
  }

  /**
   * Sets what a plan for many fires may cost.
   *
   * @param budget finite and not negative; by default 1, and for a forecast the plan's own
   */
  public void setTotalBudget(double budget) {
    change(self -> Native.ff_instance_set_total_budget(self, budget));
  }

  /**
   * Sets what it costs to protect vertices against many fires.
   *
   * @param vertices no others can be protected; with none, all cost 1 again
   * @param costs one for each, not negative
   */
  public void setCosts(int[] vertices, double... costs) {
    Marshal.checkSameCount(costs.length, "costs", vertices.length, "vertices");
    change(self -> Native.ff_instance_set_costs(self, costs.length, null, vertices, costs));
  }

  /**
   * Sets what it costs to close edges against many fires, under {@link Protection#EDGES}.
   *
   * @param edges no others can be closed; with none, all cost 1 again
   * @param costs one for each, not negative
   */
  public void setCosts(List<Edge> edges, double... costs) {
    Edge[] snapshot = edges.toArray(new Edge[0]);
    Marshal.checkSameCount(costs.length, "costs", snapshot.length, "edges");
    int[] tails = Arrays.stream(snapshot).mapToInt(Edge::tail).toArray();
    int[] heads = Arrays.stream(snapshot).mapToInt(Edge::head).toArray();
    change(self -> Native.ff_instance_set_costs(self, costs.length, tails, heads, costs));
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
}
