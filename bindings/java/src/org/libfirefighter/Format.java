package org.libfirefighter;

/** The format of a file that holds an instance. */
public enum Format {
  /** Recognised from the content. */
  AUTO,
  /** A delimited table: an edge list, or a column of parents. */
  TABLE,
  /** Newick, or NEXUS. */
  NEWICK,
  /** GraphML. */
  GRAPHML,
  /** GML. */
  GML,
  /** JSON: node-link, nested or records. */
  NODE_LINK,
  /** Each row is a vertex and then its neighbours. */
  ADJACENCY_LIST
}
