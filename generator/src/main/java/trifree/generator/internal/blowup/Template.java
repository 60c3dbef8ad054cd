package trifree.generator.internal.blowup;

import java.util.SplittableRandom;
import trifree.core.internal.bits.Bits;

/** A triangle-free graph on at most 64 nodes, which the search grows and shrinks. */
final class Template {
  private final long[] rows = new long[Bits.WIDTH];
  private long nodes;

  /**
   * The Andrásfai graph on 3i - 1 nodes, in which j is joined to j + i up to j + 2i - 1. For 2 it
   * is C5.
   */
  static Template andrasfai(int i) {
    Template template = new Template();
    template.nodes = Bits.below(3 * i - 1);
    for (int j = 0; j < 3 * i - 1; j++) {
      for (int step = i; step < 2 * i; step++) {
        template.join(j, (j + step) % (3 * i - 1));
      }
    }
    return template;
  }

  /**
   * The Vega graph on 3i + 7 nodes: an Andrásfai graph, a hexagon whose opposite corners share a
   * third of it as neighbours, and an edge whose ends are each joined to every other corner.
   */
  static Template vega(int i) {
    Template template = andrasfai(i);
    int hexagon = 3 * i - 1;
    template.nodes = Bits.below(hexagon + 8);
    template.join(hexagon + 6, hexagon + 7);
    for (int corner = 0; corner < 6; corner++) {
      template.join(hexagon + corner, hexagon + (corner + 1) % 6);
      template.join(hexagon + corner, hexagon + 6 + corner % 2);
      for (int j = corner % 3 * i; j < Math.min(hexagon, (corner % 3 + 1) * i); j++) {
        template.join(hexagon + corner, j);
      }
    }
    return template;
  }

  /** A random one that holds C5, and to which no edge can be added. */
  static Template random(int order, SplittableRandom random) {
    Template template = andrasfai(2);
    template.nodes = Bits.below(order);
    template.saturate(random);
    return template;
  }

  long nodes() {
    return nodes;
  }

  long row(int node) {
    return rows[node];
  }

  private void join(int a, int b) {
    rows[a] |= Bits.bit(b);
    rows[b] |= Bits.bit(a);
  }

  /** Adds a node with independent neighbours, and returns it. */
  int add(long neighbours) {
    int node = Bits.first(~nodes);
    nodes |= Bits.bit(node);
    for (long rest = neighbours; rest != 0; rest &= rest - 1) {
      join(node, Bits.first(rest));
    }
    return node;
  }

  void remove(int node) {
    nodes &= ~Bits.bit(node);
    for (long rest = rows[node]; rest != 0; rest &= rest - 1) {
      rows[Bits.first(rest)] &= ~Bits.bit(node);
    }
    rows[node] = 0;
  }

  /**
   * Adds random edges until each further one would close a triangle, and says whether it added any.
   */
  boolean saturate(SplittableRandom random) {
    boolean added = false;
    for (long open = nodes; open != 0; ) {
      int a = any(open, random);
      long free = nodes & ~(Bits.bit(a) | rows[a] | around(rows[a]));
      if (free == 0) {
        open &= ~Bits.bit(a);
      } else {
        join(a, any(free, random));
        added = true;
      }
    }
    return added;
  }

  /** A maximal independent set that holds a random node, and as much of a node's row as it can. */
  long variation(int node, SplittableRandom random) {
    int forced = any(nodes & ~rows[node], random);
    long set = Bits.bit(forced) | (rows[node] & ~rows[forced]);
    for (long free = nodes & ~set & ~around(set); free != 0; ) {
      int next = any(free, random);
      set |= Bits.bit(next);
      free &= ~(Bits.bit(next) | rows[next]);
    }
    return set;
  }

  /** The first node with exactly these neighbours, or -1. */
  int find(long neighbours) {
    for (long rest = nodes; rest != 0; rest &= rest - 1) {
      if (rows[Bits.first(rest)] == neighbours) {
        return Bits.first(rest);
      }
    }
    return -1;
  }

  private long around(long set) {
    long union = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      union |= rows[Bits.first(rest)];
    }
    return union;
  }

  /** A random member of a set that is not empty. */
  static int any(long set, SplittableRandom random) {
    long rest = set;
    for (int skip = random.nextInt(Long.bitCount(set)); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return Bits.first(rest);
  }

  /** The sum of the values at some nodes. */
  static int sum(int[] values, long set) {
    int sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      sum += values[Bits.first(rest)];
    }
    return sum;
  }
}
