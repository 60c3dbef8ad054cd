package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.flip;
import static trifree.generator.internal.large.VertexSets.next;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The components of a partial graph that must end up bipartite or connected. */
final class ColouredComponents {
  /** The labels before the edge at a place of the trail joined two components. */
  private record Merge(int place, int[] labels) {}

  private final PairStates pairs;
  private final boolean bipartite;
  private final boolean connected;
  private final Deque<Merge> merges = new ArrayDeque<>();

  /** Twice the number of each vertex's component, plus its colour if the graph is bipartite. */
  private int[] labels;

  ColouredComponents(PairStates pairs, boolean bipartite, boolean connected) {
    this.pairs = pairs;
    this.bipartite = bipartite;
    this.connected = connected;
    labels = new int[pairs.order];
    Arrays.setAll(labels, v -> 2 * v);
  }

  int label(int v) {
    return labels[v];
  }

  /** Takes in the edge at a place of the trail, and forbids the pairs that it gives one colour. */
  void join(int place) {
    int first = labels[pairs.end(place)];
    int second = labels[pairs.otherEnd(place)];
    if ((!bipartite && !connected) || first / 2 == second / 2) {
      return;
    }
    merges.push(new Merge(place, labels));
    labels = labels.clone();
    int change = first ^ second ^ (bipartite ? 1 : 0);
    long[][] colours = {VertexSets.empty(pairs.order), VertexSets.empty(pairs.order)};
    for (int v = 0; v < labels.length; v++) {
      labels[v] ^= labels[v] / 2 == second / 2 ? change : 0;
      if (bipartite && labels[v] / 2 == first / 2) {
        flip(colours[labels[v] % 2], v);
      }
    }
    pairs.forbid(colours[0], colours[0]);
    pairs.forbid(colours[1], colours[1]);
  }

  /** Forgets the edges that have been taken back. */
  void rewind() {
    while (!merges.isEmpty() && merges.getFirst().place() >= pairs.decided()) {
      labels = merges.pop().labels();
    }
  }

  /** Each component needs a live vertex, and each edge joins at most two components. */
  boolean canJoin() {
    int count = pairs.order - merges.size();
    return !connected
        || count == 1
        || (count - 1 <= pairs.edgesLeft()
            && Arrays.stream(liveSizes()).filter(size -> size > 0).count() == count);
  }

  /** Whether some way to turn the components gives both colours the same need. */
  boolean canBalance() {
    if (!bipartite) {
      return true;
    }
    int[] leans = new int[pairs.order];
    for (int v = next(pairs.live, 0); v >= 0; v = next(pairs.live, v + 1)) {
      leans[labels[v] / 2] += labels[v] % 2 == 0 ? pairs.need[v] : -pairs.need[v];
    }
    int total = 0;
    BigInteger sums = BigInteger.ONE;
    for (int lean : leans) {
      total += Math.abs(lean);
      sums = lean == 0 ? sums : sums.or(sums.shiftLeft(Math.abs(lean)));
    }
    return sums.testBit(total / 2);
  }

  /**
   * A mark for each live vertex. Swapping two with the same mark keeps components and colours: they
   * have both in common, or each is the only live vertex of its component.
   */
  int[] marks() {
    int[] sizes = liveSizes();
    int[] marks = new int[pairs.order];
    for (int v = next(pairs.live, 0); v >= 0; v = next(pairs.live, v + 1)) {
      marks[v] = sizes[labels[v] / 2] == 1 ? -1 : labels[v];
    }
    return marks;
  }

  private int[] liveSizes() {
    int[] sizes = new int[pairs.order];
    for (int v = next(pairs.live, 0); v >= 0; v = next(pairs.live, v + 1)) {
      sizes[labels[v] / 2]++;
    }
    return sizes;
  }
}
