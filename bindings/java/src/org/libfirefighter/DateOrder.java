package org.libfirefighter;

/** How to read a date such as 3/4/2020. */
public enum DateOrder {
  /** As the other dates of the column show. */
  AUTO,
  /** It is in April. */
  DAY_FIRST,
  /** It is in March. */
  MONTH_FIRST
}
