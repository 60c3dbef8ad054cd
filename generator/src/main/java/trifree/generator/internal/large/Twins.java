package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.flip;
import static trifree.generator.internal.large.VertexSets.next;

import java.util.ArrayList;
import java.util.List;

/** Finds twins: live vertices that can swap names without changing what a graph may become. */
final class Twins {
  private final PairStates pairs;
  private final int[] marks;
  private final boolean pastMatters;

  /**
   * Looks at the pairs as they are now.
   *
   * @param marks what twins must have in common besides their pairs
   * @param pastMatters whether edges to saturated vertices tell more than the open pairs do
   */
  Twins(PairStates pairs, int[] marks, boolean pastMatters) {
    this.pairs = pairs;
    this.marks = marks;
    this.pastMatters = pastMatters;
  }

  /** A live vertex and its twins. */
  long[] of(int v) {
    return among(v, pairs.live);
  }

  /** The live vertices, in classes of twins. */
  List<long[]> classes() {
    List<long[]> classes = new ArrayList<>();
    long[] rest = pairs.live.clone();
    for (int v = next(rest, 0); v >= 0; v = next(rest, v)) {
      long[] twins = among(v, rest);
      classes.add(twins);
      VertexSets.removeAll(rest, twins);
    }
    return classes;
  }

  private long[] among(int v, long[] vertices) {
    long[] twins = VertexSets.empty(pairs.order);
    for (int w = next(vertices, 0); w >= 0; w = next(vertices, w + 1)) {
      if (pairs.need[v] == pairs.need[w]
          && pairs.room[v] == pairs.room[w]
          && marks[v] == marks[w]
          && haveSamePairs(v, w)) {
        flip(twins, w);
      }
    }
    return twins;
  }

  private boolean haveSamePairs(int v, int w) {
    for (int i = 0; i < pairs.live.length; i++) {
      long others = ~((v >>> 6 == i ? 1L << v : 0) | (w >>> 6 == i ? 1L << w : 0));
      long edges = (pairs.edges[v][i] ^ pairs.edges[w][i]) & (pastMatters ? -1L : pairs.live[i]);
      if ((((pairs.open[v][i] ^ pairs.open[w][i]) | edges) & others) != 0) {
        return false;
      }
    }
    return true;
  }
}
