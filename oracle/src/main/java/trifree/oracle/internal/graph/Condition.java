package trifree.oracle.internal.graph;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.matrix.BitMatrix;

/** One thing that a kind of graph demands. A new kind adds one to {@link GraphChecker#of}. */
interface Condition {
  /** What is wrong with a graph that has passed the conditions before this one, if anything. */
  Optional<String> fault(Graph graph, Deadline deadline);

  /**
   * Whether there is no fault, for the matrix of a graph. Common conditions need no object for it.
   */
  default boolean holds(BitMatrix matrix, Deadline deadline) {
    return fault(matrix.toGraph(), deadline).isEmpty();
  }
}
