package org.libfirefighter;

/** What an instance's times are in. */
public enum Timescale {
  /** No real time: each edge takes one step. */
  STEPS,
  /** The unit of the delays or times. */
  NUMBERS,
  /** Seconds, from 1970-01-01 00:00 UTC. */
  DATES
}
