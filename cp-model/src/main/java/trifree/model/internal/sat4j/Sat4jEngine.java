package trifree.model.internal.sat4j;

import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.BooleanModel;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.listing.SplitListing;

/** Enumerates and decides with Sat4j. */
public final class Sat4jEngine implements Engine {
  @Override
  public String name() {
    return "sat4j";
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
        deadline -> {
          Sat4jPropagation solver = new Sat4jPropagation();
          BooleanModel.post(query.withConnected(false), reduced, deadline, solver);
          return solver;
        },
        budget,
        sink);
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query));
    return Decision.of(Outcome.of(() -> Sat4jDecision.decide(query, budget)));
  }
}
