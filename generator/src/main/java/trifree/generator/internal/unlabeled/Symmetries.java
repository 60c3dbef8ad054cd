package trifree.generator.internal.unlabeled;

import static trifree.core.internal.Bits.bit;
import static trifree.core.internal.Bits.first;

/**
 * What one test has learnt of a graph's automorphisms. A set of them is a {@code long}: each joins
 * two orbits, so there are fewer than 64.
 */
final class Symmetries {
  private final long[] orbit;
  // For each vertex, the automorphisms that move it, and those that link it to a smaller vertex.
  private final long[] movers;
  private final long[] lowerers;
  private long known;
  private long newest;

  Symmetries(int order) {
    orbit = new long[order];
    movers = new long[order];
    lowerers = new long[order];
  }

  void clear() {
    for (int v = 0; v < orbit.length; v++) {
      orbit[v] = bit(v);
      movers[v] = 0;
      lowerers[v] = 0;
    }
    known = 0;
  }

  long orbit(int v) {
    return orbit[v];
  }

  /** The automorphisms that fix a vertex. */
  long fixing(int v) {
    return known & ~movers[v];
  }

  /** Whether one of some automorphisms links a vertex to a smaller one. */
  boolean lowers(long automorphisms, int v) {
    return (lowerers[v] & automorphisms) != 0;
  }

  /** Adds an automorphism, which {@link #map} then describes. */
  void begin() {
    newest = known + 1;
    known |= newest;
  }

  /** The newest automorphism takes u to v. */
  void map(int u, int v) {
    if (u != v) {
      join(u, v);
      movers[u] |= newest;
      movers[v] |= newest;
      lowerers[Math.max(u, v)] |= newest;
    }
  }

  /** Puts two vertices in one orbit. */
  void join(int u, int v) {
    long union = orbit[u] | orbit[v];
    for (long rest = union == orbit[u] ? 0 : union; rest != 0; rest &= rest - 1) {
      orbit[first(rest)] = union;
    }
  }
}
