package trifree.generator;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.query.Kind;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.burnside.Burnside;
import trifree.generator.internal.count.Counter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.margins.Matrices;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.rules.Rules;

/** The engine that counts without listing. */
final class CounterEngine implements Engine {
  private @Nullable Cache cache;
  private List<Object> cachedKind = List.of();

  @Override
  public String name() {
    return "counter";
  }

  @Override
  public Optional<String> refusal(Query query) {
    if (query.labeling() == Labeling.UNLABELED) {
      return Burnside.refusal(query);
    }
    return Matrices.applies(query) ? Optional.empty() : Engine.super.refusal(query);
  }

  @Override
  public boolean lists() {
    return false;
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    throw new BadInputException("the engine counter counts and decides, but does not list");
  }

  @Override
  public Outcome<BigInteger> count(Query query, Budget budget) {
    Engines.require(refusal(query));
    return Outcome.of(
        () -> {
          if (Matrices.applies(query)) {
            return Matrices.count(query, budget);
          }
          Cache shared = cacheFor(query, budget);
          BigInteger count =
              query.labeling() == Labeling.LABELED
                  ? labeled(query, shared, budget)
                  : classes(query, shared, budget);
          shared.report(budget.statistics());
          return count;
        });
  }

  private static BigInteger labeled(Query query, Cache cache, Budget budget) {
    Counter counter = new Counter(query, cache, budget);
    BigInteger count = counter.count(query.degrees().toArray());
    counter.report();
    return count;
  }

  private static BigInteger classes(Query query, Cache cache, Budget budget) {
    return Rules.rejection(query).isPresent()
        ? BigInteger.ZERO
        : new Burnside(query, cache, budget).count(query.degrees(), atLeast -> {});
  }

  /** Successive queries of one kind share a cache, until it is half full. */
  private synchronized Cache cacheFor(Query query, Budget budget) {
    // Fixed pairs are part of each state, but only then does a key have room for them.
    // Classes use the labeled states, and only some counts keep components in them.
    Query counted =
        query
            .withLabeling(Labeling.LABELED)
            .withConnected(query.connected() && !Counter.splitsIntoComponents(query));
    List<Object> kind = List.of(Kind.of(counted), Constraint.of(counted));
    if (cache == null
        || !cachedKind.equals(kind)
        || cache.capacity() != budget.memory()
        || cache.bytes() > budget.memory() / 2) {
      cache = new Cache(budget.memory());
      cachedKind = kind;
    }
    return cache;
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(Engine.super.refusal(query));
    return ExactSearch.decide(name(), query, budget);
  }

  @Override
  public Engine fresh() {
    return new CounterEngine();
  }

  /** All counters are the same method, whatever their caches hold. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CounterEngine;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
