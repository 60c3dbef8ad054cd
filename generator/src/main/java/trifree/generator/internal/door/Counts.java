package trifree.generator.internal.door;

import java.math.BigInteger;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.internal.count.Counter;
import trifree.generator.internal.memo.Cache;

/** Counts many sequences of one kind, on any number of threads, with one cache. */
public final class Counts {
  private final Query kind;
  private final Cache cache;

  /** Counts for graphs of a query's kind and order. */
  public Counts(Query kind, long memory) {
    this.kind = kind;
    cache = new Cache(memory);
  }

  /** One thread's way of counting. */
  public Desk desk(Budget budget) {
    return new Desk(budget);
  }

  /** One thread's counter. */
  public final class Desk {
    private final Budget budget;
    private final Counter counter;

    private Desk(Budget budget) {
      this.budget = budget;
      counter = new Counter(kind, cache, budget);
    }

    /** The number of realizations of some degrees. */
    public BigInteger count(int[] degrees) {
      return kind.labeling() == Labeling.LABELED
          ? counter.count(degrees)
          : Realizations.of(kind.withDegrees(DegreeSequence.of(degrees)), budget)
              .count()
              .orElseThrow();
    }

    /** Brings the budget's statistics up to date. */
    public void report() {
      counter.report();
      cache.report(budget.statistics());
    }
  }
}
