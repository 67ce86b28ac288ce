package org.libfirefighter;

/** Why a solve ended. */
public enum Termination {
  /** A reason that only a newer native library knows. */
  UNKNOWN,
  /** The objective meets the bound. */
  OPTIMAL,
  /** The objective is at least (1 - epsilon) times the bound. */
  WITHIN_TOLERANCE,
  /** The algorithm ended with a wider gap. */
  APPROXIMATE,
  /** The time limit passed. The plan is the best so far. */
  TIME_LIMIT,
  /** A {@link CancelToken} or an interrupt stopped the solve. The plan is the best so far. */
  CANCELLED,
  /** No number of firefighters saves every target. */
  INFEASIBLE
}
