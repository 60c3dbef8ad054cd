package trifree.core;

/** How the graphs of a stream are written. */
public enum GraphEncoding {
  /** Whichever of the others the stream shows. Each line may be of another kind. */
  AUTO,
  /** nauty's graph6. */
  GRAPH6,
  /** nauty's sparse6, whole or incremental. */
  SPARSE6,
  /** One graph a line, as in {@code 0-1 1-2 2-3}. */
  EDGES,
  /** One JSON object a line, with {@code edges}, {@code graph6} or {@code sparse6}. */
  JSON,
  /** Rows of 0 and 1: the biadjacency matrix for two sides, and otherwise the adjacency matrix. */
  MATRIX,
  /** GENREG's binary shortcode for regular graphs. */
  SHORTCODE
}
