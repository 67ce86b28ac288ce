package org.libfirefighter;

/** The format of a file that holds an instance. */
public enum Format {
  /** Recognised from the content. */
  AUTO,
  /** A delimited table: an edge list, or a column of parents. */
  TABLE,
  /** Newick. */
  NEWICK,
  /** GraphML. */
  GRAPHML,
  /** GML. */
  GML,
  /** The node-link JSON of networkx. */
  NODE_LINK
}
