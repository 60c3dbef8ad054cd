package trifree.compare.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;

/**
 * Follows whether the realizations of a stream ascend in lexicographic order. Up to isomorphism
 * there is a second order, that of our own list: the same, with each side's vertices sorted by
 * descending degree. A stream may keep to either.
 */
public final class Ordering {
  /** The place of each vertex in the second order. */
  private final int[] places;

  private boolean asTyped = true;
  private boolean asSorted;

  public Ordering(Query query) {
    DegreeSequence degrees = query.degrees();
    asSorted = query.labeling() != Labeling.LABELED;
    places = new int[asSorted ? query.order() : 0];
    int[] next = {0};
    IntStream.range(0, places.length)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(v -> v >= degrees.leftSide())
                .thenComparing(v -> -degrees.degree(v)))
        .forEachOrdered(v -> places[v] = next[0]++);
  }

  /** Whether a graph follows the one before it, in an order that the stream has kept longest. */
  public boolean follows(Graph previous, Graph graph) {
    boolean typed = asTyped && previous.compareTo(graph) < 0;
    boolean sorted = asSorted && sorted(previous).compareTo(sorted(graph)) < 0;
    if (typed != sorted) {
      asTyped = typed;
      asSorted = sorted;
    }
    return typed || sorted;
  }

  private Graph sorted(Graph graph) {
    return Graph.ofEdges(graph.order(), Arrays.stream(graph.edges()).map(v -> places[v]).toArray());
  }
}
