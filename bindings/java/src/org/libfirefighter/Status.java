package org.libfirefighter;

/** The kind of a {@link FirefighterException}. */
public enum Status {
  /** Success, which no exception carries. */
  OK,
  /** A bad argument, or bad content in a file. */
  INVALID_ARGUMENT,
  /** A file cannot be opened or read. */
  IO_ERROR,
  /** A plan breaks the rules of the game. */
  ILLEGAL_PLAN,
  /** The input is beyond a documented size, which the message names. */
  LIMIT_EXCEEDED,
  /** Native memory ran out. */
  OUT_OF_MEMORY,
  /** A fault of the library or of GLPK. */
  INTERNAL_ERROR,
  /** Not for this kind of instance, or not in this {@link Form}. */
  UNSUPPORTED
}
