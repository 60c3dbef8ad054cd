package trifree.generator.internal.pairing;

import java.util.stream.IntStream;

/**
 * Searches the components of a multigraph. A piece is a component of at most so many vertices. A
 * bounded search tells how an edge changes the number of pieces, which the number of all components
 * would not allow.
 */
final class SmallComponents {
  private final Stubs stubs;
  private final int[] queue;
  private final long[] seenIn;
  private long search;

  SmallComponents(Stubs stubs) {
    this.stubs = stubs;
    queue = new int[stubs.order];
    seenIn = new long[stubs.order + 1];
    seenIn[stubs.order] = Long.MAX_VALUE;
  }

  /** By how much an edge between u and v would lower the number of pieces. */
  int joinedBy(int u, int v, int largest) {
    search++;
    int sizeAtU = explore(u, largest);
    if (seenIn[v] == search) {
      return 0;
    }
    search++;
    int sizeAtV = explore(v, largest);
    return (sizeAtU <= largest ? 1 : 0)
        + (sizeAtV <= largest ? 1 : 0)
        - (sizeAtU + sizeAtV <= largest ? 1 : 0);
  }

  /** The orders of the components that have a stub. */
  int[] components() {
    search++;
    IntStream.Builder sizes = IntStream.builder();
    for (int v = 0; v < stubs.order; v++) {
      if (seenIn[v] < search && stubs.degree(v) > 0) {
        sizes.add(explore(v, stubs.order));
      }
    }
    return sizes.build().toArray();
  }

  /** The order of a vertex's component, or one more than the limit. */
  private int explore(int start, int limit) {
    int size = 0;
    queue[size++] = start;
    seenIn[start] = search;
    for (int i = 0; i < size; i++) {
      for (int s = stubs.first[queue[i]]; s < stubs.first[queue[i] + 1]; s++) {
        int next = stubs.far[s];
        if (seenIn[next] < search) {
          seenIn[next] = search;
          queue[size++] = next;
          if (size > limit) {
            return size;
          }
        }
      }
    }
    return size;
  }
}
