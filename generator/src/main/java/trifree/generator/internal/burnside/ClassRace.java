package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.PausedJob;
import trifree.core.internal.work.Race;
import trifree.core.internal.work.ResumableSearch;
import trifree.generator.internal.list.Listing;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.unlabeled.OrderlyTree;

/**
 * Counts classes by Burnside's lemma or by listing, whichever ends first. Listing wins where there
 * are few classes and many cycle types. Each side waits while the other has had less time than it
 * must need itself. One thread calls it.
 */
public final class ClassRace {
  // Neither side is quicker than this.
  private static final long NANOS_PER_CLASS = 1_000;
  private static final long NANOS_PER_TYPE = 2_000;

  /**
   * Burnside starts after this long at the latest, since it may find at once that there is no
   * graph.
   */
  private static final long LONGEST_WAIT = 1_000_000_000;

  /** With so few types listing seldom wins, and after a fair start it gets a ninth of the time. */
  private static final long FEW_TYPES = 5_000;

  private static final long FAIR_START = 300_000_000;

  private static final Duration BRIEF = Duration.ofMillis(50);

  /** Where the two sides break even, on the sequences of length 13. */
  private static final double CLASSES_PER_TYPE = 8;

  private final Query kind;
  private final Cache cache;
  private final Budget budget;

  /** A counter for graphs of an unlabeled query's kind, and at most its order. */
  public ClassRace(Query kind, Cache cache, Budget budget) {
    this.kind = kind;
    this.cache = cache;
    this.budget = budget;
  }

  /** The number of classes of degrees that the rules admit. */
  public BigInteger count(DegreeSequence degrees) {
    Query query = kind.withDegrees(degrees);
    if (Burnside.refusal(query).isPresent()) {
      return list(query, budget);
    }
    long types = Burnside.types(degrees);
    if (types <= FEW_TYPES) {
      Budget brief = budget.withThreads(1).withTimeout(BRIEF);
      if (Outcome.of(() -> byTheLikelier(query, types, brief))
          instanceof Outcome.Finished<BigInteger> count) {
        return count.value();
      }
    }
    return race(query, types);
  }

  /** Most counts of a census are over too soon for a race, so the labeled count picks the side. */
  private BigInteger byTheLikelier(Query query, long types, Budget share) {
    Burnside counter = new Burnside(kind, cache, share);
    double atLeast = counter.atLeast(query.degrees());
    if (atLeast == 0) {
      return BigInteger.ZERO;
    }
    return atLeast < CLASSES_PER_TYPE * types
        ? list(query, share)
        : counter.count(query.degrees(), bound -> {});
  }

  private BigInteger race(Query query, long types) {
    // With small degrees the connected classes may be few of all, and need many other totals.
    boolean sparse =
        query.connected()
            && Arrays.stream(query.degrees().toArray()).anyMatch(degree -> degree < 3);
    AtomicLong classes = new AtomicLong();
    Race race = new Race(budget);
    ResumableSearch<BigInteger> burnside =
        new PausedJob<>(
            () ->
                new Burnside(kind, cache, race.budget())
                    .count(
                        query.degrees(),
                        bound -> classes.set(bound.min(BigInteger.ONE.shiftLeft(50)).longValue())),
            spent -> Math.max(spent, Math.min(LONGEST_WAIT, types * NANOS_PER_TYPE)));
    ResumableSearch<BigInteger> listing =
        new PausedJob<>(
            () -> list(query, race.budget()),
            spent ->
                sparse
                    ? spent
                    : Math.max(
                        classes.get() * NANOS_PER_CLASS / budget.threads(),
                        spent + (types <= FEW_TYPES ? 7 * Math.max(0, spent - FAIR_START) : 0)));
    return race.run(List.of(listing, burnside), Long.MAX_VALUE).orElseThrow();
  }

  private static BigInteger list(Query query, Budget budget) {
    BigInteger count =
        BigInteger.valueOf(new Listing(new OrderlyTree(query, 1, 1), budget).count());
    budget.statistics().add("counted by listing", 1);
    return count;
  }
}
