package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.state.State;

/**
 * Tests whether a graph is the lexicographically first of its class, among the labelings that keep
 * the degrees sorted. It also rejects a partial graph none of whose completions can be.
 *
 * <p>A rival labeling is built place by place. The unplaced vertices form cells of equal degree and
 * equal placed neighbours, and a row is best when it takes the front of each cell. As long as the
 * rival ties with the graph's own labeling, its cells have the same bounds. So a row is compared by
 * one popcount for each cell that the graph's own row meets, and the rival needs only {@code
 * prefix[b]}: the vertices before the bound b. Each bound belongs to one level, so nothing is
 * undone.
 */
final class Canonicity {
  private static final int LOSES = 0;
  private static final int TIES = 1;
  private static final int WINS = 2;

  /** A partial test is only a pruning, so it may give up on a graph with many near-symmetries. */
  private static final long PARTIAL_STEPS = 50_000;

  private final int order;
  private final Meter meter;
  // For each level of the graph's own labeling: the bounds of the cells before it, the end of the
  // level's cell, and its row as runs of (start, end, count) packed in bytes.
  private final long[] bounds;
  private final int[] cellEnd;
  private final int[] runs;
  private final int[] runsEnd;
  private final long[] prefix = new long[Bits.WIDTH + 1];
  private final Symmetries symmetries;
  private final int[] orbitSize;
  private long[] edges;
  private long live;
  private int levels;
  private long stepsLeft;

  Canonicity(DegreeSequence descending, Meter meter) {
    this.meter = meter;
    order = descending.order();
    bounds = new long[order + 1];
    cellEnd = new int[order];
    runs = new int[order * order];
    runsEnd = new int[order + 1];
    symmetries = new Symmetries(order);
    orbitSize = new int[order];
    edges = new long[order];
    for (int v = 1; v < order; v++) {
      bounds[0] |=
          descending.degree(v) == descending.degree(v - 1) && v != descending.leftSide()
              ? 0
              : bit(v);
    }
  }

  /** The vertices after v in its cell, at a level whose earlier rows are set. */
  long restOfCell(int level, int v) {
    return Bits.below(end(bounds[level], v)) & (-2L << v);
  }

  private int end(long cells, int v) {
    return Math.min(order, first(cells & (-2L << v)));
  }

  /** Records the finished row of a vertex, after those of the vertices before it. */
  void setRow(int level, long row) {
    long cells = bounds[level];
    cellEnd[level] = end(cells, level);
    cells |= 2L << level;
    int at = runsEnd[level];
    for (long rest = row & (-2L << level); rest != 0; ) {
      int start = first(rest);
      int end = end(cells, start);
      int count = bitCount(rest & Bits.below(end));
      runs[at++] = start | (end << 8) | (count << 16);
      rest &= ~Bits.below(end);
      cells |= 2L << (start + count - 1);
    }
    runsEnd[level + 1] = at;
    bounds[level + 1] = cells;
  }

  /** Whether no rival beats the rows before the first live vertex, which must be set. */
  boolean accepts(State state) {
    edges = state.edges();
    live = state.live();
    levels = Math.min(order, first(live));
    stepsLeft = live == 0 ? Long.MAX_VALUE : PARTIAL_STEPS;
    for (int v = 0; v < order; v++) {
      prefix[v + 1] = prefix[v] | bit(v);
    }
    symmetries.clear();
    // Deepest level first: every automorphism found so far then fixes the places before the level.
    for (int level = levels - 1; level >= 0; level--) {
      long untried = prefix[cellEnd[level]] & (-2L << level);
      while ((untried &= ~symmetries.orbit(level)) != 0) {
        int v = first(untried);
        if (areTwins(level, v)) {
          symmetries.join(level, v);
        } else if (rowVerdict(level, v) == WINS) {
          return false;
        }
        untried &= ~symmetries.orbit(v);
      }
      orbitSize[level] = bitCount(symmetries.orbit(level));
    }
    return true;
  }

  /** The order of the automorphism group of the finished graph that was last accepted. */
  BigInteger automorphisms() {
    BigInteger product = BigInteger.ONE;
    for (int size : orbitSize) {
      product = size == 1 ? product : product.multiply(BigInteger.valueOf(size));
    }
    return product;
  }

  private int rowVerdict(int level, int v) {
    int verdict = place(level, v);
    return verdict == TIES ? extend(level + 1) : verdict;
  }

  /** Puts v in a place, and compares its row with the graph's own. */
  private int place(int level, int v) {
    long placed = prefix[level] | bit(v);
    prefix[level + 1] = placed;
    long rest = edges[v] & ~placed;
    for (int at = runsEnd[level]; at < runsEnd[level + 1]; at++) {
      int run = runs[at];
      int start = run & 0xFF;
      int count = run >>> 16;
      long before = prefix[start];
      long inCell = rest & prefix[(run >>> 8) & 0xFF];
      if ((inCell & before) != 0 || bitCount(inCell) > count) {
        return WINS; // and more edges at a live v could only improve its row
      }
      if (bitCount(inCell) < count) {
        return LOSES;
      }
      prefix[start + count] = before | inCell;
      rest ^= inCell;
    }
    return TIES;
  }

  /** Tries each way to go on with a rival that ties so far. It stops at an automorphism. */
  private int extend(int from) {
    if (--stepsLeft < 0) {
      return LOSES;
    }
    meter.tick();
    for (int level = from; level < levels; level++) {
      long untried = prefix[cellEnd[level]] & ~prefix[level];
      while ((untried & (untried - 1)) != 0) {
        int v = first(untried);
        untried &= untried - 1;
        int verdict = place(level, v);
        if (verdict == TIES) {
          verdict = extend(level + 1);
          if (verdict == LOSES) {
            // An automorphism that fixes the placed keeps the cells, so what it links fares alike.
            untried = withoutTwins(untried, v) & ~symmetries.redundant(prefix[level]);
          }
        }
        if (verdict != LOSES) {
          return verdict;
        }
      }
      // The last candidate needs no recursion.
      int verdict = untried == 0 ? LOSES : place(level, first(untried));
      if (verdict != TIES) {
        return verdict;
      }
    }
    recordAutomorphism();
    return TIES;
  }

  /**
   * Records where the rival takes the placed vertices. In a partial graph it may move others too.
   * That can hide a winner, which costs only a pruning.
   */
  private void recordAutomorphism() {
    symmetries.begin();
    for (int level = 0; level < levels; level++) {
      symmetries.map(level, first(prefix[level + 1] ^ prefix[level]));
    }
  }

  private long withoutTwins(long candidates, int v) {
    long left = candidates;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      left &= ~(areTwins(v, first(rest)) ? Long.lowestOneBit(rest) : 0);
    }
    return left;
  }

  private boolean areTwins(int u, int v) {
    return ((edges[u] ^ edges[v]) & ~bit(u) & ~bit(v)) == 0;
  }
}
