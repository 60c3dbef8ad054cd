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
  /** A graph, one edge a line, or in the format of Matrix Market or DIMACS. */
  EDGES,
  /** One graph a line, each giving its degree sequence. */
  GRAPHS
}
