package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.flip;
import static trifree.generator.internal.large.VertexSets.has;
import static trifree.generator.internal.large.VertexSets.next;

import java.util.Arrays;
import trifree.core.Graph;

/**
 * A partial graph, in which each pair of vertices is an edge, forbidden or still open. A vertex is
 * live while it needs more edges. The decided pairs are kept in order, on a trail, so that a walk
 * can take them back. Other classes read the arrays and never write them.
 */
final class PairStates {
  final int order;
  final int[] degree;
  final long[][] edges;
  final long[][] open;
  final long[] live;

  /** For each vertex, how many edges it lacks, and in how many open pairs it is. */
  final int[] need;

  final int[] room;

  /** Each entry is a pair, a half word for each end. An edge has its bits inverted. */
  private final int[] trail;

  private int decided;
  private int edgesLeft;

  /** Starts with all pairs open that have no end of degree 0. */
  PairStates(int[] degrees) {
    order = degrees.length;
    degree = degrees;
    need = degrees.clone();
    room = new int[order];
    edges = VertexSets.matrix(order);
    open = VertexSets.matrix(order);
    live = VertexSets.empty(order);
    trail = new int[order * (order - 1) / 2];
    edgesLeft = Arrays.stream(degrees).sum() / 2;
    for (int v = 0; v < order; v++) {
      if (need[v] > 0) {
        flip(live, v);
      }
    }
    for (int v : VertexSets.members(live)) {
      VertexSets.addAll(open[v], live);
      flip(open[v], v);
      room[v] = VertexSets.size(open[v]);
    }
  }

  /** Makes an open pair an edge, and forbids the other pairs of an end that it saturates. */
  void join(int u, int v) {
    trail[decided++] = ~(u << 16 | v);
    setOpen(u, v, -1);
    setEdge(u, v, -1);
    setEdge(v, u, -1);
    edgesLeft--;
    if (need[u] == 0) {
      forbid(u, open[u]);
    }
    if (need[v] == 0) {
      forbid(v, open[v]);
    }
  }

  /** Forbids a pair, if it is open. */
  void forbid(int u, int v) {
    if (has(open[u], v)) {
      trail[decided++] = u << 16 | v;
      setOpen(u, v, -1);
    }
  }

  /** Forbids the open pairs of a vertex with a set. */
  void forbid(int u, long[] others) {
    for (int v = next(open[u], others, 0); v >= 0; v = next(open[u], others, v + 1)) {
      forbid(u, v);
    }
  }

  /** Forbids the open pairs between two sets, which may overlap. */
  void forbid(long[] some, long[] others) {
    for (int u = next(some, live, 0); u >= 0; u = next(some, live, u + 1)) {
      forbid(u, others);
    }
  }

  /** Opens the pair that was decided last. */
  void reopen() {
    int u = end(--decided);
    int v = otherEnd(decided);
    setOpen(u, v, 1);
    if (isEdge(decided)) {
      setEdge(u, v, 1);
      setEdge(v, u, 1);
      edgesLeft++;
    }
  }

  private void setOpen(int u, int v, int change) {
    flip(open[u], v);
    flip(open[v], u);
    room[u] += change;
    room[v] += change;
  }

  private void setEdge(int u, int v, int change) {
    flip(edges[u], v);
    if (need[u] == 0 || need[u] + change == 0) {
      flip(live, u);
    }
    need[u] += change;
  }

  /** The length of the trail. */
  int decided() {
    return decided;
  }

  /** Whether the pair at a place of the trail is an edge. */
  boolean isEdge(int place) {
    return trail[place] < 0;
  }

  int end(int place) {
    return (isEdge(place) ? ~trail[place] : trail[place]) >>> 16;
  }

  int otherEnd(int place) {
    return (isEdge(place) ? ~trail[place] : trail[place]) & 0xFFFF;
  }

  int edgesLeft() {
    return edgesLeft;
  }

  /** Entry k holds the vertices within k edges of v. It ends early once they stop growing. */
  long[][] balls(int v, int radius) {
    long[][] balls = new long[Math.min(radius, order) + 1][];
    balls[0] = VertexSets.empty(order);
    flip(balls[0], v);
    long[] rim = balls[0];
    for (int k = 1; k < balls.length; k++) {
      balls[k] = balls[k - 1].clone();
      for (int u = next(rim, 0); u >= 0; u = next(rim, u + 1)) {
        VertexSets.addAll(balls[k], edges[u]);
      }
      rim = balls[k].clone();
      VertexSets.removeAll(rim, balls[k - 1]);
      if (next(rim, 0) < 0) {
        return Arrays.copyOf(balls, k);
      }
    }
    return balls;
  }

  Graph toGraph() {
    int[] ends = new int[Arrays.stream(degree).sum() - 2 * edgesLeft];
    // From the last edge down, the graph's lists come out sorted.
    for (int u = 0, at = ends.length; u < order; u++) {
      for (int v = next(edges[u], u); v >= 0; v = next(edges[u], v + 1)) {
        ends[--at] = u;
        ends[--at] = v;
      }
    }
    return Graph.ofEdges(order, ends);
  }
}
