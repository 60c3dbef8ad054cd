package trifree.oracle.internal.graph;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/** No so many vertices are all adjacent. */
record NoClique(int size) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    int[] clique = new int[size];
    return !findClique(graph, clique, deadline)
        ? Optional.empty()
        : Optional.of(
            "it has "
                + (size == 3 ? "a triangle" : "a K" + size)
                + " on the vertices "
                + Arrays.stream(clique)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ")));
  }

  @Override
  public boolean holds(BitMatrix matrix, Deadline deadline) {
    if (size > 3) {
      return Condition.super.holds(matrix, deadline);
    }
    long[] rows = matrix.words;
    if (matrix.isPacked()) {
      return !hasTriangle(rows[0], rows[1], rows[2], rows[3]);
    }
    long common = 0;
    // Two vertices may be left out, since a triangle shows at each of its three.
    for (int u = 1; u < rows.length - 1; u++) {
      long row = rows[u];
      long reached = 0;
      for (long rest = row; rest != 0; rest &= rest - 1) {
        reached |= rows[first(rest)];
      }
      common |= row & reached;
    }
    return common == 0;
  }

  /**
   * Looks at the words of a packed matrix. Of a triangle's three edges, one lies among the first
   * eight vertices or among the last eight.
   */
  private static boolean hasTriangle(long a, long b, long c, long d) {
    long common = shared(a, 0, a) | shared(a, 0, b) | shared(b, 4, b) | shared(c, 8, c);
    return (d == 0 ? common : common | shared(c, 8, d) | shared(d, 12, d)) != 0;
  }

  /** The neighbours that the four vertices of a word, from some on, share with those of another. */
  private static long shared(long word, int from, long other) {
    return other
        & (spread(other >>> from, word)
            | spread(other >>> (from + 1), word >>> 16)
            | spread(other >>> (from + 2), word >>> 32)
            | spread(other >>> (from + 3), word >>> 48));
  }

  /** The lowest row of a word, in place of each row of another that has its lowest bit set. */
  private static long spread(long places, long word) {
    return (places & BitMatrix.ROWS) * (word & 0xFFFF);
  }

  private static boolean findClique(Graph graph, int[] clique, Deadline deadline) {
    if (graph.order() <= Long.SIZE) {
      return find(graph, Bits.below(graph.order()), clique, 0);
    }
    return new OddCycleOrSplit(true, false).fault(graph, deadline).isPresent()
        && (clique.length == 3 || !Colouring.suffices(graph, clique.length - 1))
        && new CliqueFinder(graph, deadline).find(clique);
  }

  private static boolean find(Graph graph, long among, int[] clique, int at) {
    if (clique.length - at > 3 && independentSets(graph, among) < clique.length - at) {
      return false;
    }
    for (long rest = among; bitCount(rest) >= clique.length - at; rest &= rest - 1) {
      clique[at] = first(rest);
      if (at + 1 == clique.length || find(graph, rest & graph.row(clique[at]), clique, at + 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Into how many independent sets some vertices fall greedily. A clique has one vertex of each at
   * most.
   */
  private static int independentSets(Graph graph, long among) {
    int sets = 0;
    for (long rest = among; rest != 0; sets++) {
      for (long free = rest; free != 0; free &= (free - 1) & ~graph.row(first(free))) {
        rest &= ~Long.lowestOneBit(free);
      }
    }
    return sets;
  }
}
