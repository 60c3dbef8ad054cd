package trifree.generator.internal.find;

import java.util.Arrays;
import trifree.core.Graph;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.SortedResiduals;

/** The edges of a graph under construction, which may be far too large for a matrix. */
public final class SparseGraph {
  private final int order;
  private final int[] ends;
  private int filled;

  SparseGraph(int order, long edges) {
    this.order = order;
    this.ends = new int[Math.toIntExact(2 * edges)];
  }

  /** Some realization of a graphical sequence (Havel and Hakimi, in Kleitman and Wang's order). */
  public static SparseGraph havelHakimi(int[] degrees) {
    SparseGraph edges = new SparseGraph(degrees.length, new PositiveDegrees(degrees).edges());
    SortedResiduals rest = new SortedResiduals(degrees);
    while (rest.size() > 0) {
      int degree = rest.smallest();
      int u = rest.removeSmallest();
      rest.lowerLargest(degree, v -> edges.add(u, v));
    }
    return edges;
  }

  void add(int u, int v) {
    ends[filled++] = u;
    ends[filled++] = v;
  }

  void addAll(SparseGraph other) {
    System.arraycopy(other.ends, 0, ends, filled, other.filled);
    filled += other.filled;
  }

  int size() {
    return filled / 2;
  }

  /**
   * Gives each vertex on the left its wanted degree, from the right, where no vertex gets more than
   * it wants. This is Ryser's greedy method, which fails only if it cannot be done.
   */
  boolean join(int[] left, int[] right, int[] leftDegrees, int[] rightDegrees) {
    SortedResiduals rest =
        new SortedResiduals(Arrays.stream(right).map(v -> rightDegrees[v]).toArray());
    for (int u : left) {
      if (!rest.lowerLargest(leftDegrees[u], i -> add(u, right[i]))) {
        return false;
      }
    }
    return true;
  }

  /** The ends of edge i are at 2i and 2i + 1. The array is live. */
  int[] ends() {
    return ends;
  }

  /** The finished graph. */
  public Graph toGraph() {
    return Graph.ofEdges(order, ends);
  }
}
