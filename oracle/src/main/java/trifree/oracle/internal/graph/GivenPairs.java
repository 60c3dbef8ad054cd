package trifree.oracle.internal.graph;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/** Some pairs are all edges, or all are not. */
record GivenPairs(int[] ends, boolean present) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    for (int i = 0; i < ends.length; i += 2) {
      if (graph.hasEdge(ends[i], ends[i + 1]) != present) {
        return Optional.of(
            (present ? "it lacks the required edge " : "it has the forbidden edge ")
                + ends[i]
                + "-"
                + ends[i + 1]);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean holds(BitMatrix matrix, Deadline deadline) {
    for (int i = 0; i < ends.length; i += 2) {
      if (Bits.has(matrix.row(ends[i]), ends[i + 1]) != present) {
        return false;
      }
    }
    return true;
  }
}
