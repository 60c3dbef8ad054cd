package trifree.compare.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import trifree.compare.internal.refute.CaseSearch;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;
import trifree.generator.Realizations;
import trifree.generator.internal.door.Problem;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.graph.GraphChecker;

/** Works out an {@link Explanation}, the cheap parts first. */
final class Explainer {
  private static final int SWITCHES_TRIED = 2000;
  private static final int GRAPHS_TRIED = 20;

  private final Query query;
  private final Budget budget;
  private final PositiveDegrees profile;
  private final int[] positive;
  private final int maxDegree;

  Explainer(Query query, Budget budget) {
    this.query = query;
    this.budget = budget;
    profile = PositiveDegrees.of(query);
    positive =
        Arrays.stream(query.degrees().toArray())
            .filter(degree -> degree > 0)
            .map(degree -> -degree)
            .sorted()
            .map(degree -> -degree)
            .toArray();
    maxDegree = positive.length == 0 ? 0 : positive[0];
  }

  Explanation explain() {
    if (query.narrowed()) {
      throw new BadInputException("explain does not take a sequence with two sides; use decide");
    }
    Decider.requireWithinLimit(query);
    List<Explanation.Verdict> rules = new ArrayList<>();
    Rules.findings(query).forEach(finding -> rules.add(verdict(finding, true)));
    if (rules.get(0).rejects()) {
      return new Explanation(
          rules,
          Decider.decide(query, budget),
          Optional.empty(),
          Optional.empty(),
          Explanation.Bipartite.VACUOUS);
    }
    Rules.againstOddCycles(profile).forEach(finding -> rules.add(verdict(finding, false)));
    if (positive.length > 0) {
      CaseSearch.plain(query.degrees())
          .ifPresent(
              found ->
                  rules.add(
                      new Explanation.Verdict(
                          found.decision().rule(), true, true, found.decision().reason())));
    }
    Explanation.Bounds largest =
        Outcome.of(() -> LargestClique.of(profile, budget.deadline()))
                instanceof Outcome.Finished<Integer> size
            ? new Explanation.Bounds(size.value(), size.value())
            : new Explanation.Bounds(2, maxDegree + 1);
    Decision bipartite = Decider.decide(query.withFamily(Family.BIPARTITE), budget);
    Decision triangleFree =
        bipartite instanceof Decision.Yes ? bipartite : Decider.decide(query, budget);
    return new Explanation(
        List.copyOf(rules),
        triangleFree,
        Optional.of(smallestClique(triangleFree, largest.most())),
        Optional.of(largest),
        situation(triangleFree, bipartite));
  }

  private static Explanation.Verdict verdict(Finding finding, boolean general) {
    return new Explanation.Verdict(finding.rule(), general, finding.rejects(), finding.reason());
  }

  private Explanation.Bounds smallestClique(Decision triangleFree, int atMost) {
    int least = Math.max(Math.min(2, atMost), Rules.certainClique(profile));
    for (int size = Math.max(3, least + 1);
        size <= atMost && (size == 3 || !budget.deadline().passed());
        size++) {
      Query without = query.withCliqueFree(size);
      Decision decision = size == 3 ? triangleFree : Decider.decide(without, budget);
      if (decision instanceof Decision.Yes) {
        return new Explanation.Bounds(least, size - 1);
      }
      if (decision instanceof Decision.No) {
        least = size;
      } else if (size > least + 2) {
        break;
      }
    }
    return new Explanation.Bounds(least, atMost);
  }

  private Explanation.Bipartite situation(Decision triangleFree, Decision bipartite) {
    if (triangleFree instanceof Decision.No) {
      return Explanation.Bipartite.VACUOUS;
    }
    if (triangleFree instanceof Decision.Yes && bipartite instanceof Decision.No) {
      return Explanation.Bipartite.NONE;
    }
    return bipartite instanceof Decision.Yes yes
            && Outcome.of(() -> allOrSome(yes.witness()))
                instanceof Outcome.Finished<Explanation.Bipartite> found
        ? found.value()
        : Explanation.Bipartite.UNKNOWN;
  }

  private Explanation.Bipartite allOrSome(Graph bipartite) {
    // An odd cycle that is no triangle has five vertices of degree 2 or more.
    if (positive.length < 5
        || positive[4] < 2
        || Rules.againstOddCycles(profile).stream().anyMatch(Finding::rejects)) {
      return Explanation.Bipartite.ALL;
    }
    budget.deadline().check();
    Query busy = query.withDegrees(DegreeSequence.of(positive));
    if (switchGivesOddCycle(bipartite)
        || new Problem(busy)
            .oddCycleBuilders(budget).stream().anyMatch(builder -> buildsOddCycle(builder, busy))) {
      return Explanation.Bipartite.SOME;
    }
    if (positive.length > Bits.WIDTH) {
      return Explanation.Bipartite.UNKNOWN;
    }
    BigInteger all = Realizations.of(busy, budget).count().orElseThrow();
    return all.equals(
            Realizations.of(busy.withFamily(Family.BIPARTITE), budget).count().orElseThrow())
        ? Explanation.Bipartite.ALL
        : Explanation.Bipartite.SOME;
  }

  /**
   * Replaces edges ab and cd by ac and bd wherever that makes no triangle, and looks now and then.
   */
  private boolean switchGivesOddCycle(Graph start) {
    SplittableRandom random = new SplittableRandom(1);
    int[] ends = start.edges();
    Map<Integer, Set<Integer>> changed = new HashMap<>();
    IntFunction<Set<Integer>> around =
        v ->
            changed.computeIfAbsent(
                v,
                absent ->
                    Arrays.stream(start.neighbours(v))
                        .boxed()
                        .collect(Collectors.toCollection(HashSet::new)));
    for (int attempt = 1;
        attempt <= SWITCHES_TRIED && changed.size() * (long) maxDegree < 2_000_000;
        attempt++) {
      int i = random.nextInt(ends.length);
      int j = random.nextInt(ends.length);
      if (canJoin(ends[i], ends[j], around)
          && canJoin(ends[i ^ 1], ends[j ^ 1], around)
          && ends[i] != ends[j ^ 1]
          && ends[j] != ends[i ^ 1]) {
        for (int[] rewired : new int[][] {{i, j}, {j, i}, {i ^ 1, j ^ 1}, {j ^ 1, i ^ 1}}) {
          around.apply(ends[rewired[0]]).remove(ends[rewired[0] ^ 1]);
          around.apply(ends[rewired[0]]).add(ends[rewired[1]]);
        }
        int b = ends[i ^ 1];
        ends[i ^ 1] = ends[j];
        ends[j] = b;
      }
    }
    budget.deadline().check();
    return hasOddCycle(query, Graph.ofEdges(start.order(), ends));
  }

  private static boolean canJoin(int u, int v, IntFunction<Set<Integer>> around) {
    return u != v
        && !around.apply(u).contains(v)
        && Collections.disjoint(around.apply(u), around.apply(v));
  }

  private boolean buildsOddCycle(Attempt attempt, Query busy) {
    for (int i = 0; i < GRAPHS_TRIED && (i + 1) * busy.degrees().sum() <= 40_000_000; i++) {
      if (attempt.advance(positive.length / 8).orElse(null) instanceof Decision.Yes yes
          && hasOddCycle(busy, yes.witness())) {
        return true;
      }
    }
    return false;
  }

  private boolean hasOddCycle(Query wanted, Graph graph) {
    budget.deadline().check();
    return !GraphChecker.isBipartite(graph)
        && GraphChecker.fault(wanted, graph, budget.deadline()).isEmpty();
  }
}
