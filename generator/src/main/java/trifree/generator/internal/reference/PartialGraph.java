package trifree.generator.internal.reference;

import static trifree.core.internal.bits.Bits.bit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.Graph;

/** The paper's one copy of G, as adjacency lists and as a matrix. */
final class PartialGraph {
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final boolean[][] adjacent;

  PartialGraph(int order) {
    adjacent = new boolean[order][order];
    for (int v = 0; v < order; v++) {
      neighbours.add(new ArrayList<>());
    }
  }

  void add(int u, int v) {
    neighbours.get(u).add(v);
    neighbours.get(v).add(u);
    adjacent[u][v] = true;
    adjacent[v][u] = true;
  }

  /** Removes the newest edge at each of two vertices. */
  void removeLast(int u, int v) {
    neighbours.get(u).remove(neighbours.get(u).size() - 1);
    neighbours.get(v).remove(neighbours.get(v).size() - 1);
    adjacent[u][v] = false;
    adjacent[v][u] = false;
  }

  /** Whether the edge uv would complete a clique of the given size. */
  boolean wouldCloseClique(int u, int v, int size) {
    return hasClique(adjacentAmong(neighbours.get(u), v), size - 2);
  }

  private boolean hasClique(List<Integer> among, int size) {
    for (int i = 0; i + size <= among.size(); i++) {
      if (size == 1
          || hasClique(adjacentAmong(among.subList(i + 1, among.size()), among.get(i)), size - 1)) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> adjacentAmong(List<Integer> among, int v) {
    List<Integer> common = new ArrayList<>(among);
    common.removeIf(u -> !adjacent[v][u]);
    return common;
  }

  boolean isBipartite() {
    int[] colour = new int[neighbours.size()];
    for (int u = 0; u < colour.length; u++) {
      paint(u, 1, colour);
      for (int v : neighbours.get(u)) {
        if (colour[u] == colour[v]) {
          return false;
        }
      }
    }
    return true;
  }

  boolean isConnected() {
    int[] colour = new int[neighbours.size()];
    paint(0, 1, colour);
    return Arrays.stream(colour).noneMatch(painted -> painted == 0);
  }

  /** Paints what is reachable and still 0 with 1 and -1 in turn. */
  private void paint(int u, int paint, int[] colour) {
    if (colour[u] == 0) {
      colour[u] = paint;
      for (int v : neighbours.get(u)) {
        paint(v, -paint, colour);
      }
    }
  }

  Graph toGraph() {
    if (adjacent.length > Long.SIZE) {
      IntStream.Builder ends = IntStream.builder();
      for (int u = 0; u < adjacent.length; u++) {
        for (int v : neighbours.get(u)) {
          if (u < v) {
            ends.add(u).add(v);
          }
        }
      }
      return Graph.ofEdges(adjacent.length, ends.build().toArray());
    }
    long[] rows = new long[neighbours.size()];
    for (int u = 0; u < rows.length; u++) {
      for (int v : neighbours.get(u)) {
        rows[u] |= bit(v);
      }
    }
    return Graph.ofRows(rows);
  }
}
