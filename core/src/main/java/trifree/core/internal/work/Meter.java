package trifree.core.internal.work;

import java.util.Optional;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.internal.threads.StopSearch;

/** Counts one thread's search nodes, and now and then polls the deadline and reports them. */
public final class Meter {
  private static final int STRIDE = 1024;

  private final Budget budget;
  private int unreported;
  private long allowance = Long.MAX_VALUE;

  /** Meters work against a budget. */
  public Meter(Budget budget) {
    this.budget = budget;
  }

  /** Counts a node. */
  public void tick() {
    if (++unreported == STRIDE) {
      report();
      Race.awaitTurn();
      budget.deadline().check();
      allowance -= STRIDE;
      if (allowance < 0) {
        throw new StopSearch();
      }
    }
  }

  /** The result of some work, or nothing if it was broken off after about so many nodes. */
  public <T> Optional<T> within(long nodes, Supplier<T> work) {
    allowance = nodes;
    try {
      return Optional.of(work.get());
    } catch (StopSearch e) {
      return Optional.empty();
    } finally {
      allowance = Long.MAX_VALUE;
    }
  }

  /** Reports the nodes counted so far. */
  public void report() {
    budget.statistics().add("nodes", unreported);
    unreported = 0;
  }
}
