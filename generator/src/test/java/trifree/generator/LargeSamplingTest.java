package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trifree.generator.Fixtures.BUDGET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.internal.pairing.Pairing;

/** The Markov chain and redrawing, against brute force and against the sampler that counts. */
class LargeSamplingTest {
  private static List<Graph> exact(Query query, long count, long seed, Budget budget) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query, budget).sample(count, seed, graphs::add).orElseThrow();
    return graphs;
  }

  private static List<Graph> chain(Query query, long count, long seed, Budget budget) {
    List<Graph> graphs = new ArrayList<>();
    MarkovChain.of(query, budget)
        .withMethod(MarkovChain.Method.CHAIN)
        .withReport(mixing -> assertThat(mixing.warning()).as("%s", query).isEmpty())
        .sample(count, seed, graphs::add)
        .orElseThrow();
    return graphs;
  }

  private static List<Graph> redrawn(Query query, int count) {
    Pairing pairing = new Pairing(query, Deadline.never());
    SplittableRandom random = new SplittableRandom(1);
    List<Graph> graphs = new ArrayList<>();
    while (graphs.size() < count) {
      if (pairing.tryRealization(random)) {
        graphs.add(Graph.ofEdges(query.order(), pairing.ends()));
      }
    }
    return graphs;
  }

  @Test
  void bothAreUniformInEveryKind() {
    assertUniform(4, 60);
  }

  @Test
  @Tag("slow")
  void bothAreUniformInManyMoreKinds() {
    assertUniform(50, 150);
  }

  private static void assertUniform(int queries, int mostGraphs) {
    Random random = new Random(5);
    for (int done = 0; done < queries; ) {
      Query query = Planted.mixed(random, 7 + random.nextInt(2), 10 + random.nextInt(10));
      List<Graph> all = BruteForce.realizations(query);
      if (all.size() > 3 && all.size() <= mostGraphs) {
        done++;
        int count = 25 * all.size();
        assertThat(SamplingTest.deviation(redrawn(query, count), all))
            .as("%s", query)
            .isBetween(-4.0, 4.0);
        List<Graph> chosen = new ArrayList<>();
        MarkovChain.of(query, BUDGET).sample(count, done, chosen::add).orElseThrow();
        assertThat(SamplingTest.deviation(chosen, all)).as("%s", query).isBetween(-4.0, 4.0);
        assertThat(SamplingTest.deviation(chain(query, count, done, BUDGET), all))
            .as("%s", query)
            .isBetween(-4.0, 4.0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "4^24 triangle-free",
        "7,6,4^5,3^3,2^8,1^2 triangle-free",
        "6^16 triangle-free",
        "5,4^3,3^7,2^4,1^8 bipartite",
        "4^5,3^6,2^4,1^10 connected",
        "6,5,4^6,3^3 all"
      })
  @Tag("slow")
  void theChainHasAsManySquaresAsExactSamples(String sequence, String kind) {
    Query query =
        kind.equals("connected")
            ? Query.of(sequence).withConnected(true)
            : Fixtures.query(sequence, kind);
    int count = sequence.equals("6^16") ? 300 : 4000;
    double[] truth =
        exact(query, 5 * count, 1, BUDGET).stream()
            .mapToDouble(LargeSamplingTest::squares)
            .toArray();
    double mean = Arrays.stream(truth).average().orElseThrow();
    double variance =
        Arrays.stream(truth).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    double found =
        chain(query, count, 1, BUDGET).stream()
            .mapToDouble(LargeSamplingTest::squares)
            .average()
            .orElseThrow();
    System.out.printf("%s: %.3f squares, and %.3f by the chain%n", query, mean, found);
    assertThat((found - mean) / Math.sqrt(1.2 * variance / count)).isBetween(-3.5, 3.5);
  }

  private static double squares(Graph graph) {
    double twice = 0;
    for (int u = 0; u < graph.order(); u++) {
      for (int v = 0; v < u; v++) {
        int common = Long.bitCount(graph.row(u) & graph.row(v));
        twice += common * (common - 1) / 2.0;
      }
    }
    return twice / 2;
  }

  @Test
  void samplesDependOnTheSeedAlone() {
    for (Query query : List.of(Query.of("3^200"), Fixtures.query("3^40,2^30,1^10", "bipartite"))) {
      List<Graph> graphs = exact(query, 30, 5, BUDGET.withThreads(1));
      assertThat(exact(query, 40, 5, BUDGET.withThreads(3)))
          .startsWith(graphs.toArray(Graph[]::new))
          .doesNotHaveDuplicates();
      graphs = chain(query, 6, 5, BUDGET.withThreads(1));
      assertThat(chain(query, 9, 5, BUDGET.withThreads(3)))
          .startsWith(graphs.toArray(Graph[]::new))
          .doesNotHaveDuplicates();
    }
  }

  /** The graphs are those of the first release, which had only the counter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"3^20 Sc?A_OCL?@GG??g?@?_GS?A_@@`C?OPC?", "4,3^6,2^3 IIiOYEOg?"})
  void aSeedKeepsItsSamplesWhereTheCounterIsQuick(String sequence, String graph6) {
    assertThat(exact(Query.of(sequence), 1, 1, BUDGET).get(0).toGraph6()).isEqualTo(graph6);
  }

  @Test
  void twoSidesAreSampledExactlyWhereRedrawingIsSlow() {
    Query query = Query.of("40^2 / 1^60,2^10").withConnected(true);
    assertThat(exact(query, 20, 1, BUDGET))
        .doesNotHaveDuplicates()
        .hasSize(20)
        .allMatch(
            graph ->
                graph.degree(0) == 40
                    && graph.degree(1) == 40
                    && graph.hasEdge(0, 71)
                    && graph.hasEdge(1, 71));
  }

  @Test
  void redrawingIsRefusedWhereItWouldNotEnd() {
    assertThat(Realizations.of(Query.of("4^1000")).sampleRefusal()).isEmpty();
    for (Query query :
        List.of(
            Query.of("6^100"),
            Query.of("3^100").withGirth(9),
            Fixtures.query("2^101", "bipartite"))) {
      assertThat(Realizations.of(query).sampleRefusal()).isPresent();
      assertThatThrownBy(() -> exact(query, 1, 1, BUDGET)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  @Tag("slow")
  void theChainWarnsWhenItIsStuckOrItsStepsAreTooFew() {
    List<MarkovChain.Mixing> reports = new ArrayList<>();
    MarkovChain.of(Query.of("3^30"), BUDGET)
        .withSteps(2)
        .withReport(reports::add)
        .sample(1, 1, graph -> true);
    MarkovChain.of(Query.of("20^100"), BUDGET).withReport(reports::add).sample(1, 1, graph -> true);
    assertThat(reports.get(0).warning().orElseThrow()).contains("too few");
    assertThat(reports.get(1).warning().orElseThrow()).contains("disagree");
  }

  @Test
  @Tag("slow")
  void aChainThatFindsNothingDoesNotSayThereIsNothing() {
    assertThat(
            MarkovChain.of(Fixtures.query("2^5", "bipartite"), BUDGET).sample(1, 1, graph -> true))
        .isInstanceOf(Outcome.Unfinished.class);
    assertThat(MarkovChain.of(Query.of("4,3^6"), BUDGET).sample(1, 1, graph -> true).orElseThrow())
        .isZero();
  }
}
