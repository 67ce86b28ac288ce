package org.libfirefighter;

/** How edges carry the fire. */
public enum Direction {
  /** As in {@link Instance#fromEdges}, which refuses what is no forest. */
  FOREST,
  /** For reading: so too in a forest, and otherwise as the file says. */
  AUTO,
  /** Both ways. */
  UNDIRECTED,
  /** From tail to head. */
  DIRECTED
}
