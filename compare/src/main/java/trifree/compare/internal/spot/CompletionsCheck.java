package trifree.compare.internal.spot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.compare.check.Comparison;
import trifree.compare.check.Prints;
import trifree.compare.check.SpotCheck.Result;
import trifree.compare.internal.crosscheck.EngineComparer;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.json.Json;

/** The spot check in which every engine lists the ways to complete most of a realization. */
final class CompletionsCheck {

  /** A case with fewer graphs is drawn again, a few times. */
  private static final int WORTHWHILE = 50;

  private static final int DRAWS = 4;

  /** A solver's model has a clause for each clique that could occur. */
  private static final double MAX_CLIQUES = 50_000;

  private final List<Engine> engines;
  private final Query query;
  private final Budget budget;
  private final EngineComparer all;
  private final int order;

  /** Refuses engines that take no fixed pairs, before any work is done. */
  CompletionsCheck(List<Engine> engines, Query query, Budget budget) {
    this.engines = engines;
    this.query = query;
    this.budget = budget;
    all = new EngineComparer(engines, budget);
    all.expectPairs();
    order = largestOrder(query.forbiddenClique());
    Query sample =
        query
            .withEdges()
            .withoutEdges()
            .withDegrees(
                DegreeSequence.of(1, 1, 1, 1).withLeftSide(query.degrees().leftSide() > 0 ? 2 : 0))
            .withEdges(0, 2)
            .withoutEdges(0, 3);
    for (Engine engine : engines) {
      Prints prints = TestedEngine.of(engine).prints();
      if (Judge.decides(prints)) {
        throw new BadInputException("--prints " + Json.name(prints) + " does not go with --spot");
      }
      Engines.require(engine.refusal(sample));
    }
  }

  private static int largestOrder(int clique) {
    int order = Math.min(Bits.WIDTH, clique);
    for (double cliques = 1; order < Bits.WIDTH; order++) {
      cliques *= (order + 1.0) / (order + 1 - clique);
      if (cliques > MAX_CLIQUES) {
        break;
      }
    }
    return order;
  }

  /** Compares so many cases, cut from the realizations in turn. */
  SpotFinding run(List<Graph> realizations, int runs, SplittableRandom random) {
    if (engines.size() < 2) {
      return SpotFinding.skipped("one engine alone has nothing to be compared with");
    }
    List<Long> sizes = new ArrayList<>();
    while (sizes.size() < runs) {
      Graph graph = realizations.get(sizes.size() % realizations.size());
      Outcome<Query> drawn = Outcome.of(() -> draw(graph, sizes.size(), random));
      if (drawn instanceof Outcome.Unfinished<Query> stopped) {
        return incomplete(sizes, runs, "it ran " + stopped.reason());
      }
      Comparison comparison = all.compare(drawn.orElseThrow());

      if (comparison.status() == Comparison.Status.INCOMPLETE) {
        return incomplete(sizes, runs, String.join("; ", comparison.complaints()));
      }
      if (comparison.status() == Comparison.Status.DISAGREE) {
        Comparison smallest = shrink(comparison);
        return disagreement(sizes, String.join("; ", smallest.complaints()), smallest);
      }
      long size = comparison.runs().get(0).count().orElseThrow().longValueExact();
      if (size == 0) {
        return disagreement(
            sizes, "every engine missed the graph from which the case was made", comparison);
      }
      sizes.add(size);
    }
    return new SpotFinding(Result.AGREE, runs, describe(sizes), sizes, Optional.empty());
  }

  private Query draw(Graph graph, int number, SplittableRandom random) {
    FreedEdges.Case best = null;
    for (int draw = 0; best == null || (draw < DRAWS && best.size() < WORTHWHILE); draw++) {
      budget.deadline().check();
      FreedEdges.Case next =
          new FreedEdges(Subgraph.of(query, graph, order, random), (number + draw) % 3 == 2, random)
              .grow(budget);
      best = best == null || next.size() > best.size() ? next : best;
    }
    return best.query();
  }

  /**
   * Shrinks with the quickest two engines that disagree, since it takes hundreds of comparisons.
   */
  private Comparison shrink(Comparison found) {
    List<Engine> quickest =
        IntStream.range(0, engines.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> found.runs().get(i).seconds()))
            .map(engines::get)
            .toList();
    for (Engine other : quickest.subList(1, quickest.size())) {
      EngineComparer two = new EngineComparer(List.of(quickest.get(0), other), budget);
      Comparison start = two.compare(found.query());
      if (start.status() == Comparison.Status.DISAGREE) {
        Comparison smallest = two.shrink(start);
        Comparison byAll = all.compare(smallest.query());
        return byAll.status() == Comparison.Status.DISAGREE && !budget.deadline().passed()
            ? byAll
            : smallest;
      }
    }
    return found;
  }

  private static SpotFinding disagreement(List<Long> sizes, String detail, Comparison shown) {
    return new SpotFinding(Result.DISAGREE, sizes.size() + 1, detail, sizes, Optional.of(shown));
  }

  private static SpotFinding incomplete(List<Long> sizes, int runs, String cause) {
    String detail = cause + " in case " + (sizes.size() + 1) + " of " + runs;
    return new SpotFinding(Result.INCOMPLETE, sizes.size(), detail, sizes, Optional.empty());
  }

  private String describe(List<Long> sizes) {
    long least = Collections.min(sizes);
    long most = Collections.max(sizes);
    return (least == most ? "" : Text.grouped(least) + " to ")
        + Text.counted(most, "graph")
        + " each"
        + (query.order() > order ? ", among " + order + " vertices at a time" : "");
  }
}
