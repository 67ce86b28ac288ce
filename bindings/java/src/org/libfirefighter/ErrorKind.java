package org.libfirefighter;

/** What is wrong with the input, for a program that can put it right. */
public enum ErrorKind {
  /** None of the others. */
  OTHER,
  /** Nothing says where the fire starts. */
  NO_SOURCE,
  /** The graph is no forest, and was not to be taken as a network. */
  NOT_A_FOREST,
  /** A name or a number is that of no vertex. */
  UNKNOWN_VERTEX,
  /** A file can be read in several ways. */
  AMBIGUOUS,
  /** A file has a known format that is not read. */
  FOREIGN_FORMAT
}
