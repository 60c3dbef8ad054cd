package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.firstExcept;
import static trifree.generator.internal.large.VertexSets.flip;
import static trifree.generator.internal.large.VertexSets.has;
import static trifree.generator.internal.large.VertexSets.next;

import java.util.Arrays;

/**
 * Arcs on the open pairs, of which as many leave and enter each vertex as it needs edges. The edges
 * of a completion, taken both ways, are such arcs. So where there are none, there is no completion.
 * This one test holds those of Erdős and Gallai, of Gale and Ryser, and the paper's check (i).
 *
 * <p>A decided pair spoils only a few arcs, and augmenting paths mend that.
 */
final class DegreeFlow {
  private static final int OUT = 0;
  private static final int IN = 1;

  private final PairStates pairs;

  /** For each direction and vertex, the other ends of its arcs, and their number. */
  private final long[][][] arcs;

  private final int[][] count;

  /** For each direction, the vertices that have too few arcs. */
  private final long[][] lacking;

  // Scratch space of a search. Each vertex is two nodes: the tail and the head of its arcs.
  private final long[][] unseen;
  private final int[][] parent;
  private final int[] nodes;
  private int finished;

  DegreeFlow(PairStates pairs) {
    this.pairs = pairs;
    arcs = new long[][][] {VertexSets.matrix(pairs.order), VertexSets.matrix(pairs.order)};
    count = new int[2][pairs.order];
    lacking = new long[][] {pairs.live.clone(), pairs.live.clone()};
    unseen = new long[2][pairs.live.length];
    parent = new int[2][pairs.order];
    nodes = new int[2 * pairs.order];
  }

  /** Drops the arcs of a pair that has been decided. */
  void close(int u, int v) {
    if (has(arcs[OUT][u], v)) {
      toggle(u, v);
    }
    if (has(arcs[OUT][v], u)) {
      toggle(v, u);
    }
  }

  /** Drops the arcs that a vertex no longer needs. The walk wants its last partners least. */
  void trim(int v) {
    while (count[OUT][v] > pairs.need[v]) {
      toggle(v, VertexSets.last(arcs[OUT][v]));
    }
    while (count[IN][v] > pairs.need[v]) {
      toggle(VertexSets.last(arcs[IN][v]), v);
    }
    note(OUT, v);
    note(IN, v);
  }

  /** Puts arcs in place of an edge that has been taken back. */
  void reopen(int u, int v) {
    toggle(u, v);
    toggle(v, u);
  }

  private void toggle(int tail, int head) {
    int change = has(arcs[OUT][tail], head) ? -1 : 1;
    flip(arcs[OUT][tail], head);
    flip(arcs[IN][head], tail);
    count[OUT][tail] += change;
    count[IN][head] += change;
    note(OUT, tail);
    note(IN, head);
  }

  private void note(int direction, int v) {
    if (has(lacking[direction], v) != (count[direction][v] < pairs.need[v])) {
      flip(lacking[direction], v);
    }
  }

  /** Adds the arcs that are lacking, and returns false if that cannot be done. */
  boolean mend() {
    for (int u = next(lacking[OUT], 0); u >= 0; u = next(lacking[OUT], u)) {
      if (!augment(u)) {
        return false;
      }
    }
    return true;
  }

  /** Searches breadth first along pairs that have no arc, and back along arcs. */
  private boolean augment(int root) {
    if (endsAt(root, root)) {
      return true;
    }
    forgetVisits();
    flip(unseen[OUT], root);
    nodes[0] = root;
    for (int at = 0, end = 1; at < end; at++) {
      for (int head = unseenAfter(OUT, nodes[at]); head >= 0; head = unseenAfter(OUT, nodes[at])) {
        flip(unseen[IN], head);
        parent[IN][head] = nodes[at];
        for (int tail = unseenAfter(IN, head); tail >= 0; tail = unseenAfter(IN, head)) {
          flip(unseen[OUT], tail);
          parent[OUT][tail] = head;
          nodes[end++] = tail;
          if (endsAt(tail, root)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** If a vertex can give an arc to one that lacks it, turns the path from the root to it over. */
  private boolean endsAt(int last, int root) {
    int head = firstExcept(pairs.open[last], lacking[IN], arcs[OUT][last]);
    if (head < 0) {
      return false;
    }
    toggle(last, head);
    for (int tail = last; tail != root; ) {
      head = parent[OUT][tail];
      toggle(tail, head);
      tail = parent[IN][head];
      toggle(tail, head);
    }
    return true;
  }

  /** A node that is not yet seen and that a path can go on to, or -1. */
  private int unseenAfter(int direction, int v) {
    return direction == OUT
        ? firstExcept(pairs.open[v], unseen[IN], arcs[OUT][v])
        : next(arcs[IN][v], unseen[OUT], 0);
  }

  /** A node that is not yet seen and that a path can come from, or -1. */
  private int unseenBefore(int direction, int v) {
    return direction == IN
        ? firstExcept(pairs.open[v], unseen[OUT], arcs[IN][v])
        : next(arcs[OUT][v], unseen[IN], 0);
  }

  private void forgetVisits() {
    for (long[] set : unseen) {
      System.arraycopy(pairs.live, 0, set, 0, set.length);
    }
  }

  /**
   * Forbids the open pairs that have an arc in no flow, given a whole one. A pair can gain an arc
   * only along a cycle, so those are the pairs with no arc between two strong components (Régin,
   * 1996). The components are found by Kosaraju's two searches.
   */
  void forbidUnused() {
    forgetVisits();
    finished = 0;
    for (int direction = OUT; direction <= IN; direction++) {
      for (int v = next(unseen[direction], 0); v >= 0; v = next(unseen[direction], v)) {
        finish(direction, v);
      }
    }
    forgetVisits();
    long[][] component = new long[2][pairs.live.length];
    long[] unused = new long[pairs.live.length];
    long[][] forbidden = new long[pairs.order][];
    while (--finished >= 0) {
      if (has(unseen[nodes[finished] % 2], nodes[finished] / 2)) {
        Arrays.fill(component[OUT], 0);
        Arrays.fill(component[IN], 0);
        collect(nodes[finished] % 2, nodes[finished] / 2, component);
        for (int u = next(component[OUT], 0); u >= 0; u = next(component[OUT], u + 1)) {
          Arrays.setAll(unused, i -> ~component[IN][i]);
          VertexSets.removeAll(unused, arcs[OUT][u]);
          forbidden[u] = next(unused, pairs.open[u], 0) < 0 ? null : unused.clone();
        }
      }
    }
    for (int u = 0; u < pairs.order; u++) {
      if (forbidden[u] != null) {
        pairs.forbid(u, forbidden[u]);
      }
    }
  }

  private void finish(int direction, int v) {
    flip(unseen[direction], v);
    for (int w = unseenAfter(direction, v); w >= 0; w = unseenAfter(direction, v)) {
      finish(1 - direction, w);
    }
    nodes[finished++] = 2 * v + direction;
  }

  private void collect(int direction, int v, long[][] component) {
    flip(unseen[direction], v);
    flip(component[direction], v);
    for (int w = unseenBefore(direction, v); w >= 0; w = unseenBefore(direction, v)) {
      collect(1 - direction, w, component);
    }
  }
}
