package org.libfirefighter;

/** Whether a table has a header row. */
public enum Header {
  /** Recognised from the content. */
  AUTO,
  /** A row names the columns. */
  PRESENT,
  /** Every row is data. */
  ABSENT
}
