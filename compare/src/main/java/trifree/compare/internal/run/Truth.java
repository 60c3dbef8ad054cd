package trifree.compare.internal.run;

import java.math.BigInteger;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.compare.decide.Answer;
import trifree.compare.decide.Decider;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.generator.Generators;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.oracle.internal.graph.Digest;

/**
 * What is known of a query's graphs. A yes is the bound 1, and a no is exactly 0.
 *
 * @param least it has at least so many
 * @param exact whether it has no more
 * @param digest which they are, if they were listed
 */
public record Truth(Query query, BigInteger least, boolean exact, Optional<Digest> digest) {
  /** So many graphs are listed sooner than they are counted. */
  public static final int FEW = 2000;

  /** Asks for the count however large it is, if the counter takes the input. */
  public static final long COUNT_ALL = Long.MAX_VALUE;

  public static Truth of(Query query, long least, boolean exact) {
    return new Truth(query, BigInteger.valueOf(least), exact, Optional.empty());
  }

  /**
   * Finds what a task is judged by, from the cheapest source, or throws {@link OutOfTime}.
   *
   * @param most the most graphs whose exact number is needed, or {@link #COUNT_ALL}
   */
  public static Truth find(Query query, Prints task, long most, Budget budget) {
    if (Judge.decides(task)) {
      Answer answer = Decider.answer(query, budget);
      if (answer == Answer.UNKNOWN) {
        throw new OutOfTime();
      }
      return of(query, answer == Answer.YES ? 1 : 0, answer == Answer.NO);
    }
    Realizations all = Realizations.of(distinct(query), budget);
    long limit = most == COUNT_ALL ? FEW : most;
    long listed = all.list(Slice.all().withLimit(limit + 1), graph -> true).orElseThrow();
    return listed > limit
            && most == COUNT_ALL
            && (query.order() <= Long.SIZE || Generators.counter().refusal(query).isEmpty())
        ? new Truth(query, all.count().orElseThrow(), true, Optional.empty())
        : of(query, listed, listed <= limit);
  }

  /** A yes or a no, or else {@link OutOfTime}. */
  public static Decision decide(Query query, Budget budget) {
    Decision decision = Decider.decide(query, budget);
    if (decision instanceof Decision.Unknown) {
      throw new OutOfTime();
    }
    return decision;
  }

  /** Why trifree cannot judge a query, if it cannot. */
  public static Optional<String> refusal(Query query, Prints task) {
    return Judge.decides(task) ? Optional.empty() : Generators.search().refusal(distinct(query));
  }

  /** The query whose answers a reduced list must hold. */
  public static Query distinct(Query query) {
    return query.labeling() == Labeling.REDUCED ? query.withLabeling(Labeling.UNLABELED) : query;
  }

  public boolean realizable() {
    return least.signum() > 0;
  }

  /** How many graphs a full check reads: 1 for a bare yes, and the greatest long if it is open. */
  public long graphs() {
    return (exact && least.bitLength() < Long.SIZE) || least.equals(BigInteger.ONE)
        ? least.longValue()
        : Long.MAX_VALUE;
  }
}
