package trifree.compare.internal.audit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;

/**
 * A graph that takes an edge only if it is then still of a given kind. So one recipe for a shape
 * serves all kinds: it offers its edges, and the kind keeps those that it allows.
 */
final class GrowingGraph {
  private final Query kind;
  private final boolean sided;
  private final Deadline deadline;
  private final BitSet[] neighbours;

  /** A graph with no edges. If it is to have sides, it stays bipartite. */
  GrowingGraph(Query kind, boolean sided, int order, Deadline deadline) {
    this.kind = kind;
    this.sided = sided;
    this.deadline = deadline;
    neighbours = new BitSet[order];
    Arrays.setAll(neighbours, v -> new BitSet());
  }

  int order() {
    return neighbours.length;
  }

  int[] neighbours(int vertex) {
    return neighbours[vertex].stream().toArray();
  }

  /** Adds an edge, if the kind allows it. */
  void offer(int u, int v) {
    if (u != v && !neighbours[u].get(v) && allows(u, v)) {
      neighbours[u].set(v);
      neighbours[v].set(u);
    }
  }

  void remove(int u, int v) {
    neighbours[u].clear(v);
    neighbours[v].clear(u);
  }

  private boolean allows(int u, int v) {
    boolean bipartite = sided || kind.family() == Family.BIPARTITE;
    if (bipartite || kind.girth() > 4) {
      int cycle = distances(u)[v] + 1;
      return cycle == 0 || (cycle >= kind.girth() && (!bipartite || cycle % 2 == 0));
    }
    return kind.forbiddenClique() == 0
        || !hasClique(common(neighbours[u], v), kind.forbiddenClique() - 2);
  }

  private BitSet common(BitSet among, int vertex) {
    BitSet common = (BitSet) among.clone();
    common.and(neighbours[vertex]);
    return common;
  }

  /** Whether some vertices hold a clique of a size. It uses the set up. */
  private boolean hasClique(BitSet among, int size) {
    deadline.check();
    while (size > 0 && among.cardinality() >= size) {
      int v = among.nextSetBit(0);
      among.clear(v);
      if (hasClique(common(among, v), size - 1)) {
        return true;
      }
    }
    return size == 0;
  }

  /** The distance of each vertex from one, or -1 in another component. */
  private int[] distances(int from) {
    deadline.check();
    int[] distances = new int[order()];
    Arrays.fill(distances, -1);
    BitSet reached = new BitSet();
    BitSet layer = new BitSet();
    layer.set(from);
    for (int distance = 0; !layer.isEmpty(); distance++) {
      reached.or(layer);
      BitSet next = new BitSet();
      for (int v = layer.nextSetBit(0); v >= 0; v = layer.nextSetBit(v + 1)) {
        distances[v] = distance;
        next.or(neighbours[v]);
      }
      next.andNot(reached);
      layer = next;
    }
    return distances;
  }

  /** The degrees. With sides, each component is coloured, and the components take turns to flip. */
  DegreeSequence degrees() {
    int[] colour = new int[order()];
    for (int v = 0, components = 0; sided && v < order(); v++) {
      if (colour[v] == 0) {
        int[] distances = distances(v);
        for (int u = 0; u < order(); u++) {
          colour[u] = distances[u] < 0 ? colour[u] : 1 + (distances[u] + components) % 2;
        }
        components++;
      }
    }
    return DegreeSequence.of(
            IntStream.range(0, order())
                .boxed()
                .sorted(Comparator.comparingInt(v -> colour[v]))
                .mapToInt(v -> neighbours[v].cardinality())
                .toArray())
        .withLeftSide((int) IntStream.of(colour).filter(each -> each == 1).count() % order());
  }
}
