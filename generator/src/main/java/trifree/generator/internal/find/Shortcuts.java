package trifree.generator.internal.find;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.FIXED_PAIRS;
import static trifree.core.internal.query.Constraint.GIRTH;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/**
 * What settles a query without a search: a theorem that builds a witness, or the bipartite split.
 * Given sides go to Ryser's method, or with fixed pairs to a flow. A girth with fewer edges than
 * vertices gets a forest. Where no forbidden clique can occur, Havel–Hakimi serves.
 */
public final class Shortcuts {
  private static final long SPLIT_STEPS = 30_000_000;
  private static final int EXHAUSTIVE_SPLIT_ORDER = 128;

  private Shortcuts() {}

  /** Settles a labeled query with no zero that the rules admit, if it can. */
  public static Optional<Decision> settle(Query query, Budget budget) {
    int[] degrees = query.degrees().toArray();
    PositiveDegrees d = new PositiveDegrees(degrees);
    boolean sides = query.degrees().leftSide() > 0;
    if (GIRTH.binds(query)
        && d.edges() < d.order()
        && Constraint.allAmong(query, GIRTH, NO_TRIANGLE, BIPARTITE, TWO_SIDES)) {
      Graph any = sides ? ryser(query) : SparseGraph.havelHakimi(degrees).toGraph();
      return Optional.of(new Decision.Yes(Components.join(any, sides), "built as a forest"));
    }
    if (sides) {
      return twoSided(query, budget);
    }
    int clique = query.forbiddenClique();
    if (clique == 0 || (clique > 3 && LargestClique.of(d, budget.deadline()) < clique)) {
      return !Constraint.allAmong(query, NO_LARGER_CLIQUE)
          ? Optional.empty()
          : Optional.of(
              new Decision.Yes(
                  SparseGraph.havelHakimi(degrees).toGraph(), "built by the Havel–Hakimi method"));
    }
    return bySplit(query, d, budget);
  }

  private static Optional<Decision> twoSided(Query query, Budget budget) {
    if (!query.hasFixedPairs()) {
      return !Constraint.allAmong(query, TWO_SIDES)
          ? Optional.empty()
          : Optional.of(new Decision.Yes(ryser(query), "built by Ryser's method"));
    }
    // The flow knows nothing of girth or of components, so with those only its no counts.
    return Optional.of(
            new TwoSidedFlow(query, SideProposals.given(query), budget.deadline()).decide())
        .filter(
            decision ->
                decision instanceof Decision.No
                    || Constraint.allAmong(query, TWO_SIDES, FIXED_PAIRS));
  }

  private static Graph ryser(Query query) {
    int[] degrees = query.degrees().toArray();
    int left = query.degrees().leftSide();
    SparseGraph edges = new SparseGraph(degrees.length, query.degrees().sum() / 2);
    if (!edges.join(
        IntStream.range(0, left).toArray(),
        IntStream.range(left, degrees.length).toArray(),
        degrees,
        degrees)) {
      throw new IllegalStateException("sides that passed Gale–Ryser have no realization");
    }
    return edges.toGraph();
  }

  private static Optional<Decision> bySplit(Query query, PositiveDegrees d, Budget budget) {
    boolean onlyBipartite = query.family() == Family.BIPARTITE;
    Optional<Finding> noOddCycle =
        query.forbiddenClique() == 3
            ? Rules.againstOddCycles(d).stream().filter(Finding::rejects).findFirst()
            : Optional.empty();
    boolean decisive = onlyBipartite || noOddCycle.isPresent();
    BipartiteSplit split = new BipartiteSplit(query.degrees().toArray(), budget);
    BipartiteSplit.Result result =
        split.search(
            !decisive
                ? SPLIT_STEPS
                : query.order() <= EXHAUSTIVE_SPLIT_ORDER
                    ? BipartiteSplit.NO_LIMIT
                    : 30 * SPLIT_STEPS);
    if (result == BipartiteSplit.Result.FOUND) {
      return !Constraint.allAmong(query, NO_TRIANGLE, NO_LARGER_CLIQUE, BIPARTITE)
          ? Optional.empty()
          : Optional.of(
              new Decision.Yes(split.realization().toGraph(), "built as a bipartite graph"));
    }
    if (!decisive) {
      return Optional.empty();
    }
    if (result == BipartiteSplit.Result.GAVE_UP) {
      return Optional.of(
          new Decision.Unknown(
              "every realization would be bipartite, and the search for two sides of equal sum gave"
                  + " up at its limit of steps; if you know the sides, write them as 'LEFT /"
                  + " RIGHT'"));
    }
    return Optional.of(
        onlyBipartite
            ? split.refutation()
            : new Decision.No(
                noOddCycle.orElseThrow().rule(),
                split.refutation().reason() + "; " + noOddCycle.get().text().get()));
  }
}
