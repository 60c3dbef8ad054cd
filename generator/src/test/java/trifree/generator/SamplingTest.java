package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static trifree.generator.Fixtures.BUDGET;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;

class SamplingTest {
  private static List<Graph> sample(Query query, long count, long seed, Budget budget) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query, budget).sample(count, seed, graphs::add).orElseThrow();
    return graphs;
  }

  /** Chi-square in standard deviations above its mean, by the Wilson–Hilferty approximation. */
  static double deviation(List<Graph> drawn, List<Graph> all) {
    Map<Graph, Long> seen =
        drawn.stream().collect(Collectors.groupingBy(graph -> graph, Collectors.counting()));
    assertThat(new HashSet<>(all)).containsAll(seen.keySet());
    double expected = (double) drawn.size() / all.size();
    double chiSquare =
        all.stream()
            .mapToDouble(graph -> Math.pow(seen.getOrDefault(graph, 0L) - expected, 2) / expected)
            .sum();
    double variance = 2.0 / (9 * (all.size() - 1));
    return (Math.cbrt(chiSquare / (all.size() - 1)) - 1 + variance) / Math.sqrt(variance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2^4,1^4", "3,2,0,3,2,2,1,1", "3^4,2^3", "4,3^2,2^2,1^2"})
  void isUniformInEveryFamily(String sequence) {
    for (Query query : Fixtures.kinds(Query.of(sequence))) {
      List<Graph> all = BruteForce.realizations(query);
      if (all.size() > 1) {
        assertThat(deviation(sample(query, 60L * all.size(), 7, BUDGET), all))
            .as("%s", query)
            .isBetween(-4.0, 4.0);
      }
    }
  }

  @Test
  void theTestFailsASamplerThatTakesEachBranchWithEqualChance() {
    List<Graph> all = BruteForce.realizations(Query.of("2^4,1^4"));
    Random random = new Random(7);
    List<Graph> drawn = new ArrayList<>();
    while (drawn.size() < 60 * all.size()) {
      List<Graph> left = all;
      for (int v = 0; left.size() > 1; v++) {
        int vertex = v;
        List<List<Graph>> branches =
            new ArrayList<>(
                left.stream().collect(Collectors.groupingBy(graph -> graph.row(vertex))).values());
        left = branches.get(random.nextInt(branches.size()));
      }
      drawn.add(left.get(0));
    }
    assertThat(deviation(drawn, all)).isGreaterThan(4);
  }

  @Test
  void dependsOnTheSeedAlone() {
    Query query = Query.of("3^16");
    List<Graph> graphs = sample(query, 2000, 5, BUDGET.withThreads(1));
    assertThat(sample(query, 2000, 5, BUDGET.withThreads(3).withMemory(1 << 20))).isEqualTo(graphs);
    assertThat(sample(query, 2000, 6, BUDGET)).isNotEqualTo(graphs);
  }

  @Test
  void endsWhereRejectionWouldNot() {
    assertThat(sample(Query.of("4,3^6"), 3, 1, BUDGET)).isEmpty();
    assertThat(sample(Query.of("1^64").withConnected(true), 3, 1, BUDGET)).isEmpty();
    assertThat(sample(Fixtures.query("2^5", "bipartite"), 3, 1, BUDGET)).isEmpty();
    assertThat(sample(Query.of("3,1^3"), 3, 1, BUDGET))
        .hasSize(3)
        .containsOnly(Graph.ofEdges(4, 0, 1, 0, 2, 0, 3));
    for (Query query :
        List.of(
            Fixtures.query("1^64", "bipartite"),
            Query.of("3^20,1^22").withConnected(true),
            Query.of("0^3"))) {
      assertThat(sample(query, 3, 1, BUDGET))
          .hasSize(3)
          .allMatch(graph -> BruteForce.belongs(query, graph));
    }
  }
}
