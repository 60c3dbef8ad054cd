package trifree.model.internal.definition;

import java.util.Optional;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Engines;

/** How large a model may be. It has a clause for each clique that could occur. */
public final class ModelLimits {
  private static final int MAX_ORDER = 128;
  private static final double MAX_LITERALS = 30e6;

  private ModelLimits() {}

  /** About how many literals forbid a query's cliques and short cycles. */
  public static double literals(Query query) {
    int size = query.forbiddenClique();
    double literals = size * (size - 1.0) / 2;
    for (int i = 0; i < size && literals > 0; i++) {
      literals *= (query.order() - i) / (i + 1.0);
    }
    double steps = query.girth() > 4 ? NoShortCycle.longestPath(query) : 0;
    return literals
        + (steps < 2 ? 0 : Math.pow(query.order(), 3) * (steps - 1) * (3 * steps + 6) / 4);
  }

  /** The refusal of a query whose model is too large. */
  public static Optional<String> refusal(Query query) {
    Optional<String> tooLarge = Engines.tooLarge(query, MAX_ORDER, "a solver's model");
    return tooLarge.isPresent() || literals(query) <= MAX_LITERALS
        ? tooLarge
        : Optional.of(
            (query.girth() > 4
                    ? "forbidding cycles shorter than " + query.girth()
                    : "forbidding K" + query.forbiddenClique())
                + " on "
                + query.order()
                + " vertices takes more than a solver's limit of 30 million literals");
  }

  /** The refusal of a query for a solver's engine. */
  public static Optional<String> listingRefusal(String engine, Query query) {
    return query.labeling() == Labeling.UNLABELED
        ? Optional.of("the engine " + engine + " gives labeled or reduced graphs only")
        : refusal(query);
  }
}
