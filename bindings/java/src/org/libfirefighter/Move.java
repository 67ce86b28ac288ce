package org.libfirefighter;

/** One vertex protected at one step. */
public final class Move {
  private final int step;
  private final int vertex;
  private final String name;

  /**
   * Creates a move.
   *
   * @param step when to protect, from 1
   * @param vertex what to protect
   */
  public Move(int step, int vertex) {
    this(step, vertex, null);
  }

  Move(int step, int vertex, String name) {
    this.step = step;
    this.vertex = vertex;
    this.name = name;
  }

  /**
   * Tells when the vertex is protected.
   *
   * @return the step, from 1
   */
  public int step() {
    return step;
  }

  /**
   * Tells what is protected.
   *
   * @return the number of the vertex
   */
  public int vertex() {
    return vertex;
  }

  /**
   * Names what is protected. The name plays no part in {@link #equals}.
   *
   * @return as {@link Instance#vertexName}; the number for a move made by the constructor
   */
  public String name() {
    return name != null ? name : Integer.toString(vertex);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Move && ((Move) other).step == step && ((Move) other).vertex == vertex;
  }

  @Override
  public int hashCode() {
    return 31 * step + vertex;
  }

  @Override
  public String toString() {
    return "Move[step=" + step + ", vertex=" + vertex + "]";
  }
}
