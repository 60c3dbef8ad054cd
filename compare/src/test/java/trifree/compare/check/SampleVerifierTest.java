package trifree.compare.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.MarkovChain;
import trifree.generator.Realizations;

class SampleVerifierTest {
  private static final Budget BUDGET = Budget.standard();

  /**
   * Joins two random free ends where that is allowed, or the first and a random one. It starts
   * again when it is stuck.
   */
  private static Graph greedy(int order, int degree, boolean inOrder, SplittableRandom random) {
    long[] rows = new long[order];
    List<Integer> ends = new ArrayList<>();
    for (int failures = Integer.MAX_VALUE; !ends.isEmpty() || failures > 0; ) {
      if (failures > 200) {
        Arrays.fill(rows, 0);
        ends =
            new ArrayList<>(
                IntStream.range(0, order * degree).mapToObj(end -> end / degree).toList());
        failures = 0;
      }
      Integer u = ends.get(inOrder ? 0 : random.nextInt(ends.size()));
      Integer v = ends.get(random.nextInt(ends.size()));
      failures++;
      if (!u.equals(v) && (rows[u] & (rows[v] | 1L << v)) == 0) {
        rows[u] |= 1L << v;
        rows[v] |= 1L << u;
        ends.remove(u);
        ends.remove(v);
        failures = 0;
      }
    }
    return Graph.ofRows(rows);
  }

  private static List<Graph> fair(Query query, int count, long seed) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query).sample(count, seed, graphs::add).orElseThrow();
    return graphs;
  }

  private static void assertTellsGreedyFromFair(int order, int degree) {
    Query query = Query.of(degree + "^" + order);
    SplittableRandom random = new SplittableRandom(1);
    for (boolean inOrder : List.of(true, false)) {
      SampleVerification greedy =
          SampleVerifier.verify(
              query,
              Stream.generate(() -> greedy(order, degree, inOrder, random)).limit(10_000).toList(),
              1,
              BUDGET);
      assertThat(greedy.status()).as("%s", greedy).isEqualTo(SampleVerification.Status.BIASED);
    }
    assertThat(SampleVerifier.verify(query, fair(query, 10_000, 2), 1, BUDGET).status())
        .isEqualTo(SampleVerification.Status.CONSISTENT);
  }

  @Test
  void aGreedyGeneratorIsBiasedOnCubicGraphs() {
    assertTellsGreedyFromFair(8, 3);
  }

  @Test
  @Tag("slow")
  void aGreedyGeneratorIsBiasedOnQuarticGraphs() {
    assertTellsGreedyFromFair(24, 4);
  }

  private static List<String> failed(Query query, List<Graph> graphs) {
    return SampleVerifier.verify(query, graphs, 1, BUDGET).tests().stream()
        .filter(SampleVerification.Test::failed)
        .map(SampleVerification.Test::statistic)
        .toList();
  }

  @Test
  void eachKindOfBiasIsNamed() {
    Query cycles = Query.of("2^6");
    List<Graph> graphs = fair(cycles, 3000, 3);
    assertThat(
            failed(cycles, graphs.stream().filter(graph -> !graph.equals(graphs.get(0))).toList()))
        .containsExactly("chi-square");
    Query large = Query.of("2^14");
    List<Graph> some = fair(large, 400, 4);
    assertThat(failed(large, Stream.concat(some.stream(), some.stream().limit(4)).toList()))
        .containsExactly("repeats");
    assertThat(failed(large, fair(large.withConnected(true), 400, 5))).contains("components");
    assertThat(failed(large, fair(large.withoutEdges(3, 9), 400, 6)))
        .containsExactly("edge frequencies");
    Query network = Query.of("2^100");
    assertThat(failed(network, fair(network.withGirth(5), 400, 7))).contains("4-cycles");
  }

  /** A chain whose hubs never share a side lacks 87% of these graphs. */
  @Test
  @Tag("slow")
  void aSampleThatLacksTheHubsOnOneSideIsBiased() {
    Query query = Query.of("22^3,2^30,1^42").withFamily(Family.BIPARTITE);
    List<Graph> graphs = new ArrayList<>();
    MarkovChain.of(query, BUDGET).sample(1200, 5, graphs::add).orElseThrow();
    assertThat(SampleVerifier.verify(query, graphs.subList(0, 150), 1, BUDGET).status())
        .isEqualTo(SampleVerification.Status.CONSISTENT);
    graphs.removeIf(graph -> !graph.hasEdge(0, 1) && !graph.hasEdge(0, 2) && !graph.hasEdge(1, 2));
    assertThat(failed(query, graphs)).contains("edges among hubs");
  }

  @Test
  @Tag("slow")
  void oneApproximateMethodAloneClearsNobody() {
    Query query = Query.of("8^60 / 4^120").withGirth(6);
    List<Graph> graphs = new ArrayList<>();
    MarkovChain.of(query, BUDGET).sample(100, 5, graphs::add).orElseThrow();
    SampleVerification found = SampleVerifier.verify(query, graphs, 1, BUDGET);
    assertThat(found.status()).isEqualTo(SampleVerification.Status.TOO_FEW);
    assertThat(found.problems()).singleElement().asString().contains("only one of our");
  }

  @Test
  void noVerdictIsGivenWithoutEvidence() {
    Query query = Query.of("3^8");
    for (int count : List.of(0, 99)) {
      assertThat(SampleVerifier.verify(query, fair(query, count, 1), 1, BUDGET).status())
          .isEqualTo(SampleVerification.Status.TOO_FEW);
    }
    assertThat(
            SampleVerifier.verify(query, fair(query, 500, 1), 1, BUDGET.withTimeout(Duration.ZERO))
                .status())
        .isEqualTo(SampleVerification.Status.TOO_FEW);
    assertThat(SampleVerifier.verify(query, List.of(Graph.ofEdges(8)), 1, BUDGET).status())
        .isEqualTo(SampleVerification.Status.INVALID);
  }

  /**
   * At a level of 1% per test, which can be measured, no test may fail much more often than that.
   */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"2^5,120", "2^4,30", "3^8,100", "3^8,600", "'3^2,2^5,1^2',100", "3^14,100"})
  void aFairSamplerIsRarelyCalledBiased(String sequence, int count) {
    Query query = Query.of(sequence);
    int runs = 600;
    List<Graph> graphs = fair(query, runs * count, 8);
    Map<String, Integer> alarms = new TreeMap<>();
    int biased = 0;
    for (int run = 0; run < runs; run++) {
      SampleVerification found =
          SampleVerifier.verify(
              query, graphs.subList(run * count, (run + 1) * count), run, BUDGET.withThreads(1));
      found
          .tests()
          .forEach(
              test -> alarms.merge(test.statistic(), test.pValue() < 0.01 ? 1 : 0, Integer::sum));
      biased += found.status() == SampleVerification.Status.CONSISTENT ? 0 : 1;
    }

    assertThat(alarms.values()).isNotEmpty().allMatch(alarm -> alarm <= 15);
    assertThat(biased).isLessThanOrEqualTo(2);
  }
}
