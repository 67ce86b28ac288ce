package org.libfirefighter;

/** The problem that a plan or a list of prices belongs to. */
public enum Problem {
  /** Not stated. */
  UNKNOWN,
  /** Save the most weight. */
  FIREFIGHTER,
  /** Save every target with the fewest firefighters a step. */
  RMFC,
  /** Save the most weight on average, with one plan for many fires. */
  PREVENTION
}
