package org.libfirefighter;

import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;

/** The part of {@link Instance} that tells of its graph, names and times. */
abstract class InstanceGraph {
  final Handle handle;

  InstanceGraph(Consumer<long[]> create) {
    handle = new Handle("Instance", create, Native::ff_instance_destroy);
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
   * Counts the recorded fires.
   *
   * @return 0 for an instance that has none, such as one with sampled fires
   */
  public int fireCount() {
    return handle.read(Native::ff_instance_fire_count);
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
   * Tells whether a fire from other sources, as in {@link Instance#rank()}, keeps to the direction of the
   * edges. An instance has the direction that it was made with, and else none.
   *
   * @return {@link Direction#DIRECTED} or {@link Direction#UNDIRECTED}, also for a forest
   */
  public Direction edgeDirection() {
    return handle.read(Native::ff_instance_edge_direction);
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
   * Turns a time, such as the {@link #start} or that of a fate, into a date.
   *
   * @param time of this instance
   * @return empty unless it is finite and the instance has {@link Timescale#DATES}
   */
  public Optional<Instant> toInstant(double time) {
    return Marshal.instant(timescale(), time);
  }

  /**
   * Turns a date into a time of this instance, which must have {@link Timescale#DATES}.
   *
   * @param instant the date
   * @return the inverse of {@link #toInstant}
   */
  public double toTime(Instant instant) {
    if (timescale() != Timescale.DATES) {
      throw Marshal.invalid("the instance has no dates, so " + instant + " is none of its times");
    }
    return instant.getEpochSecond() + instant.getNano() / 1e9;
  }

  /**
   * Reads a time as {@link ReadOptions.Builder#horizon} does.
   *
   * @param text such as "10", "+30" or, with dates, "2020-03-09"
   * @return a time of this instance
   */
  public double parseTime(String text) {
    return parse(text, 0);
  }

  /**
   * Reads a length of time as {@link ReadOptions.Builder#stepLength} does.
   *
   * @param text such as "2.5" or, with dates, "12h"
   * @return in the unit of this instance
   */
  public double parseLength(String text) {
    return parse(text, 1);
  }

  private double parse(String text, int isLength) {
    double[] time = {0};
    handle.use(self -> Native.ff_instance_parse_time(self, text, isLength, time));
    return time[0];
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
    return Marshal.name(handle.read(self -> Native.ff_instance_vertex_name(self, vertex)), vertex);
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
   * Finds vertices by their names, as in {@code setSources(findVertices("Ada", "Ben"))}.
   *
   * @param names as for {@link #findVertex}
   * @return the number of each
   */
  public int[] findVertices(String... names) {
    return Arrays.stream(names).mapToInt(this::findVertex).toArray();
  }

  /**
   * Finds the ends of an edge. The call that takes it checks that they are joined.
   *
   * @param tail as for {@link #findVertex}
   * @param head the other name
   * @return the edge
   */
  public Edge findEdge(String tail, String head) {
    return new Edge(findVertex(tail), findVertex(head));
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

  int[] fill(LongToIntFunction count, Getter getter) {
    return handle.read(
        self -> {
          int[] values = new int[count.applyAsInt(self)];
          getter.get(self, values.length, values);
          return values;
        });
  }

  /** An ff_instance_get_* function. */
  interface Getter {
    void get(long instance, int capacity, int[] values);
  }
}
