package trifree.core.internal.work;

import trifree.core.Budget;

/** Counts one thread's search nodes, and now and then polls the deadline and reports them. */
public final class Meter {
  private static final int STRIDE = 1024;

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
      budget.deadline().check();
    }
  }

  /** Reports the nodes counted so far. */
  public void report() {
    budget.statistics().add("nodes", unreported);
    unreported = 0;
  }
}
