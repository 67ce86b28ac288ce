package org.libfirefighter;

/** How to solve, and with which guarantee. */
public enum Algorithm {
  /** Within epsilon; for RMFC at most 12 times the optimum. */
  AUTO,
  /** A proven optimum, however long it takes. */
  EXACT,
  /** Half the optimum; for RMFC no guarantee. */
  GREEDY,
  /** Firefighter only: 1 - 1/e of the optimum. */
  LP_ROUNDING,
  /** The published PTAS or 12-approximation. */
  PAPER,
  /** Dynamic programming: within epsilon; for RMFC at most twice the optimum. */
  DP,
  /** RMFC only: O(log* n) times the optimum. */
  LOG_STAR,
  /** RMFC only: the paper's enumeration, run to its end; at most 12 times the optimum. */
  ENUM
}
