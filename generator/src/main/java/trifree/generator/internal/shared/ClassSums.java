package trifree.generator.internal.shared;

import java.math.BigInteger;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.burnside.Burnside;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.rules.Rules;

/**
 * A class count by Burnside's lemma, in pieces that can be done apart, on any number of threads.
 */
public final class ClassSums {
  private final Query query;
  private final Cache cache;

  /** The pieces of a query that has some {@link #types}. They share one cache. */
  public ClassSums(Query query, long memory) {
    this.query = query;
    cache = new Cache(memory);
  }

  /**
   * The number of cycle types, or 0 if a rule says that there is no graph.
   *
   * @throws BadInputException if the classes of the query can only be listed
   */
  public static long types(Query query) {
    Engines.require(Burnside.refusal(query));
    return Rules.rejection(query).isPresent() ? 0 : Burnside.types(query.degrees());
  }

  /** The classes, connected or not, from the total of {@link #sum} over all types. */
  public static BigInteger classes(Query query, BigInteger total) {
    return Burnside.classes(query.degrees(), total);
  }

  /**
   * The terms of the types {@code from <= t < to}. Type 0 is the identity, and low ones are heavy.
   */
  public BigInteger sum(long from, long to, Budget budget) {
    return run(budget, counter -> counter.sum(query.degrees(), from, to));
  }

  /** The classes that the query leaves out: the disconnected ones, or none. */
  public BigInteger unwanted(Budget budget) {
    return run(budget, counter -> counter.unwanted(query.degrees()));
  }

  private BigInteger run(Budget budget, Function<Burnside, BigInteger> piece) {
    BigInteger value = piece.apply(new Burnside(query, cache, budget));
    cache.report(budget.statistics());
    return value;
  }
}
