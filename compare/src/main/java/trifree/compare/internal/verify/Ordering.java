package trifree.compare.internal.verify;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/**
 * Follows whether graphs with equally many edges ascend in lexicographic order. Up to isomorphism
 * there is a second order, that of our own list: the same, with each side's vertices sorted by
 * descending degree. A stream may keep to either.
 */
final class Ordering {
  private boolean typedOrder = true;
  private int @Nullable [] sortedOrder;
  private final long[] previous;
  private boolean started;

  Ordering(Query query) {
    DegreeSequence degrees = query.degrees();
    previous = new long[query.order()];

    if (query.labeling() != Labeling.LABELED) {
      sortedOrder =
          IntStream.range(0, query.order())
              .boxed()
              .sorted(
                  Comparator.<Integer, Boolean>comparing(v -> v >= degrees.leftSide())
                      .thenComparing(v -> -degrees.degree(v)))
              .mapToInt(v -> v)
              .toArray();
    }
  }

  /** Whether a graph follows the last one in an order that the stream has kept longest. */
  boolean follows(long[] rows) {
    if (!started) {
      return true;
    }
    boolean asTyped = typedOrder && ascends(rows);
    boolean asSorted = sortedOrder != null && ascends(rows, sortedOrder);
    if (asTyped != asSorted) {
      typedOrder = asTyped;
      sortedOrder = asSorted ? sortedOrder : null;
    }
    return asTyped || asSorted;
  }

  /** The graph with the first pair that only one of the two has comes first. */
  private boolean ascends(long[] rows) {
    for (int u = 0; u < rows.length; u++) {
      if (rows[u] != previous[u]) {
        return (previous[u] & Long.lowestOneBit(rows[u] ^ previous[u])) != 0;
      }
    }
    return false;
  }

  private boolean ascends(long[] rows, int[] vertices) {
    for (int u : vertices) {
      long different = rows[u] ^ previous[u];
      if (different != 0) {
        int i = 0;
        while (!Bits.has(different, vertices[i])) {
          i++;
        }
        return Bits.has(previous[u], vertices[i]);
      }
    }
    return false;
  }

  void moveTo(long[] rows) {
    System.arraycopy(rows, 0, previous, 0, rows.length);
    started = true;
  }

  Graph last() {
    return Graph.ofRows(previous);
  }
}
