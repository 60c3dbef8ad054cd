package trifree.generator.internal.pairing;

import java.util.Arrays;

/** A multigraph under change. Each vertex has one stub for each unit of its degree. */
final class Stubs {
  final int order;

  /** The stubs of v are {@code first[v]} to {@code first[v + 1] - 1}. */
  final int[] first;

  final int[] owner;

  /** The stub that each is paired with, or -1. */
  final int[] mate;

  /** The vertex that each stub leads to, or {@link #order} if it is loose. */
  final int[] far;

  Stubs(int[] degrees) {
    order = degrees.length;
    first = new int[order + 1];
    for (int v = 0; v < order; v++) {
      first[v + 1] = first[v] + degrees[v];
    }
    owner = new int[first[order]];
    mate = new int[owner.length];
    far = new int[owner.length];
    for (int v = 0; v < order; v++) {
      Arrays.fill(owner, first[v], first[v + 1], v);
    }
    Arrays.fill(mate, -1);
    Arrays.fill(far, order);
  }

  int degree(int v) {
    return first[v + 1] - first[v];
  }

  void pair(int a, int b) {
    mate[a] = b;
    mate[b] = a;
    far[a] = owner[b];
    far[b] = owner[a];
  }

  void loosen(int a, int b) {
    mate[a] = -1;
    mate[b] = -1;
    far[a] = order;
    far[b] = order;
  }

  /** How many edges join two different vertices. */
  int multiplicity(int u, int v) {
    int from = degree(u) <= degree(v) ? u : v;
    int to = u + v - from;
    int edges = 0;
    for (int s = first[from]; s < first[from + 1]; s++) {
      edges += far[s] == to ? 1 : 0;
    }
    return edges;
  }

  /** The ends of the edges, when no stub is loose. */
  int[] ends() {
    int[] ends = new int[mate.length];
    int filled = 0;
    for (int s = 0; s < mate.length; s++) {
      if (s < mate[s]) {
        ends[filled++] = owner[s];
        ends[filled++] = far[s];
      }
    }
    return ends;
  }
}
