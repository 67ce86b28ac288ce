package org.libfirefighter;

/** One vertex protected at one step. */
public final class Move {
  private final int step;
  private final int vertex;

  /**
   * Creates a move.
   *
   * @param step when to protect, from 1
   * @param vertex what to protect
   */
  public Move(int step, int vertex) {
    this.step = step;
    this.vertex = vertex;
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
