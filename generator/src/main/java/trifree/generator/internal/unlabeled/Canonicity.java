package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;
import static trifree.generator.internal.unlabeled.OwnRows.LOSES;
import static trifree.generator.internal.unlabeled.OwnRows.TIES;
import static trifree.generator.internal.unlabeled.OwnRows.WINS;

import java.math.BigInteger;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;

/**
 * Tests whether a graph is the lexicographically first of its class, among the labelings that keep
 * the degrees sorted. It also rejects a partial graph none of whose completions can be.
 *
 * <p>It starts afresh, and prunes with the automorphisms that it finds. {@link Rivals} is quicker
 * where there are few.
 */
final class Canonicity {

  /** A partial test is only a pruning, so it may give up on a graph with many near-symmetries. */
  private static final long PARTIAL_STEPS = 50_000;

  private final int order;
  private final Meter meter;
  private final OwnRows rows;
  private final int shortestFan;
  private final int[] image;
  private final long[] prefix = new long[Bits.WIDTH + 1];
  private final Symmetries symmetries;
  private final int[] orbitSize;
  private long[] edges;

  private int levels;
  private long stepsLeft;

  /** A test that places fans of at least some length at once. */
  Canonicity(DegreeSequence descending, int shortestFan, Meter meter) {
    this.meter = meter;
    this.shortestFan = shortestFan;
    order = descending.order();
    rows = new OwnRows(descending);
    image = new int[order];
    symmetries = new Symmetries(order);
    orbitSize = new int[order];
    edges = new long[order];
  }

  /** Whether no rival beats the rows before the first live vertex. */
  boolean accepts(long[] graph, long live) {
    edges = graph;
    levels = Math.min(order, first(live));
    if (!rows.setWithFans(edges, levels, shortestFan)) {
      return false;
    }
    stepsLeft = live == 0 ? Long.MAX_VALUE : PARTIAL_STEPS;
    for (int v = 0; v < order; v++) {
      prefix[v + 1] = prefix[v] | bit(v);
    }
    symmetries.clear();
    // Deepest level first: every automorphism found so far then keeps the cells of the level.
    for (int level = levels - 1; level >= 0; level--) {
      if (rows.fanStart(level) == level && rows.placeFan(prefix, level, edges) == WINS) {
        return false;
      }
      long untried = rows.fanStart(level) >= 0 ? 0 : prefix[rows.cellEnd(level)] & (-2L << level);
      while ((untried &= ~symmetries.orbit(level)) != 0) {
        int v = first(untried);
        if (areTwins(level, v)) {
          symmetries.join(level, v);
        } else if (rowVerdict(level, v) == WINS) {
          return false;
        }
        untried &= ~symmetries.orbit(v);
      }
      orbitSize[level] = rows.fanStart(level) >= 0 ? 1 : bitCount(symmetries.orbit(level));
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
    return Math.min(LOSES, rows.place(prefix, 0, level, v, edges[v]));
  }

  /** Tries each way to go on with a rival that ties so far. It stops at an automorphism. */
  private int extend(int from) {
    if (--stepsLeft < 0) {
      return LOSES;
    }
    meter.tick();
    for (int level = from; level < levels; level++) {
      if (rows.fanStart(level) >= 0) {
        int verdict = rows.fanStart(level) == level ? rows.placeFan(prefix, level, edges) : TIES;
        if (verdict != TIES) {
          return verdict;
        }
        continue;
      }
      long untried = prefix[rows.cellEnd(level)] & ~prefix[level];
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
    for (int level = levels - 1; level >= 0; level--) {
      int fan = rows.fanStart(level);
      if (fan < 0) {
        image[level] = first(prefix[level + 1] ^ prefix[level]);
      } else {
        int target = rows.fanTarget(level);
        image[level] =
            target >= levels || image[target] < 0
                ? -1
                : first(edges[image[target]] & prefix[rows.cellEnd(fan)] & ~prefix[fan]);
      }
      if (image[level] >= 0) {
        symmetries.map(level, image[level]);
      }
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
