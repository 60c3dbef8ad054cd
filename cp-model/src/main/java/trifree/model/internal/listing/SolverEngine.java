package trifree.model.internal.listing;

import java.util.Optional;
import java.util.function.BiFunction;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;

/** Lists with a general solver's propagation, and decides with its own search. */
public record SolverEngine(
    String name,
    BiFunction<Query, Deadline, Propagation> models,
    BiFunction<Query, Budget, Decision> search)
    implements Engine {
  @Override
  public Optional<String> refusal(Query query) {
    return ModelLimits.listingRefusal(name, query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return SplitListing.list(query, deadline -> models.apply(query, deadline), budget, sink);
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query));
    return Decision.of(Outcome.of(() -> search.apply(query, budget)));
  }
}
