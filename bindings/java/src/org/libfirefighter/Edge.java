package org.libfirefighter;

/** An edge, by its ends. {@link Instance#findEdge} makes one from names. */
public final class Edge {
  private final int tail;
  private final int head;

  /**
   * Creates an edge.
   *
   * @param tail where it starts, or one end
   * @param head where it ends, or the other
   */
  public Edge(int tail, int head) {
    if (tail < 0) {
      throw Marshal.invalid(ErrorKind.UNKNOWN_VERTEX, "the tail " + tail + " is negative");
    }
    this.tail = tail;
    this.head = head;
  }

  /**
   * Tells where it starts.
   *
   * @return the number of the vertex
   */
  public int tail() {
    return tail;
  }

  /**
   * Tells where it ends.
   *
   * @return the number of the vertex
   */
  public int head() {
    return head;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Edge && ((Edge) other).tail == tail && ((Edge) other).head == head;
  }

  @Override
  public int hashCode() {
    return 31 * tail + head;
  }

  @Override
  public String toString() {
    return "Edge[tail=" + tail + ", head=" + head + "]";
  }
}
