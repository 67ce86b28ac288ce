package org.libfirefighter;

/** The form of a {@link Result} as text. Each result says which it has. */
public enum Form {
  /** A table. */
  CSV,
  /** With all that the result claims. */
  JSON,
  /** A row for each vertex, with its fate under a plan or its chances of burning. */
  FATES_CSV,
  /** The same rows as JSON. */
  FATES_JSON,
  /** A picture, which Graphviz's {@code dot} turns into any format. */
  DOT,
  /** A picture that needs no Graphviz. */
  SVG
}
