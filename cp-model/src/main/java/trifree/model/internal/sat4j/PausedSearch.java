package trifree.model.internal.sat4j;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.threads.Threads;

/**
 * One run of Sat4j, handed out in slices. Each new call of Sat4j would reset its variable order,
 * its restarts and its schedule for deleting clauses. So the run has a thread of its own, which
 * waits inside the solver between slices, and the slices together do exactly what one run does.
 */
final class PausedSearch {
  private final Sat4jSolver solver;
  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore paused = new Semaphore(0);
  // The semaphores order all access to these.
  private @Nullable Thread thread;
  private @Nullable Boolean satisfiable;
  private @Nullable Throwable failure;
  private long conflictsLeft;

  PausedSearch(Sat4jSolver solver) {
    this.solver = solver;
    solver.atEachConflict(
        () -> {
          if (--conflictsLeft <= 0) {
            paused.release();
            await(resumed);
          }
        });
  }

  /**
   * Goes on for so many conflicts, and returns whether the clauses can be satisfied once it knows.
   */
  Optional<Boolean> advance(long conflicts) {
    if (satisfiable == null && failure == null) {
      conflictsLeft = conflicts;
      if (thread == null) {
        thread = Threads.start("trifree-sat4j", this::run);
      } else {
        resumed.release();
      }
      await(paused);
    }
    if (failure != null) {
      throw Threads.rethrow(failure);
    }
    solver.report();
    return Optional.ofNullable(satisfiable);
  }

  private void run() {
    try {
      satisfiable = solver.solve();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    paused.release();
  }

  private static void await(Semaphore turn) {
    try {
      turn.acquire();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  /** Ends the thread. */
  void stop() {
    if (thread != null) {
      thread.interrupt();
      Threads.join(thread);
    }
  }
}
