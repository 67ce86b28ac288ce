package org.libfirefighter;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One vertex protected, or one edge closed, at one step. Names and times play no part in equality. */
public final class Move {
  static final int NO_TAIL = -1;

  private final int step;
  private final int tail;
  private final int vertex;
  private final String tailName;
  private final String name;
  private final Timescale timescale;
  private final double time;

  /**
   * Creates a move that protects a vertex.
   *
   * @param step when to protect, from 1; against many fires, 0
   * @param vertex what to protect
   */
  public Move(int step, int vertex) {
    this(step, NO_TAIL, vertex, null, null, Timescale.STEPS, Double.NaN);
  }

  Move(
      int step, int tail, int vertex, String tailName, String name, Timescale timescale,
      double time) {
    this.step = step;
    this.tail = tail;
    this.vertex = vertex;
    this.tailName = tailName;
    this.name = name;
    this.timescale = timescale;
    this.time = time;
  }

  /**
   * Creates a move that closes an edge.
   *
   * @param step when to close, from 1; against many fires, 0
   * @param edge what to close; its head is the move's {@link #vertex}
   */
  public Move(int step, Edge edge) {
    this(step, edge.tail(), edge.head(), null, null, Timescale.STEPS, Double.NaN);
  }

  /**
   * Tells when the move is made.
   *
   * @return the step, from 1; against many fires, 0
   */
  public int step() {
    return step;
  }

  /**
   * Tells when the move is made in real time.
   *
   * @return in the instance's {@link Timescale}; empty for a move that did not come from one
   */
  public OptionalDouble time() {
    return Marshal.optional(time);
  }

  /**
   * Gives the {@link #time} as a date.
   *
   * @return empty unless the instance has {@link Timescale#DATES}
   */
  public Optional<Instant> instant() {
    return Marshal.instant(timescale, time);
  }

  /**
   * Tells what is protected, or where the closed edge ends.
   *
   * @return the number of the vertex
   */
  public int vertex() {
    return vertex;
  }

  /**
   * Names the {@link #vertex}.
   *
   * @return as {@link Instance#vertexName}; the number for a move that did not come from an instance
   */
  public String name() {
    return Marshal.name(name, vertex);
  }

  /**
   * Tells where the closed edge starts.
   *
   * @return empty for a move that protects a vertex
   */
  public OptionalInt tail() {
    return tail == NO_TAIL ? OptionalInt.empty() : OptionalInt.of(tail);
  }

  /**
   * Names the {@link #tail}.
   *
   * @return as {@link #name}; empty for a move that protects a vertex
   */
  public Optional<String> tailName() {
    return tail == NO_TAIL ? Optional.empty() : Optional.of(Marshal.name(tailName, tail));
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Move)) {
      return false;
    }
    Move move = (Move) other;
    return move.step == step && move.tail == tail && move.vertex == vertex;
  }

  @Override
  public int hashCode() {
    return 31 * step + vertex + 961 * (tail - NO_TAIL);
  }

  @Override
  public String toString() {
    String what = tailName().map(from -> ", from=" + from + ", to=").orElse(", vertex=") + name();
    String when = instant().map(Instant::toString).orElse(Double.toString(time));
    return "Move[step=" + step + what + (timescale == Timescale.STEPS ? "" : ", time=" + when) + "]";
  }
}
