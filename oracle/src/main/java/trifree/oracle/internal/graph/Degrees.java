package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Graph;

/**
 * Each vertex has its degree. A query up to isomorphism is answered by any labeling that keeps the
 * sides.
 */
record Degrees(DegreeSequence wanted, boolean labeled) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    if (graph.order() != wanted.order()) {
      return Optional.of("it has " + graph.order() + " vertices, not " + wanted.order());
    }
    for (int v = 0; v < graph.order(); v++) {
      if (graph.degree(v) != wanted.degree(v)) {
        return labeled
            ? Optional.of(
                "vertex " + v + " has degree " + graph.degree(v) + ", not " + wanted.degree(v))
            : inAnyOrder(graph);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean holds(long[] rows, Deadline deadline) {
    int wrong = 0;
    for (int v = 0; v < rows.length; v++) {
      wrong |= Long.bitCount(rows[v]) ^ wanted.degree(v);
    }
    return wrong == 0 || Condition.super.holds(rows, deadline);
  }

  private Optional<String> inAnyOrder(Graph graph) {
    DegreeSequence found =
        DegreeSequence.of(IntStream.range(0, graph.order()).map(graph::degree).toArray())
            .withLeftSide(wanted.leftSide());
    return Arrays.equals(sorted(found), sorted(wanted))
        ? Optional.empty()
        : Optional.of("its degrees are " + found + ", which is not " + wanted + " in any order");
  }

  private static int[] sorted(DegreeSequence sequence) {
    int[] degrees = sequence.toArray();
    Arrays.sort(degrees, 0, sequence.leftSide());
    Arrays.sort(degrees, sequence.leftSide(), degrees.length);
    return degrees;
  }
}
