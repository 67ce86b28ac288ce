package org.libfirefighter;

import java.nio.file.Path;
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
    change(self -> Native.ff_instance_set_sources(self, vertices.length, vertices));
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
