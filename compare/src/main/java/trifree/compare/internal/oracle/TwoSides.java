package trifree.compare.internal.oracle;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;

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
}
