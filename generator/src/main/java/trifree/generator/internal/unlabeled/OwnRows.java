package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;

/**
 * The finished rows of a graph's own labeling, in the form that a rival labeling is compared with.
 *
 * <p>A rival is built place by place. The unplaced vertices form cells of equal degree and equal
 * placed neighbours, and a row is best when it takes the front of each cell. As long as the rival
 * ties with the graph's own labeling, its cells have the same bounds. So a row is compared by one
 * popcount for each cell that the graph's own row meets, and the rival needs only {@code
 * prefix[b]}: the vertices before the bound b. Each bound belongs to one level, so nothing is
 * undone.
 *
 * <p>A <em>fan</em> is the rest of a cell in which each vertex has one later neighbour of its own,
 * all in one cell. Its rows tie in any order, and the order matters only through those neighbours.
 * So a fan can be placed at once, with the neighbours left as one cell, which spares a factorial at
 * a hub: 20! orders in {@code 20,2^40}.
 */
final class OwnRows {
  /** Every verdict from this one up means that a row is worse. */
  static final int LOSES = 0;

  static final int TIES = -1;
  static final int WINS = -2;

  private final int order;
  // For each level: the bounds of the cells before it, the end of the level's cell, and its row as
  // runs of (start, end, count) packed in bytes.
  private final long[] bounds;
  private final int[] cellEnd;
  private final int[] runs;
  private final int[] runsEnd;

  private final int[] degrees;

  /** With two sides, for each level the first vertex of the right side that still lacks edges. */
  private final int[] firstLacking;

  /** For each level of a fan the level at which it starts, and otherwise -1. */
  private final int[] fanStart;

