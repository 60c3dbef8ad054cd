package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.matrix.BitMatrix;

/**
 * Each vertex has its degree. A query up to isomorphism is answered by any labeling that keeps the
 * sides.
 */
final class Degrees implements Condition {
  private final DegreeSequence wanted;
  private final boolean labeled;

  /** The first 16 degrees, each where a packed matrix has the row. */
  private final long[] packed = new long[4];

  Degrees(DegreeSequence wanted, boolean labeled) {
    this.wanted = wanted;
    this.labeled = labeled;
    for (int v = 0; v < Math.min(16, wanted.order()); v++) {
      packed[v / 4] |= (long) Math.min(wanted.degree(v), 16) << (16 * v);
    }
  }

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
  public boolean holds(BitMatrix matrix, Deadline deadline) {
    long[] words = matrix.words;
    long wrong = 0;
    if (matrix.isPacked()) {
      wrong = (sums(words[0]) ^ packed[0]) | (sums(words[1]) ^ packed[1]);
      wrong |= (sums(words[2]) ^ packed[2]) | (sums(words[3]) ^ packed[3]);
    } else {
      for (int v = 0; v < words.length; v++) {
        wrong |= Long.bitCount(words[v]) ^ wanted.degree(v);
      }
    }
    return wrong == 0 || Condition.super.holds(matrix, deadline);
  }

  /** The number of ones in each row of a packed word. */
  private static long sums(long word) {
    return Long.bitCount(word & 0xFFFF)
        | (long) Long.bitCount(word & 0xFFFF_0000L) << 16
        | (long) Long.bitCount(word & 0xFFFF_0000_0000L) << 32
        | (long) Long.bitCount(word >>> 48) << 48;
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
