package trifree.generator.internal.blowup;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/**
 * A cut of the {@link CellFlow}, kept in a form that outlives a change of placement. For any set X
 * of vertices, the degrees in X exceed what all vertices can give to X by at most the deficit. That
 * bound costs far less than the flow, and rules out most moves.
 */
final class Cut {
  // X holds the vertices whose degree exceeds the threshold of their node.
  private final int[] threshold = new int[Bits.WIDTH];
  // How many vertices of each node are not bottlenecks, from which the thresholds follow.
  private final int[] loose = new int[Bits.WIDTH];
  private final int[] inside = new int[Bits.WIDTH];
  private final int[] reach = new int[Bits.WIDTH];

  /** Becomes the minimum cut of a maximum flow. */
  void read(CellFlow flow, Placement cells, Template template) {
    Arrays.fill(loose, 0);
    for (int c = 0; c < cells.end(); c++) {
      loose[cells.node[c]] += flow.isBottleneck(c) ? 0 : cells.size[c];
    }
    for (long rest = template.nodes(); rest != 0; rest &= rest - 1) {
      learn(Bits.first(rest), template);
    }
  }

  /** Extends the cut to a node. */
  void learn(int node, Template template) {
    threshold[node] = Template.sum(loose, template.row(node));
  }

  /** A lower bound on the deficit. */
  long bound(Placement cells, Template template) {
    Arrays.fill(inside, 0);
    long excess = 0;
    for (int c = 0; c < cells.end(); c++) {
      if (cells.degree[c] > threshold[cells.node[c]]) {
        inside[cells.node[c]] += cells.size[c];
        excess += cells.demand(c);
      }
    }
    for (long rest = template.nodes(); rest != 0; rest &= rest - 1) {
      reach[Bits.first(rest)] = Template.sum(inside, template.row(Bits.first(rest)));
    }
    for (int c = 0; c < cells.end(); c++) {
      excess -= (long) cells.size[c] * Math.min(cells.degree[c], reach[cells.node[c]]);
    }
    return excess;
  }
}
