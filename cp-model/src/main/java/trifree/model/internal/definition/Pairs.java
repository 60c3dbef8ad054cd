package trifree.model.internal.definition;

import static trifree.core.internal.bits.Bits.bit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/** Numbers the pairs of vertices from 0 in lexicographic order: one Boolean of the model each. */
public final class Pairs {
  private final int order;

  public Pairs(int order) {
    this.order = order;
  }

  public int count() {
    return order * (order - 1) / 2;
  }

  public int index(int u, int v) {
    int low = Math.min(u, v);
    return low * (2 * order - low - 1) / 2 + Math.max(u, v) - low - 1;
  }

  /** The Boolean variable of a pair. */
  int variable(int u, int v) {
    return index(u, v) + 1;
  }

  /** The pairs that a vertex is in, but for the one with {@code except}. */
  public int[] row(int v, int except) {
    return IntStream.range(0, order)
        .filter(u -> u != v && u != except)
        .map(u -> index(u, v))
        .toArray();
  }

  /** Visits the pairs inside each set of the given number of vertices; none for 0. */
  public void forEachClique(int size, Deadline deadline, Consumer<int[]> visitor) {
    if (size > 0 && size <= order) {
      extend(new int[size], 0, new int[size * (size - 1) / 2], deadline, visitor);
    }
  }

  private void extend(
      int[] vertices, int at, int[] pairs, Deadline deadline, Consumer<int[]> visitor) {
    if (at == vertices.length) {
      visitor.accept(pairs);
      return;
    }
    deadline.check();
    for (int v = at == 0 ? 0 : vertices[at - 1] + 1; v + vertices.length - at <= order; v++) {
      vertices[at] = v;
      for (int i = 0; i < at; i++) {
        pairs[at * (at - 1) / 2 + i] = index(vertices[i], v);
      }
      extend(vertices, at + 1, pairs, deadline, visitor);
    }
  }

  /**
   * Visits the rows of each vertex and of the next one of its degree, without their own pair. To
   * demand that the first is lexicographically no less than the second keeps a graph of each class.
   * Only vertices of one side that no fixed pair names can swap.
   */
  public void forEachSymmetry(Query query, BiConsumer<int[], int[]> visitor) {
    Map<Integer, Integer> previous = new HashMap<>();
    BitSet named = new BitSet();
    IntStream.concat(Arrays.stream(query.requiredEdges()), Arrays.stream(query.forbiddenEdges()))
        .forEach(named::set);
    for (int v = 0; v < order; v++) {
      if (v == query.degrees().leftSide()) {
        previous.clear();
      }
      Integer u = named.get(v) ? null : previous.put(query.degrees().degree(v), v);
      if (u != null && order > 2) {
        visitor.accept(row(u, v), row(v, u));
      }
    }
  }

  public Graph graph(IntPredicate isEdge) {
    long[] rows = new long[order <= Bits.WIDTH ? order : 0];
    IntStream.Builder ends = IntStream.builder();
    for (int u = 0, pair = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        if (isEdge.test(pair++)) {
          if (rows.length == 0) {
            ends.add(u).add(v);
          } else {
            rows[u] |= bit(v);
            rows[v] |= bit(u);
          }
        }
      }
    }
    return rows.length == 0 ? Graph.ofEdges(order, ends.build().toArray()) : Graph.ofRows(rows);
  }

  /** Whether a solution answers the query. Enumerations filter for connectedness. */
  public static boolean isWanted(Query query, Graph graph) {
    if (!query.connected()) {
      return true;
    }
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    seen.set(0);
    while (!open.isEmpty()) {
      for (int v : graph.neighbours(open.pop())) {
        if (!seen.get(v)) {
          seen.set(v);
          open.push(v);
        }
      }
    }
    return seen.cardinality() == graph.order();
  }
}
