package trifree.oracle.internal.graph;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;

/** One thing that a kind of graph demands. A new kind adds one to {@link GraphChecker#of}. */
interface Condition {
  /** What is wrong with a graph that has passed the conditions before this one, if anything. */
  Optional<String> fault(Graph graph, Deadline deadline);

  /**
   * Whether there is no fault, for the bit sets of a graph. Common conditions need no object for
   * it.
   */
  default boolean holds(long[] rows, Deadline deadline) {
    return fault(Graph.ofRows(rows), deadline).isEmpty();
  }
}
