package trifree.core.internal.work;

import java.util.Optional;
import java.util.function.Supplier;
import trifree.core.Budget;

/** Counts one thread's search nodes, and now and then polls the deadline and reports them. */
public final class Meter {
  private static final int STRIDE = 1024;

  /** The nodes that are left to this thread's work, over all its meters. */
  private static final ThreadLocal<long[]> ALLOWANCE =
      ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

  /** Unwinds to {@link #within}. Nothing else catches it, so cut work never looks finished. */
  private static final class OutOfNodes extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfNodes() {
      super(null, null, false, false);
    }
  }

  private final Budget budget;
  private int unreported;

  /** Meters work against a budget. */
  public Meter(Budget budget) {
    this.budget = budget;
  }

  /** Counts a node. */
  public void tick() {
    if (++unreported == STRIDE) {
      report();
      PausedJob.awaitTurn();
      budget.deadline().check();
    }
  }

  /**
   * The result of some work, or nothing if it reports more than so many nodes. That depends on no
   * clock. Only this thread's nodes count, so the work should have a budget of one thread.
   */
  public static <T> Optional<T> within(long nodes, Supplier<T> work) {
    long[] left = ALLOWANCE.get();
    long heldBack = Math.max(0, left[0] - nodes);
    left[0] -= heldBack;
    try {
      return Optional.of(work.get());
    } catch (OutOfNodes e) {
      return Optional.empty();
    } finally {
      left[0] += heldBack;
    }
  }

  /** Reports the nodes counted so far. */
  public void report() {
    budget.statistics().add("nodes", unreported);
    long left = ALLOWANCE.get()[0] -= unreported;
    unreported = 0;
    if (left < 0) {
      throw new OutOfNodes();
    }
  }
}