  OwnRows(DegreeSequence descending) {
    order = descending.order();
    bounds = new long[order + 1];
    cellEnd = new int[order];
    runs = new int[order * order];
    runsEnd = new int[order + 1];
    fanStart = new int[order];
    degrees = descending.toArray();
    firstLacking = new int[order + 1];
    firstLacking[0] = descending.leftSide() > 0 ? descending.leftSide() : order;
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

  /** The vertices that start a cell, at a level whose earlier rows are set. */
  long bounds(int level) {
    return bounds[level];
  }

  /** The bound that ends the cell of a level whose row is set. */
  int cellEnd(int level) {
    return cellEnd[level];
  }

  private int end(long cells, int v) {
    return Math.min(order, first(cells & (-2L << v)));
  }

  /**
   * Records the finished row of a vertex, after those of the vertices before it. Returns false if
   * it does not take the front of each cell.
   */
  boolean set(int level, long[] edges) {
    long row = edges[level];
    long cells = bounds[level];
    cellEnd[level] = end(cells, level);
    cells |= 2L << level;
    long later = row & (-2L << level);
    if (skips(later, cells)) {
      return false;
    }
    int at = runsEnd[level];
    for (long rest = later; rest != 0; ) {
      int start = first(rest);
      int end = end(cells, start);
      int count = bitCount(rest & Bits.below(end));
      runs[at++] = start | (end << 8) | (count << 16);
      rest &= ~Bits.below(end);
    }
    runsEnd[level + 1] = at;
    bounds[level + 1] = split(cells, later);
    int lacking = firstLacking[level];
    while (lacking < order
        && bitCount(edges[lacking] & Bits.below(level + 1)) == degrees[lacking]) {
      lacking++;
    }
    firstLacking[level + 1] = lacking;
    return true;
  }

  private static boolean skips(long later, long cells) {
    return (later & ~cells & ~(later << 1)) != 0;
  }

  private static long split(long cells, long later) {
    return cells | ((later << 1) & ~later);
  }

  /**
   * Records the first rows, with each fan of some length or more as one step. Returns as {@link
   * #set} does.
   */
  boolean setWithFans(long[] edges, int levels, int shortestFan) {
    for (int level = 0; level < levels; ) {
      int length = fanLength(edges, level, levels);
      if (length < shortestFan) {
        fanStart[level] = -1;
        if (!set(level, edges)) {
          return false;
        }
        level++;
      } else {
        int target = first(edges[level] & (-2L << level));
        cellEnd[level] = end(bounds[level], level);
        runs[runsEnd[level]] = target | (end(bounds[level], target) << 8) | (length << 16);
        Arrays.fill(runsEnd, level + 1, level + length + 1, runsEnd[level] + 1);
        Arrays.fill(fanStart, level, level + length, level);
        bounds[level + length] =
            bounds[level] | (2L << (level + length - 1)) | (2L << (target + length - 1));
        level += length;
      }
    }
    return true;
  }

  /** A fan may be cut short by the end of the finished rows. */
  private int fanLength(long[] edges, int level, int levels) {
    int stop = end(bounds[level], level);
    int target = first(edges[level] & (-2L << level));
    if (target < stop || target >= order || !Bits.has(bounds[level], target)) {
      return 0;
    }
    int length = Math.min(stop, levels) - level;
    for (int i = 0; i < length; i++) {
      if ((edges[level + i] & (-2L << level)) != bit(target + i)) {
        return 0;
      }
    }
    return target + length <= end(bounds[level], target) ? length : 0;
  }

  /** The level at which the fan of a level starts, or -1 if it is in none. */
  int fanStart(int level) {
    return fanStart[level];
  }

  /** The later neighbour of a vertex in a fan. */
  int fanTarget(int level) {
    return start(runs[runsEnd[fanStart[level]]]) + level - fanStart[level];
  }

  /** Places the fan that starts at a level, and compares its rows. */
  int placeFan(long[] prefix, int level, long[] edges) {
    int run = runs[runsEnd[level]];
    long before = prefix[start(run)];
    long reached = 0;
    for (long rest = prefix[cellEnd[level]] & ~prefix[level]; rest != 0; rest &= rest - 1) {
      long later = edges[first(rest)] & prefix[end(run)] & ~prefix[level];
      if ((later & (before | reached)) != 0) {
        return WINS;
      }
      reached |= later;
    }
    if (bitCount(reached) < run >>> 16) {
      return LOSES;
    }
    prefix[start(run) + (run >>> 16)] = before | reached;
    return TIES;
  }

  /**
   * Puts v in a place of the rival whose prefixes start at {@code base}, and compares its row.
   *
   * @return {@link #WINS}, {@link #TIES}, or the run of the graph's own row that v falls short of
   */
  int place(long[] prefix, int base, int level, int v, long row) {
    long placed = prefix[base + level] | bit(v);
    prefix[base + level + 1] = placed;
    long rest = row & ~placed;
    for (int at = runsEnd[level]; at < runsEnd[level + 1]; at++) {
      int run = runs[at];
      int start = base + start(run);
      int count = run >>> 16;
      long before = prefix[start];
      long inCell = rest & prefix[base + end(run)];
      if ((inCell & before) != 0 || bitCount(inCell) > count) {
        return WINS; // and more edges at a live v could only improve its row
      }
      if (bitCount(inCell) < count) {
        return run;
      }
      prefix[start + count] = before | inCell;
      rest ^= inCell;
    }
    return TIES;
  }

  /** The bound that ends the first cell which the row of a level meets. It must meet one. */
  int firstEnd(int level) {
    return end(runs[runsEnd[level]]);
  }

  /**
   * Drops some candidates for a level that would fall short of its first run. The vertices of a
   * left side stay in one large cell, and most of them do. So it is cheaper to go through the few
   * vertices of the right side that they might meet.
   */
  long reaching(long[] prefix, int base, int level, long candidates, long[] edges) {
    int from = firstLacking[level];
    if (from == order
        || firstEnd(level) - from >= 2 * (bitCount(candidates) - 1)
        || degrees[level] == 0) {
      return candidates;
    }
    long reaching = 0;
    for (long rest = prefix[base + firstEnd(level)] & ~prefix[base + from];
        rest != 0;
        rest &= rest - 1) {
      reaching |= edges[first(rest)];
    }
    return candidates & reaching;
  }

  /** The bound at which a run's cell starts. */
  static int start(int run) {
    return run & 0xFF;
  }

  /** The bound at which a run's cell ends. */
  static int end(int run) {
    return (run >>> 8) & 0xFF;
  }
}
