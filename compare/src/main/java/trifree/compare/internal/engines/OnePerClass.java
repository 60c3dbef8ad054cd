package trifree.compare.internal.engines;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.oracle.internal.graph.CanonicalForm;

/**
 * Makes any listing engine answer unlabeled queries, by dropping the graphs of classes seen before.
 */
public final class OnePerClass implements Engine {
  private final Engine inner;

  private OnePerClass(Engine inner) {
    this.inner = inner;
  }

  /** The engine itself, unless the query is up to isomorphism and it needs help with that. */
  public static Engine ifNeeded(Engine engine, Query query) {
    return query.labeling() == Labeling.UNLABELED
            && engine.lists()
            && engine.refusal(query).isPresent()
        ? new OnePerClass(engine)
        : engine;
  }

  /** An engine that lists each class once, from another's reduced or else labeled listing. */
  public static Engine of(Engine engine) {
    return new OnePerClass(engine);
  }

  @Override
  public String name() {
    return inner.name();
  }

  private Query weaker(Query query) {
    Query reduced = query.withLabeling(Labeling.REDUCED);
    return inner.refusal(reduced).isEmpty() ? reduced : query.withLabeling(Labeling.LABELED);
  }

  @Override
  public Optional<String> refusal(Query query) {
    return inner.refusal(weaker(query));
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Set<Graph> seen = new HashSet<>();
    int left = query.degrees().leftSide();
    GraphSink unlessSeen =
        graph -> {
          boolean fits = graph.order() == query.order();
          Graph form = fits ? CanonicalForm.of(graph, left, budget.deadline()).graph() : graph;
          return !seen.add(form) || sink.accept(graph);
        };
    return inner.list(weaker(query), budget, unlessSeen).map(all -> (long) seen.size());
  }
}
