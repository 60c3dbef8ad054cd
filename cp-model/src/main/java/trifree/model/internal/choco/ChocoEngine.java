package trifree.model.internal.choco;

import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.listing.SplitListing;

/** Enumerates and decides with Choco. */
public final class ChocoEngine implements Engine {
  @Override
  public String name() {
    return "choco";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return ModelLimits.listingRefusal(name(), query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    boolean reduced = query.labeling() != Labeling.LABELED;
    return SplitListing.list(
        query,
        deadline -> new ChocoPropagation(ChocoModel.of(query, reduced, deadline)),
        budget,
        sink);
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query));
    return Decision.of(Outcome.of(() -> ChocoDecision.decide(query, budget)));
  }
}
