package trifree.compare.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
  private final List<int[]> orders = new ArrayList<>();
  private final long[] previous;
  private boolean started;

  Ordering(Query query) {
    DegreeSequence degrees = query.degrees();
    previous = new long[query.order()];
    orders.add(IntStream.range(0, query.order()).toArray());
    if (query.labeling() != Labeling.LABELED) {
      orders.add(
          IntStream.range(0, query.order())
              .boxed()
              .sorted(
                  Comparator.<Integer, Boolean>comparing(v -> v >= degrees.leftSide())
                      .thenComparing(v -> -degrees.degree(v)))
              .mapToInt(v -> v)
              .toArray());
    }
  }

  /** Whether a graph follows the last one in an order that the stream has kept longest. */
  boolean follows(long[] rows) {
    if (!started) {
      return true;
    }
    if (orders.size() == 2 && ascends(rows, orders.get(0)) != ascends(rows, orders.get(1))) {
      orders.remove(ascends(rows, orders.get(0)) ? 1 : 0);
    }
    return ascends(rows, orders.get(0));
  }

  /** The graph with the first pair that only one of the two has comes first. */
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
