package trifree.generator.internal.trial;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Statistics;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;

/** Gives up on a search after so many nodes. Whether it does depends on no clock. */
public final class NodeLimit {

  private NodeLimit() {}

  /** The result of a search on one thread, if it takes at most so many nodes. */
  public static <T> Optional<T> run(Budget budget, long nodes, Function<Budget, T> search) {
    Statistics own = new Statistics();
    Deadline deadline = budget.deadline().child();
    Thread watcher =
        Threads.start(
            "trifree-trial",
            () -> {
              while (own.get("nodes") <= nodes && !deadline.passed()) {
                LockSupport.parkNanos(5_000_000);
              }
              deadline.cancel();
            });
    try {
      T result = search.apply(budget.withThreads(1).withStatistics(own).withDeadline(deadline));
      return own.get("nodes") <= nodes ? Optional.of(result) : Optional.empty();
    } catch (OutOfTime e) {
      budget.deadline().check();
      return Optional.empty();
    } finally {
      deadline.cancel();
      LockSupport.unpark(watcher);
      Threads.join(watcher);
      budget.statistics().add("nodes", own.get("nodes"));
    }
  }
}
