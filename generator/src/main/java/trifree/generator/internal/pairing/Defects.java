package trifree.generator.internal.pairing;

import trifree.core.Deadline;
import trifree.core.Query;

/**
 * Counts the repeated edges, and the subgraphs that a kind of graph forbids. The sum of {@link
 * #closedBy} over the edges must not depend on the order in which they are added.
 */
interface Defects {
  /** Up to this order a row of bits is quicker than a list of neighbours. */
  int MOST_ROWS = 1024;

  int UNKNOWN = Integer.MIN_VALUE;

  /**
   * What a loop counts, and a repeated edge where copies close no further triangles. At 1 a crowded
   * vertex hides its triangles in such edges, which cooling is slow to undo.
   */
  int REPEAT = 2;

  /** How many defects one more edge between two different vertices would complete. */
  long closedBy(int u, int v);

  /**
   * By how much the defects, loops included, would rise if the edges uv and xy became uy and xv, or
   * {@link #UNKNOWN} if only trying can tell. Here u is not x, and v is not y.
   */
  default int rise(int u, int v, int x, int y) {
    return UNKNOWN;
  }

  /** Learns that an edge between different vertices was added. */
  default void added(int u, int v) {}

  /** Learns that one was removed. */
  default void removed(int u, int v) {}

  static Defects of(Query query, Stubs stubs, Deadline deadline) {
    if (query.girth() > 4) {
      // Between given sides no cycle is odd, so an even girth forbids no more than the odd one
      // below.
      return new ShortCycles(
          stubs,
          query.degrees().leftSide() > 0 ? (query.girth() - 1) | 1 : query.girth(),
          deadline);
    }
    if (query.forbiddenClique() == 0 || Bipartition.isNeeded(query)) {
      return stubs::multiplicity;
    }
    if (query.forbiddenClique() > 3) {
      return new Cliques(stubs, query.forbiddenClique(), deadline);
    }
    return stubs.order <= MOST_ROWS ? new TrianglesInRows(stubs) : new TrianglesInLists(stubs);
  }
}
