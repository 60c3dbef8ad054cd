package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import org.jspecify.annotations.Nullable;
import trifree.core.internal.bits.Bits;

/**
 * The first row of a regular graph's own labeling that closes a cycle, if that cycle has five or
 * more vertices. The rows before it form a tree, so all rivals tie in them, in every order of the
 * branches. One breadth-first search from a rival's first vertex spares all those orders.
 *
 * <p>The row joins its vertex to some that the tree holds already; call those edges its chords. In
 * a graph with no shorter cycle each chord ends in another branch, and the branches can be put in
 * any order. So the best labeling has at least as many chords, and a rival that cannot have as many
 * need not be tried. A rival that is near a shorter cycle is always tried.
 */
final class FirstCycle {
  /** How far the vertex with the chords is from the first vertex. */
  private final int depth;

  /**
   * In an odd cycle the chords start below the second vertex, and stay at their depth. In an even
   * one they start in another branch, and end one step deeper, below the second vertex.
   */
  private final boolean odd;

  private final int chords;

  /** The places that the cycle takes in the best labeling, from the third place on. */
  private final long places;

  // Of the last search: the vertices at each depth, and for each neighbour of the first vertex the
  // deepest ones below it, those that its chords may end at, and those that have enough chords.
  private final long[] layers;
  private final long[] branches;
  private final long[] ends;
  private final long[] starts;
  private boolean nearShorter;

  private FirstCycle(int degree, int depth, boolean odd, int chords, long places) {
    this.depth = depth;
    this.odd = odd;
    this.chords = chords;
    this.places = places;
    layers = new long[depth + 1];
    branches = new long[degree];
    ends = new long[degree];
    starts = new long[degree];
  }

  /** The first cycle in some finished rows, if it closes as early as one of its length can. */
  static @Nullable FirstCycle of(long[] edges, int levels, int degree) {
    int level = 1;
    int fresh = degree + 1;
    while (level < levels && bitCount(edges[level] & Bits.below(fresh)) == 1) {
      level++;
      fresh += degree - 1;
    }
    int start = degree + 1;
    long places = bit(2);
    for (int depth = 2, branch = degree - 1; level < levels && start <= level; depth++) {
      long ends = edges[level] & Bits.below(fresh) & ~Bits.below(level);
      places |= bit(start) | bit(start + branch);
      int next = start + degree * branch;
      if (level == start || (level == start + branch && first(ends) >= next)) {
        return new FirstCycle(degree, depth, level == start, bitCount(ends), places);
      }
      start = next;
      branch *= degree - 1;
    }
    return null;
  }

  /** The vertices at which a new edge may change what is {@link #promising}. */
  long reach(long[] edges, long neighbours) {
    long reach = neighbours;
    long layer = neighbours;
    for (int step = 1; step < depth; step++) {
      layer = around(edges, layer) & ~reach;
      reach |= layer;
    }
    return reach;
  }

  /** The neighbours of a saturated vertex that are worth putting second. */
  long promising(long[] edges, int vertex, long neighbours) {
    int count = 0;
    for (long rest = neighbours; rest != 0; rest &= rest - 1) {
      branches[count++] = Long.lowestOneBit(rest);
    }
    long seen = bit(vertex) | neighbours;
    long layer = neighbours;
    long shorter = 0;
    for (int step = 1; step < depth; step++) {
      layers[step] = layer;
      long next = 0;
      for (int i = 0; i < count; i++) {
        long before = next;
        for (long rest = branches[i]; rest != 0; rest &= rest - 1) {
          long row = edges[first(rest)];
          shorter |= row & (layer | next);
          next |= row & ~seen;
        }
        branches[i] = next ^ before;
      }
      seen |= next;
      layer = next;
    }
    layers[depth] = layer;
    long promising = 0;
    long second = neighbours;
    for (int i = 0; i < count; i++, second &= second - 1) {
      long near = odd ? 0 : around(edges, branches[i]);
      shorter |= near & layer;
      ends[i] = odd ? layer : near & ~seen;
      starts[i] = withChords(edges, odd ? branches[i] : layer & ~branches[i], ends[i]);
      promising |= starts[i] == 0 ? 0 : Long.lowestOneBit(second);
    }
    nearShorter = shorter != 0;
    return nearShorter ? neighbours : promising;
  }

  private long withChords(long[] edges, long among, long chordEnds) {
    long found = 0;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int enough = (chords - 1 - bitCount(edges[first(rest)] & chordEnds)) >> 31;
      found |= Long.lowestOneBit(rest) & enough;
    }
    return found;
  }

  /** The levels that take only the vertices {@link #onCycles}. */
  long places() {
    return places;
  }

  /** After {@link #promising}, the vertices on the cycles that made one of its neighbours so. */
  long onCycles(long[] edges, int second) {
    if (nearShorter) {
      return -1L;
    }
    int i = bitCount(layers[1] & Bits.below(second));
    long found = starts[i] | (around(edges, starts[i]) & ends[i]);
    long outer = odd ? found : starts[i] | (around(edges, found & ends[i]) & branches[i]);
    for (int step = depth - 1; step > 0; step--) {
      found |= outer;
      outer = around(edges, outer) & layers[step];
    }
    return found | outer;
  }

  private static long around(long[] edges, long set) {
    long around = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      around |= edges[first(rest)];
    }
    return around;
  }
}
