package trifree.compare.decide;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.compare.internal.oracle.GraphChecker;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.generator.internal.find.BipartiteSplit;
import trifree.generator.internal.find.Components;
import trifree.generator.internal.find.EdgeList;
import trifree.generator.internal.rules.ErdosGallai;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.Profile;
import trifree.generator.internal.rules.Rules;
import trifree.model.internal.definition.ModelLimits;

/**
 * Decides whether a query has a realization, cheapest evidence first: the rules, an exact bipartite
 * realization, and then a portfolio of searches. The answer and the witness do not depend on the
 * number of threads, and every witness is checked against the definition.
 */
public final class Decider {
  private static final long MAX_EDGES = 10_000_000;
  private static final long FIRST_SPLIT_STEPS = 30_000_000;

  private Decider() {}

  /**
   * Decides a query. Above 128 vertices no search is exhaustive, and the answer may be unknown
   * although time remains.
   *
   * @throws BadInputException if the sequence is graphical and has over 10 million edges
   */
  public static Decision decide(Query query, Budget budget) {
    Query labeled = query.withLabeling(Labeling.LABELED);
    requireWithinLimit(query);
    return Decision.of(Outcome.of(() -> checked(labeled, pipeline(labeled, budget), budget)));
  }

  /** Decides a query by one engine alone, and checks its witness. */
  public static Decision decide(Query query, Engine engine, Budget budget) {
    Query labeled = query.withLabeling(Labeling.LABELED);
    return Decision.of(Outcome.of(() -> checked(labeled, engine.decide(labeled, budget), budget)));
  }

  static void requireWithinLimit(Query query) {
    long edges = query.degrees().sum() / 2;
    if (edges > MAX_EDGES && !ErdosGallai.check(Profile.of(query)).rejects()) {
      throw new BadInputException(
          Text.shorten(query.degrees().toString())
              + " has "
              + Text.grouped(edges)
              + " edges, and the limit is 10,000,000");
    }
  }

  private static Decision checked(Query query, Decision decision, Budget budget) {
    if (decision instanceof Decision.Yes yes) {
      GraphChecker.fault(query, yes.witness(), budget.deadline())
          .ifPresent(
              fault -> {
                throw new IllegalStateException(
                    "a witness for " + Text.shorten(query.toString()) + " is wrong: " + fault);
              });
    }
    return decision;
  }

  private static Decision pipeline(Query query, Budget budget) {
    Optional<Finding> rejection = Rules.rejection(query);
    if (rejection.isPresent()) {
      return rejection.get().toDecision();
    }
    int[] busy =
        IntStream.range(0, query.order()).filter(v -> query.degrees().degree(v) > 0).toArray();
    if (busy.length == 0) {
      return new Decision.Yes(Graph.ofEdges(query.order()), "it has no edges");
    }
    // Isolated vertices are set aside, and components joined afterwards.
    Decision decision =
        search(
            query
                .withConnected(false)
                .withDegrees(
                    DegreeSequence.of(Arrays.stream(busy).map(query.degrees()::degree).toArray())),
            budget);
    if (!(decision instanceof Decision.Yes yes)) {
      return decision;
    }
    Graph witness =
        busy.length == query.order()
            ? yes.witness()
            : Graph.ofEdges(
                query.order(), Arrays.stream(yes.witness().edges()).map(v -> busy[v]).toArray());
    return new Decision.Yes(query.connected() ? Components.join(witness) : witness, yes.reason());
  }

  private static Decision search(Query query, Budget budget) {
    int[] degrees = query.degrees().toArray();
    Profile d = new Profile(degrees);
    int clique = query.forbiddenClique();
    if (clique == 0 || (clique > 3 && LargestClique.of(d, budget.deadline()) < clique)) {
      return new Decision.Yes(
          EdgeList.havelHakimi(degrees).toGraph(), "built by the Havel–Hakimi method");
    }
    boolean onlyBipartite = query.family() == Family.BIPARTITE;
    Optional<Finding> noOddCycle =
        clique == 3
            ? Rules.againstOddCycles(d).stream().filter(Finding::rejects).findFirst()
            : Optional.empty();
    BipartiteSplit split = new BipartiteSplit(degrees, budget);
    long steps =
        onlyBipartite || noOddCycle.isPresent()
            ? query.order() <= ModelLimits.DECIDING
                ? BipartiteSplit.NO_LIMIT
                : 30 * FIRST_SPLIT_STEPS
            : FIRST_SPLIT_STEPS;
    BipartiteSplit.Result result = split.search(steps);
    if (result == BipartiteSplit.Result.FOUND) {
      return new Decision.Yes(split.realization().toGraph(), "built as a bipartite graph");
    }
    if (!onlyBipartite && noOddCycle.isEmpty()) {
      return Portfolio.decide(query, budget);
    }
    if (result == BipartiteSplit.Result.GAVE_UP) {
      return new Decision.Unknown("the search for a bipartite realization did not end");
    }
    return onlyBipartite
        ? split.refutation()
        : new Decision.No(
            noOddCycle.orElseThrow().rule(),
            split.refutation().reason() + "; " + noOddCycle.get().text().get());
  }
}
