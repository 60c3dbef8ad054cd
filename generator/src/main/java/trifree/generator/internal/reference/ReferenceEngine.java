package trifree.generator.internal.reference;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.CLASSES;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;

import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.find.BipartiteSplit;
import trifree.generator.internal.large.LargeListing;
import trifree.generator.internal.rules.ErdosGallai;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/** The paper's algorithm: stage 1 here, then {@link SearchTree}. It runs on one thread. */
public final class ReferenceEngine implements Engine {
  @Override
  public String name() {
    return "reference";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return !Constraint.allAmong(query, NO_TRIANGLE, NO_LARGER_CLIQUE, BIPARTITE, CONNECTED, CLASSES)
        ? Optional.of(
            "the engine reference takes no fixed edges, no two sides and no girth above 4")
        : query.labeling() == Labeling.LABELED
            ? LargeListing.tooLarge(query)
            : Engine.super.refusal(query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return Engines.stream(
        sink,
        out -> {
          Optional<Decision.No> rejection = stageOne(query, budget);
          if (rejection.isPresent()) {
            budget.statistics().add("stage 1: " + rejection.get().rule(), 1);
          } else {
            new SearchTree(query, budget, out).traverse();
          }
        });
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(refusal(query));
    return Decision.of(
        Outcome.of(
            () -> {
              Optional<Decision.No> rejection = stageOne(query, budget);
              rejection.ifPresent(no -> budget.statistics().add("stage 1: " + no.rule(), 1));
              return rejection.isPresent() ? rejection.get() : Engine.super.decide(query, budget);
            }));
  }

  /**
   * Graphicality, then Mantel, residue and Murphy; then, for Section IV, potential bipartiteness.
   */
  private static Optional<Decision.No> stageOne(Query query, Budget budget) {
    PositiveDegrees d = PositiveDegrees.of(query);
    Optional<Finding> rejection = Optional.of(ErdosGallai.check(d)).filter(Finding::rejects);
    if (rejection.isEmpty() && query.forbiddenClique() > 0) {
      rejection = Rules.stageOne(d, query.forbiddenClique());
    }
    if (rejection.isEmpty() && query.family() == Family.BIPARTITE) {
      BipartiteSplit split = new BipartiteSplit(query.degrees().toArray(), budget);
      if (split.search(BipartiteSplit.NO_LIMIT) == BipartiteSplit.Result.NONE) {
        return Optional.of(split.refutation());
      }
    }
    return rejection.map(Finding::toDecision);
  }
}
