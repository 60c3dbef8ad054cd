package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.generator.MarkovChain.Method;
import trifree.generator.MarkovChain.Mixing;
import trifree.generator.internal.estimate.WeightedDraws;

/** Parts of the space that all chains, or all runs of an estimator, can miss alike. */
class HiddenPartsTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);
  private static final Query HUBS = Query.of("12^3,2^10,1^16").withFamily(Family.BIPARTITE);

  private record Drawn(List<Graph> graphs, Method method, Optional<String> warning) {
    double share(Predicate<Graph> test) {
      return (double) graphs.stream().filter(test).count() / graphs.size();
    }
  }

  private static Drawn draw(MarkovChain chain, int count) {
    List<Graph> graphs = new ArrayList<>();
    List<Method> methods = new ArrayList<>();
    List<Mixing> reports = new ArrayList<>();
    chain
        .withMethodReport(methods::add)
        .withReport(reports::add)
        .sample(count, 1, graphs::add)
        .orElseThrow();
    assertThat(graphs).hasSize(count);
    assertThat(methods).hasSize(1);
    return new Drawn(graphs, methods.get(0), reports.get(0).warning());
  }

  private static boolean hubsApart(Graph graph) {
    return !graph.hasEdge(0, 1) && !graph.hasEdge(0, 2) && !graph.hasEdge(1, 2);
  }

  private static double count(Query query) {
    return Realizations.of(query, BUDGET).count().orElseThrow().doubleValue();
  }

  private static void assertHubsApart(Query query, Method method, int count, double share) {
    Drawn drawn = draw(MarkovChain.of(query, BUDGET).withMethod(method), count);
    assertThat(drawn.warning()).isEmpty();
    assertThat(drawn.share(HiddenPartsTest::hubsApart))
        .as("%s", query)
        .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / count) + 1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTOMATIC", "SEQUENTIAL"})
  void hubsShareASideAsOftenAsTheyShould(Method method) {
    assertThat(count(HUBS)).isEqualTo(140769556200.0);
    assertHubsApart(HUBS, method, 500, 0.563);
  }

  @Test
  void soTheyDoPastTheReachOfTheCounter() {
    assertHubsApart(
        Query.of("22^3,2^30,1^42").withFamily(Family.BIPARTITE), Method.AUTOMATIC, 400, 0.871);
  }

  @Test
  @Tag("slow")
  void aChainThatMissesThemSaysSo() {
    assertThat(draw(MarkovChain.of(HUBS, BUDGET).withSteps(1000), 1).warning()).isPresent();
  }

  private static void assertCoolingHolds(Query query, double error, long seed) {
    Estimate.Interval found =
        (Estimate.Interval)
            Estimator.standard()
                .withMethod(Estimator.Method.COOLING)
                .withError(error)
                .withSeed(seed)
                .estimate(query, BUDGET);
    assertThat(found.method()).isEqualTo(Estimator.Method.COOLING);
    assertThat(Math.log10(count(query))).isBetween(found.log10Low(), found.log10High());
  }

  @Test
  void coolingFindsHubsOnOneSide() {
    assertCoolingHolds(Query.of("8^3,2^7,1^10").withFamily(Family.BIPARTITE), 0.3, 1);
  }

  @Test
  @Tag("slow")
  void soItDoesWithLargerHubs() {
    assertCoolingHolds(HUBS, 0.05, 1);
    assertHubsApart(
        Query.of("7^3,2^6,1^9").withFamily(Family.BIPARTITE),
        Method.COOLING,
        300,
        apartShare(Query.of("7^3,2^6,1^9").withFamily(Family.BIPARTITE)));
  }

  private static double apartShare(Query query) {
    return count(query.withoutEdges(0, 1, 0, 2, 1, 2)) / count(query);
  }

  @Test
  void weightedDrawsDisputeASampleThatLacksAStratum() {
    List<Graph> fair = new ArrayList<>();
    Realizations.of(HUBS, BUDGET).sample(240, 1, fair::add).orElseThrow();
    WeightedDraws judge = WeightedDraws.of(HUBS, false, true, 2e7, 1, BUDGET).orElseThrow();
    assertThat(judge.disputes(fair)).isFalse();
    assertThat(judge.disputes(fair.stream().filter(graph -> !hubsApart(graph)).toList())).isTrue();
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = ';',
      value = {
        "9^3,2^8,1^13;bipartite", "8,11,8,11,3,2^7,1^19;bipartite",
            "7^3,4,3^2,2^9,1^15;triangle-free",
        "8^2,6^6,5,4^2,3^3;bipartite", "6^3,2^8,1^4;triangle-free", "5^4,3^6,2;triangle-free"
      })
  void weightedDrawsAgreeWithTheCounter(String sequence, String family) {
    Query query = Fixtures.query(sequence, family);
    assertHubsApart(query, Method.SEQUENTIAL, 2000, apartShare(query));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"8^60 / 4^120;6", "6^150,0^2;5"})
  void aTightGirthIsSampledByPlainSwitches(String sequence, int girth) {
    Query query = Query.of(sequence).withGirth(girth);
    Drawn drawn = draw(MarkovChain.of(query, BUDGET), 8);
    assertThat(drawn.method()).isEqualTo(Method.SWITCHES);
    assertThat(drawn.warning()).isEmpty();
    assertThat(drawn.graphs()).doesNotHaveDuplicates();
    for (Graph graph : drawn.graphs()) {
      for (int u = 0; u < graph.order(); u++) {
        assertThat(graph.degree(u)).isEqualTo(query.degrees().degree(u));
        int from = u;
        IntStream twoSteps =
            IntStream.of(graph.neighbours(u))
                .flatMap(v -> IntStream.of(graph.neighbours(v)))
                .filter(w -> w != from);
        assertThat(IntStream.concat(IntStream.of(graph.neighbours(u)), twoSteps))
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void fixedEdgesUseTheCounterWhereItIsQuick() {
    Budget budget = BUDGET.withStatistics(new Statistics());
    Query query = Query.of("3,6,3,3,3,6,6,3,3").withEdges(8, 5);
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query, budget).sample(20, 1, graphs::add).orElseThrow();
    assertThat(graphs).hasSize(20).containsOnly(graphs.get(0));
    assertThat(budget.statistics().get("pairings")).isZero();
  }
}
