package trifree.generator.internal.unlabeled;

import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import trifree.core.internal.bits.Bits;

/** What one test has learnt of a graph's automorphisms. */
final class Symmetries {
  private final long[] orbit;
  // For each automorphism, the vertices that it moves, and those that it links to a smaller vertex.
  // Each one joins two orbits, so there are fewer of them than vertices.
  private final long[] moved;
  private final long[] lowered;
  private int count;
  // The vertices whose orbit needs a reset. Most tests find no automorphism, and leave this empty.
  private long touched;

  Symmetries(int order) {
    orbit = new long[order];
    moved = new long[order];
    lowered = new long[order];
    touched = Bits.below(order);
  }

  void clear() {
    for (; touched != 0; touched &= touched - 1) {
      orbit[first(touched)] = Long.lowestOneBit(touched);
    }
    count = 0;
  }

  long orbit(int v) {
    return orbit[v];
  }

  /** The vertices that are linked to a smaller one by an automorphism that fixes the placed. */
  long redundant(long placed) {
    long redundant = 0;
    for (int i = 0; i < count; i++) {
      redundant |= (moved[i] & placed) == 0 ? lowered[i] : 0;
    }
    return redundant;
  }

  /** Adds an automorphism, which {@link #map} then describes. */
  void begin() {
    moved[count] = 0;
    lowered[count++] = 0;
  }

  /** The newest automorphism takes u to v. */
  void map(int u, int v) {
    if (u != v) {
      join(u, v);
      moved[count - 1] |= bit(u) | bit(v);
      lowered[count - 1] |= bit(Math.max(u, v));
    }
  }

  /** Puts two vertices in one orbit. */
  void join(int u, int v) {
    long union = orbit[u] | orbit[v];
    touched |= union;
    for (long rest = union == orbit[u] ? 0 : union; rest != 0; rest &= rest - 1) {
      orbit[first(rest)] = union;
    }
  }
}
