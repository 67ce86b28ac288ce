package org.libfirefighter;

/** A list of vertices or edges that an instance has. */
public enum Role {
  /** The vertices at which the fire starts. */
  SOURCES,
  /** The vertices that RMFC must save. */
  TARGETS,
  /** Vertices and edges that are out of the fire's reach from the start, at no cost. */
  PROTECTED,
  /** Moves may protect only these. */
  PROTECTABLE,
  /** Moves may protect all but these. An instance has this list or the last, not both. */
  UNPROTECTABLE
}
