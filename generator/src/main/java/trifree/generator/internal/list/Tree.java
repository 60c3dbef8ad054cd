package trifree.generator.internal.list;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.state.State;

/** A search tree whose leaves are graphs, cut so that several threads can walk it. */
public interface Tree {
  /** The query, with the vertices in the order in which the tree takes them. */
  Query query();

  /** The name in the output of each vertex of the tree. */
  default int[] names() {
    return IntStream.range(0, query().order()).toArray();
  }

  /** Walks the top, and hands over the roots of the subtrees in order. */
  void cut(Budget budget, Consumer<State> subtrees);

  /** One thread's way of walking a subtree down to its tails. */
  Consumer<State> walker(Meter meter, Budget budget, Endings<?> endings);
}
