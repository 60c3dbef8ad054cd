package trifree.oracle.internal.graph;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/** Every edge joins one of the first so many vertices to one of the others. */
record TwoSides(int left) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    for (int u = 0; u < graph.order(); u++) {
      for (int v : graph.neighbours(u)) {
        if ((u < left) == (v < left)) {
          return Optional.of(
              "the edge "
                  + u
                  + "-"
                  + v
                  + " lies within the "
                  + (u < left ? "left" : "right")
                  + " side");
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean holds(BitMatrix matrix, Deadline deadline) {
    long inside = 0;
    for (int v = 0; v < matrix.order(); v++) {
      inside |= matrix.row(v) & (v < left ? Bits.below(left) : ~Bits.below(left));
    }
    return inside == 0;
  }
}
