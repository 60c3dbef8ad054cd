package trifree.model.internal.listing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Pipeline;
import trifree.model.internal.definition.ModelLimits;

/**
 * Lists a model's graphs in order, on all threads. One solver makes the first decisions, down to
 * nodes with few free pairs. What lies below such a node is a part, and each worker lists parts
 * with a solver of its own. Where the cut lies changes neither the graphs, their order nor the
 * nodes.
 */
public final class SplitListing {
  /** A search of fewer nodes is over before more solvers would be built. */
  private static final long NODES_ALONE = 30_000;

  // A smaller part is not worth handing over. A larger one fills its queue, and its worker waits.
  private static final long SMALL_PART = 500;
  private static final long LARGE_PART = 4000;

  private static final int PARTS_JUDGED = 16;

  /** A guess that errs on the large side, for either solver. */
  private static final int BYTES_PER_LITERAL = 200;

  private final Query query;
  private final Function<Deadline, Propagation> solvers;
  private final Backtracking top;
  private long nodesAtLastCut;

  /** The most free pairs that a part may have. It follows the sizes of the parts. */
  private volatile int cut = 16;

  private int parts;
  private long nodesInParts;

  private SplitListing(Query query, Function<Deadline, Propagation> solvers, Budget budget) {
    this.query = query;
    this.solvers = solvers;
    top = new Backtracking(query, solvers.apply(budget.deadline()), budget);
  }

  /** Lists a query, given a way to build any number of solvers of its model. */
  public static Outcome<Long> list(
      Query query, Function<Deadline, Propagation> solvers, Budget budget, GraphSink sink) {
    double fitting = budget.memory() / (BYTES_PER_LITERAL * (1 + ModelLimits.literals(query))) - 1;
    int threads = (int) Math.max(1, Math.min(budget.threads(), fitting));
    Budget own = budget.withThreads(threads);
    return Engines.stream(sink, out -> new SplitListing(query, solvers, own).run(own, out));
  }

  private void run(Budget budget, Consumer<Graph> out) {
    try {
      while (budget.threads() == 1 || top.nodes() < NODES_ALONE) {
        if (!top.nextPart(free -> budget.threads() == 1 || isPart(free))) {
          return;
        }
        listPart(top, out);
        nodesAtLastCut = top.nodes();
      }
      Pipeline.<int[], List<Graph>>run(
          budget,
          Pipeline.Tasks.BULKY,
          this::cutParts,
          share -> Pipeline.gathering(worker(share)),
          graphs -> graphs.forEach(out));
    } finally {
      top.report();
    }
  }

  private void cutParts(Budget share, Consumer<int[]> tasks) {
    while (top.nextPart(
        free -> {
          share.deadline().check();
          return isPart(free);
        })) {
      tasks.accept(top.path());
      nodesAtLastCut = top.nodes();
    }
  }

  /** If the branches fail before they reach the cut, it rises, or one thread would do it all. */
  private boolean isPart(int free) {
    if (top.nodes() - nodesAtLastCut > SMALL_PART) {
      nodesAtLastCut = top.nodes();
      moveCut(1);
    }
    return free <= cut;
  }

  private Pipeline.Worker<int[], Graph> worker(Budget share) {
    Backtracking search = new Backtracking(query, solvers.apply(share.deadline()), share);
    return (path, out) -> {
      search.moveTo(path);
      listPart(search, out);
      search.report();
    };
  }

  private void listPart(Backtracking search, Consumer<Graph> out) {
    long before = search.nodes();
    search.listPart(out);
    judge(search.nodes() - before);
  }

  private synchronized void judge(long nodes) {
    nodesInParts += nodes;
    if (++parts == PARTS_JUDGED || nodesInParts > PARTS_JUDGED * LARGE_PART) {
      long mean = nodesInParts / parts;
      moveCut(mean < SMALL_PART ? 1 : mean > LARGE_PART ? -1 : 0);
      parts = 0;
      nodesInParts = 0;
    }
  }

  private synchronized void moveCut(int step) {
    cut += step;
  }
}
