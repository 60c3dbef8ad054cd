package trifree.compare.internal.uniformity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Realizations;

class StatisticsTest {
  /**
   * Follows every path whose first vertex is its lowest, which finds each cycle in both directions.
   */
  private static long closedPaths(Graph graph, List<Integer> path, int length) {
    int last = path.get(path.size() - 1);
    if (path.size() == length) {
      return graph.hasEdge(last, path.get(0)) ? 1 : 0;
    }
    return Arrays.stream(graph.neighbours(last))
        .filter(v -> v > path.get(0) && !path.contains(v))
        .mapToLong(
            v -> closedPaths(graph, Stream.concat(path.stream(), Stream.of(v)).toList(), length))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void cyclesAreCountedAsByBruteForce(int girth) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(Query.of("2,4,3^4,2^5,1^2").withGirth(girth))
        .sample(20, 1, graphs::add)
        .orElseThrow();
    assertThat(graphs).hasSize(20);
    for (Graph graph : graphs) {
      ShortCycleCensus cycles =
          new ShortCycleCensus(
              IntStream.range(0, graph.order()).mapToObj(graph::neighbours).toArray(int[][]::new),
              Deadline.never());
      for (int length : List.of(girth, girth + 1)) {
        assertThat(2 * cycles.count(length))
            .isEqualTo(
                IntStream.range(0, graph.order())
                    .mapToLong(v -> closedPaths(graph, List.of(v), length))
                    .sum());
      }
    }
  }

  @Test
  void theRegressionOnTwoValuesIsTheGTest() {
    double g =
        2
            * (30 * Math.log(30 / 22.0)
                + 70 * Math.log(70 / 78.0)
                + 80 * Math.log(80 / 88.0)
                + 320 * Math.log(320 / 312.0));
    assertThat(TwoSamples.ratio(30, 100, 80, 400)).isCloseTo(g, Offset.offset(1e-9));
    assertThat(TwoSamples.chance(Map.of(7L, 30L, 2L, 70L), Map.of(7L, 80L, 2L, 320L)))
        .isCloseTo(TwoSamples.tail(g), Offset.offset(1e-6));
    assertThat(TwoSamples.tail(1.96 * 1.96)).isCloseTo(0.05, Offset.offset(1e-4));
    assertThat(TwoSamples.chance(Map.of(1L, 100L), Map.of(2L, 400L))).isLessThan(1e-50);
  }

  @Test
  void pearsonsStatisticIsTheSumOverTheCells() {
    Repeats repeats = new Repeats();
    int[] counts = {1050, 1000, 950, 1000};
    for (int cell = 0; cell < counts.length; cell++) {
      for (int copy = 1; copy < counts[cell]; copy++) {
        repeats.add(cell);
      }
    }
    TestResult found = repeats.test(4000, 4);
    assertThat(found.detail()).isEqualTo("5 on 3 degrees of freedom");
    assertThat(found.chance()).isCloseTo(0.1718, Offset.offset(1e-3));
  }
}
