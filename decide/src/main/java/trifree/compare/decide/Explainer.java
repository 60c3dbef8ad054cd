package trifree.compare.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.compare.decide.Explanation.Bipartite;
import trifree.compare.decide.Explanation.Bounds;
import trifree.compare.decide.Explanation.Verdict;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Brief;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Engines;
import trifree.decide.internal.refute.CaseSearch;
import trifree.decide.internal.refute.Refutation;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.shared.Problem;
import trifree.oracle.internal.graph.GraphChecker;

/** Works out an {@link Explanation}, the cheap parts first. */
final class Explainer {
  private static final int GRAPHS_TRIED = 20;

  private final Query query;
  private final Budget budget;
  private final PositiveDegrees degrees;
  private final boolean twoSides;
  private final List<Verdict> rules = new ArrayList<>();
  private @Nullable Graph bipartite;
  private @Nullable Graph notBipartite;
  private boolean countsDiffer;

  Explainer(Query query, Budget budget) {
    if (!query.equals(Query.of(query.degrees()).withGirth(Math.max(4, query.girth())))) {
      throw new BadInputException(
          "explain is about the triangle-free graphs, with two sides or a girth of at least 4 if"
              + " you like, and not about "
              + Brief.of(query));
    }
    this.query = query;
    this.budget = budget;
    degrees = PositiveDegrees.of(query);
    twoSides = query.degrees().leftSide() > 0;
  }

  Explanation.WithExamples explain() {
    Decider.requireWithinLimit(query);
    Rules.findings(query).forEach(finding -> add(finding, true));
    boolean graphical = !rules.get(0).rejects();
    if (graphical && !twoSides && degrees.order() > 0) {
      Rules.againstOddCycles(degrees).forEach(finding -> add(finding, false));
      Engines.ifFinished(() -> CaseSearch.plain(query.degrees(), budget.deadline()))
          .flatMap(found -> found.map(Refutation::decision))
          .ifPresent(no -> rules.add(new Verdict(no.rule(), true, true, no.reason())));
    }
    Optional<Bounds> largest = graphical ? Optional.of(largestClique()) : Optional.empty();
    Decision decision = decide(query);
    Optional<Bounds> smallest = largest.map(bounds -> smallestClique(decision, bounds.most()));
    Bipartite share =
        Engines.ifFinished(() -> share(decision))
            .orElseGet(() -> countsDiffer ? Bipartite.SOME : Bipartite.UNKNOWN);
    Optional<Bounds> raised =
        largest.map(
            own -> new Bounds(Math.max(own.least(), smallest.orElseThrow().least()), own.most()));
    return new Explanation.WithExamples(
        new Explanation(List.copyOf(rules), decision, smallest, raised, share),
        Optional.ofNullable(bipartite),
        Optional.ofNullable(notBipartite));
  }

  private void add(Finding finding, boolean general) {
    rules.add(new Verdict(finding.rule(), general, finding.rejects(), finding.reason()));
  }

  /** Decides a query whose witness is also one of ours, and keeps that as an example. */
  private Decision decide(Query narrower) {
    Decision decision = Decider.decide(narrower, budget);
    if (decision instanceof Decision.Yes yes) {
      keep(yes.witness());
    }
    return decision;
  }

  /** Keeps a realization as an example, and says whether one with an odd cycle is known. */
  private boolean keep(Graph graph) {
    if (!GraphChecker.isBipartite(graph)) {
      notBipartite = graph;
    } else if (bipartite == null) {
      bipartite = graph;
    }
    return notBipartite != null;
  }

  private Bounds largestClique() {
    int most = degrees.largest() + 1;
    return Engines.ifFinished(
            () -> twoSides ? Math.min(2, most) : LargestClique.of(degrees, budget.deadline()))
        .map(size -> new Bounds(size, size))
        .orElse(new Bounds(2, most));
  }

  private Bounds smallestClique(Decision decision, int atMost) {
    if (decision instanceof Decision.Yes || atMost <= 2) {
      return new Bounds(Math.min(2, atMost), Math.min(2, atMost));
    }
    int least =
        Math.max(
            decision instanceof Decision.No && query.girth() == 4 ? 3 : 2,
            Rules.certainClique(degrees));
    // Each question costs a pass over the rules, which does not look at the clock.
    for (int size = least + 1;
        size <= Math.min(atMost, least + 3) && !budget.deadline().passed();
        size++) {
      Query without = Query.of(query.degrees()).withCliqueFree(size);
      Decision found = without.equals(query) ? decision : Decider.decide(without, budget);
      if (found instanceof Decision.Yes) {
        return new Bounds(least, size - 1);
      }
      least = found instanceof Decision.No ? size : least;
    }
    return new Bounds(least, atMost);
  }

  private Bipartite share(Decision decision) {
    if (decision instanceof Decision.No) {
      return Bipartite.VACUOUS;
    }
    if (bipartite == null
        && !twoSides
        && decide(query.withFamily(Family.BIPARTITE)) instanceof Decision.No) {
      return notBipartite != null ? Bipartite.NONE : Bipartite.UNKNOWN;
    }
    if (bipartite == null) {
      return Bipartite.UNKNOWN;
    }
    // The shortest odd cycle has so many vertices of degree 2 or more.
    if (twoSides
        || degrees.above(1) < (query.girth() | 1)
        || rules.stream().anyMatch(Verdict::rejects)) {
      return Bipartite.ALL;
    }
    if (notBipartite != null
        || keepChecked(OddCycleSwitches.from(bipartite, query.girth(), budget.deadline()))
        || (query.girth() == 4 && buildsOddCycle())) {
      return Bipartite.SOME;
    }
    return degrees.order() > Bits.WIDTH ? Bipartite.UNKNOWN : byCounting();
  }

  private boolean keepChecked(Graph graph) {
    budget.deadline().check();
    return GraphChecker.fault(query, graph, budget.deadline()).isEmpty() && keep(graph);
  }

  /** The query with its degrees sorted, and no zeros. */
  private Query sorted() {
    int[] positive = new int[degrees.order()];
    Arrays.setAll(positive, degrees::degree);
    return query.withDegrees(DegreeSequence.of(positive));
  }

  private boolean keepSorted(Graph graph) {
    int[] vertices = PositiveDegrees.byDescendingDegree(query.degrees().toArray());
    return keepChecked(
        Graph.ofEdges(query.order(), Arrays.stream(graph.edges()).map(v -> vertices[v]).toArray()));
  }

  private boolean buildsOddCycle() {
    for (Attempt builder : new Problem(sorted()).oddCycleBuilders(budget)) {
      for (int i = 1; i <= GRAPHS_TRIED && i * degrees.edges() <= 20_000_000; i++) {
        if (builder.advance(degrees.order() / 8).orElse(null) instanceof Decision.Yes yes
            && keepSorted(yes.witness())) {
          return true;
        }
      }
    }
    return false;
  }

  private Bipartite byCounting() {
    BigInteger all = Realizations.of(sorted(), budget).count().orElseThrow();
    Query twoColoured = sorted().withFamily(Family.BIPARTITE);
    countsDiffer = !all.equals(Realizations.of(twoColoured, budget).count().orElseThrow());
    if (countsDiffer) {
      Realizations.of(sorted().withLabeling(Labeling.UNLABELED), budget)
          .list(Slice.all(), graph -> GraphChecker.isBipartite(graph) || !keepSorted(graph));
    }
    return countsDiffer ? Bipartite.SOME : Bipartite.ALL;
  }
}
