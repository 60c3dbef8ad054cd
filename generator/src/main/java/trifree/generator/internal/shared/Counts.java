package trifree.generator.internal.shared;

import java.math.BigInteger;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.internal.burnside.ClassRace;
import trifree.generator.internal.count.Counter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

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
  public ThreadCounter forThread(Budget budget) {
    return new ThreadCounter(budget);
  }

  /** One thread's counter. */
  public final class ThreadCounter {
    private final Budget budget;
    private final Counter counter;
    private final ClassRace classes;

    private ThreadCounter(Budget budget) {
      this.budget = budget;
      counter = new Counter(kind, cache, budget);
      classes = new ClassRace(kind, cache, budget);
    }

    /** The number of realizations of some positive degrees. */
    public BigInteger count(int[] degrees) {
      if (kind.labeling() == Labeling.LABELED) {
        return counter.count(degrees);
      }
      DegreeSequence sequence = DegreeSequence.of(degrees);
      return Rules.admit(new PositiveDegrees(degrees), kind.forbiddenClique())
              && Rules.rejection(kind.withDegrees(sequence)).isEmpty()
          ? classes.count(sequence)
          : BigInteger.ZERO;
    }

    /** Brings the budget's statistics up to date. */
    public void report() {
      counter.report();
      cache.report(budget.statistics());
    }
  }
}
