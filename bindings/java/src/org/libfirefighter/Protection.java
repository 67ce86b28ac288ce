package org.libfirefighter;

/** What a move does. */
public enum Protection {
  /** It protects a vertex. */
  VERTICES,
  /** It closes an edge, both ways if that has no direction, before the fire has crossed it. */
  EDGES
}
