package trifree.compare.internal.uniformity;

import java.util.Arrays;
import trifree.core.Deadline;

/**
 * Counts the cycles of a length that is at most one above the girth. Such a cycle is two walks from
 * its highest vertex that never turn back, and meet. Ranking the vertices by degree keeps hubs
 * cheap.
 */
final class ShortCycleCensus {
  private final int[][] around;
  private final Deadline deadline;
  private final int[] arrivals;

  /** The ends of the walks so far, each with the vertex before it. */
  private int[] walks = new int[64];

  ShortCycleCensus(int[][] around, Deadline deadline) {
    this.around = around;
    this.deadline = deadline;
    arrivals = new int[around.length];
  }

  long count(int length) {
    long twice = 0;
    for (int root = 0; root < around.length; root++) {
      if (root % 256 == 0) {
        deadline.check();
      }
      walks[0] = root;
      walks[1] = -1;
      int start = 0;
      int end = 2;
      for (int depth = 0; depth < length / 2 && start < end; depth++) {
        int next = extend(root, start, end);
        start = end;
        end = next;
      }
      twice += meetings(start, end, length % 2 == 1);
    }
    return twice / 2;
  }

  private int extend(int root, int start, int end) {
    int next = end;
    for (int at = start; at < end; at += 2) {
      for (int v : around[walks[at]]) {
        int higher =
            around[v].length != around[root].length
                ? around[v].length - around[root].length
                : v - root;
        if (higher < 0 && v != walks[at + 1]) {
          walks = next == walks.length ? Arrays.copyOf(walks, 2 * next) : walks;
          walks[next++] = v;
          walks[next++] = walks[at];
        }
      }
    }
    return next;
  }

  /** The ordered pairs of walks that end at one vertex, or at the two ends of an edge. */
  private long meetings(int start, int end, boolean acrossAnEdge) {
    long pairs = 0;
    for (int at = start; at < end; at += 2) {
      arrivals[walks[at]]++;
    }
    for (int at = start; at < end; at += 2) {
      if (acrossAnEdge) {
        for (int v : around[walks[at]]) {
          pairs += arrivals[v];
        }
      } else {
        pairs += arrivals[walks[at]] - 1;
      }
    }
    for (int at = start; at < end; at += 2) {
      arrivals[walks[at]] = 0;
    }
    return pairs;
  }
}
