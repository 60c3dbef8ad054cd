package trifree.compare.internal.audit;

import java.math.BigInteger;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.compare.decide.Decider;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.generator.Generators;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/**
 * An input, and what trifree knows of it.
 *
 * @param size the number of its graphs, unless there are too many to be of use; where only the
 *     answer is checked, 1 for a yes
 */
record Reference(Query query, Optional<BigInteger> size) {
  /** So many graphs are listed sooner than they are counted. */
  static final int FEW = 2000;

  /** Asks for the size however large it is, if the counter takes the input. */
  static final long COUNT_ALL = Long.MAX_VALUE;

  /**
   * Finds what the check of an input needs, or throws {@link OutOfTime}.
   *
   * @param most the most graphs that will be checked in full, or {@link #COUNT_ALL}
   */
  static Reference of(Query query, Prints prints, long most, Budget budget) {
    if (prints == Prints.ANSWER) {
      boolean yes = decide(query, budget) instanceof Decision.Yes;
      return new Reference(query, Optional.of(yes ? BigInteger.ONE : BigInteger.ZERO));
    }
    Realizations all = Realizations.of(distinct(query), budget);
    long limit = most == COUNT_ALL ? FEW : most;
    long listed = all.list(Slice.all().withLimit(limit + 1), graph -> true).orElseThrow();
    if (listed <= limit) {
      return new Reference(query, Optional.of(BigInteger.valueOf(listed)));
    }
    boolean counts =
        most == COUNT_ALL
            && (query.order() <= Long.SIZE || Generators.counter().refusal(query).isEmpty());
    return new Reference(query, counts ? Optional.of(all.count().orElseThrow()) : Optional.empty());
  }

  /** A yes or a no, or else {@link OutOfTime}. */
  static Decision decide(Query query, Budget budget) {
    Decision decision = Decider.decide(query, budget);
    if (decision instanceof Decision.Unknown) {
      throw new OutOfTime();
    }
    return decision;
  }

  /** Why trifree cannot judge a query, if it cannot. */
  static Optional<String> refusal(Query query, Prints prints) {
    return prints == Prints.ANSWER
        ? Optional.empty()
        : Generators.search().refusal(distinct(query));
  }

  /** The query whose answers a reduced list must hold. */
  static Query distinct(Query query) {
    return query.labeling() == Labeling.REDUCED ? query.withLabeling(Labeling.UNLABELED) : query;
  }

  /** The size, or the greatest long if it is more than that or is not known. */
  long graphs() {
    return size.filter(known -> known.bitLength() < Long.SIZE)
        .map(BigInteger::longValue)
        .orElse(Long.MAX_VALUE);
  }
}
