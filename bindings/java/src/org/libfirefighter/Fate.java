package org.libfirefighter;

/** What becomes of a vertex under a plan. Each fate has a step. */
public enum Fate {
  /** It burns at that step, which is 0 for a source. */
  BURNT,
  /** It is protected at that step, which is 0 if it was from the start. */
  PROTECTED,
  /** A protected vertex cuts it off from the fire at that step. */
  SAVED,
  /** It is never in danger, and the step is -1. */
  UNREACHED,
  /** A fate that only a newer native library knows. */
  UNKNOWN
}
