package trifree.compare.read;

/** What a file of degrees holds. */
public enum ReadAs {
  /** Whatever its header, comment or syntax shows. */
  AUTO,
  /** One sequence a line. */
  SEQUENCES,
  /** One sequence, over any number of lines. */
  DEGREES,
  /** One sequence, after a first number that gives its length. */
  COUNTED,
  /** Rows of a degree and how many vertices have it. The degrees are sorted descending. */
  HISTOGRAM,
  /**
   * A graph, one edge a line, or in any format that has a banner, such as Matrix Market or DIMACS.
   */
  EDGES,
  /** One graph a line, each giving its degree sequence. */
  GRAPHS,
  /** A symmetric matrix: a graph. */
  ADJACENCY,
  /** Any matrix: two sides, with the rows on the left. */
  BIADJACENCY,
  /** An edge list whose two columns are two sides, even where they share a name. */
  TWO_MODE,
  /** A vertex and its neighbours on each line. */
  ADJLIST,
  /** A sparse matrix in MacKay's format: two sides, with the rows on the left. */
  ALIST,
  /** A network of Pajek. A two-mode one has two sides. */
  PAJEK,
  /** A graph in GML. */
  GML,
  /** A graph in GraphML. */
  GRAPHML,
  /** Row i lists the neighbours of vertex i, and not i itself. They count from 0 or from 1. */
  NEIGHBOURS
}
