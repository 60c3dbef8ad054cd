package trifree.generator.internal.count;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.memo.Cache;

/** The engine that counts without listing. */
public final class CounterEngine implements Engine {
  private @Nullable Cache cache;
  private String cachedKind = "";

  @Override
  public String name() {
    return "counter";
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
          Cache shared = cacheFor(query, budget);
          Counter counter = new Counter(query, shared, budget);
          BigInteger count = counter.count(query.degrees().toArray());
          counter.report();
          shared.report(budget.statistics());
          return count;
        });
  }

  /** Successive queries of one kind share a cache, until it is half full. */
  private synchronized Cache cacheFor(Query query, Budget budget) {
    if (cache == null
        || !cachedKind.equals(query.kind())
        || cache.capacity() != budget.memory()
        || cache.bytes() > budget.memory() / 2) {
      cache = new Cache(budget.memory());
      cachedKind = query.kind();
    }
    return cache;
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(refusal(query));
    return ExactSearch.decide(name(), query, budget);
  }
}
