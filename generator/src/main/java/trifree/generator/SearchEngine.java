package trifree.generator;

import java.math.BigInteger;
import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.large.LargeListing;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;

/**
 * {@link Realizations} as an engine. It counts by listing, so that the counter is a second voice.
 */
record SearchEngine() implements Engine {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return LargeListing.tooLarge(query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    return Realizations.of(query, budget).list(Slice.all(), sink);
  }

  @Override
  public Outcome<BigInteger> count(Query query, Budget budget) {
    return Realizations.of(query, budget).countByListing();
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(refusal(query));
    if (query.order() <= Bits.WIDTH) {
      return ExactSearch.decide(name(), query, budget);
    }
    return Rules.rejection(query)
        .map(Finding::toDecision)
        .map(Decision.class::cast)
        .orElseGet(() -> Engine.super.decide(query, budget));
  }
}
