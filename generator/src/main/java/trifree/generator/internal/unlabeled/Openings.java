package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/**
 * The rivals' first rows in a d-regular triangle-free graph, cached. Rows 0 to d are those of a
 * vertex and its neighbours, and how they compare depends only on how many neighbours each set of
 * those d vertices shares. Such patterns are few, and three quarters of all rivals lose in them.
 *
 * <p>With no 4-cycle all openings tie, and the {@link FirstCycle} decides.
 */
final class Openings {
  /** Three bits for each nonempty set of neighbours must fit two longs. */
  private static final int MAX_DEGREE = 5;

  private static final int TABLE_BITS = 12;
  private static final int SHARES_BITS = 24;

  private final int degree;
  private final OwnRows rows;
  private final long[] ownRows;
  private final long[] prefix;

  /** Two longs of pattern for each entry; the second has the answer in its top byte. */
  private final long[] table = new long[2 << TABLE_BITS];

  /** Whether the first vertex of the graph's own labeling is on a 4-cycle. */
  private boolean square;

  private @Nullable FirstCycle cycle;

  private Openings(int degree, int order, OwnRows rows) {
    this.degree = degree;
    this.rows = rows;
    ownRows = new long[degree + 1];
    prefix = new long[order + 1];
  }

  /** The openings of a query, if its graphs have any. */
  static @Nullable Openings of(Query sorted, OwnRows rows) {
    int degree = sorted.degrees().degree(0);
    return rows.bounds(0) == 0
            && degree > 2
            && degree <= MAX_DEGREE
            && sorted.forbiddenClique() == 3
        ? new Openings(degree, sorted.order(), rows)
        : null;
  }

  /** Prepares for the graphs below a state, and returns false if it has too few rows. */
  boolean fit(long[] edges, int levels) {
    if (levels > degree && !Arrays.equals(ownRows, 0, degree + 1, edges, 0, degree + 1)) {
      System.arraycopy(edges, 0, ownRows, 0, degree + 1);
      Arrays.fill(table, 0);
    }
    // Vertex 1 has the neighbours d + 1 to 2d - 1. If vertex 2 shares none, no two vertices do.
    square = levels > degree && bitCount(edges[1] & edges[2]) > 1;
    cycle = square ? null : FirstCycle.of(edges, levels, degree);
    return levels > degree;
  }

  /** The first cycle of the graphs that it was last {@link #fit} to, if it is no 4-cycle. */
  @Nullable FirstCycle cycle() {
    return cycle;
  }

  /** The vertices at which a new edge may change what is {@link #promising}. */
  long reach(long[] edges, long neighbours) {
    return cycle == null ? neighbours : cycle.reach(edges, neighbours);
  }

  /**
   * The neighbours of a saturated vertex that, put second, can win in the first rows or tie in all.
   */
  long promising(long[] edges, int vertex, long neighbours) {
    return cycle == null
        ? byPattern(edges, neighbours)
        : cycle.promising(edges, vertex, neighbours);
  }

  private long byPattern(long[] edges, long neighbours) {
    long second = neighbours & (neighbours - 1);
    long third = second & (second - 1);
    long fourth = third & (third - 1);
    long a = edges[first(neighbours)];
    long b = edges[first(second)];
    long c = edges[first(third)];
    long shared = (a & b) | (a & c) | (b & c);
    // Most vertices of a cubic graph are on no 4-cycle, and that spares them the table.
    if (square && degree == 3 && (shared & (shared - 1)) == 0) {
      return 0;
    }
    long low = shares(-1L, a, b, c);
    long high = 0;
    if (degree > 3) {
      long d = edges[first(fourth)];
      low |= shares(d, a, b, c) << SHARES_BITS;
      if (degree > 4) {
        long e = edges[first(fourth & (fourth - 1))];
        high = shares(e, a, b, c) | (shares(d & e, a, b, c) << SHARES_BITS);
      }
    }
    int at =
        2
            * (int)
                (((low + high * 0x2545F4914F6CDD1DL) * 0x9E3779B97F4A7C15L)
                    >>> (Long.SIZE - TABLE_BITS));
    if (table[at] != low || (table[at + 1] ^ high) << 8 != 0) {
      table[at] = low;
      table[at + 1] = high | (search(edges, neighbours) << 56);
    }
    long promising = 0;
    long rest = neighbours;
    for (long answer = table[at + 1] >>> 56; answer != 0; answer >>>= 1, rest &= rest - 1) {
      promising |= Long.lowestOneBit(rest) & -(answer & 1);
    }
    return promising;
  }

  /** For each subset of three rows, three bits: how many vertices of a set they all hold. */
  private static long shares(long set, long a, long b, long c) {
    return (bitCount(set) & 7)
        | (bitCount(set & a) << 3)
        | (bitCount(set & b) << 6)
        | (bitCount(set & c) << 9)
        | (bitCount(set & a & b) << 12)
        | (bitCount(set & a & c) << 15)
        | (bitCount(set & b & c) << 18)
        | (bitCount(set & a & b & c) << 21);
  }

  /** Bit i tells whether the i-th neighbour is promising. */
  private long search(long[] edges, long neighbours) {
    // Any vertex that all the neighbours share will do as the first.
    long shared = -1L;
    for (long rest = neighbours; rest != 0; rest &= rest - 1) {
      shared &= edges[first(rest)];
    }
    prefix[1] = Long.lowestOneBit(shared);
    prefix[degree + 1] = prefix[1] | neighbours;
    prefix[edges.length] = Bits.below(edges.length);
    long answer = 0;
    long rest = neighbours;
    for (int i = 0; i < degree; i++, rest &= rest - 1) {
      answer |= getsThrough(edges, 1, first(rest)) ? bit(i) : 0;
    }
    return answer;
  }

  private boolean getsThrough(long[] edges, int level, int v) {
    int verdict = rows.place(prefix, 0, level, v, edges[v]);
    if (verdict != OwnRows.TIES || level == degree) {
      return verdict < OwnRows.LOSES;
    }
    for (long rest = prefix[degree + 1] & ~prefix[level + 1]; rest != 0; rest &= rest - 1) {
      if (getsThrough(edges, level + 1, first(rest))) {
        return true;
      }
    }
    return false;
  }
}
