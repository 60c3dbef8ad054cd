package trifree.generator.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import trifree.core.Budget;
import trifree.core.Query;

class PhasesTest {
  /** The objection to even weights that put so much of an estimate on bipartite graphs. */
  private static Optional<String> objection(Query query, double log10, int bipartitePercent) {
    Budget budget = Budget.standard().withThreads(1);
    DrawSeries series =
        new CoolingSeries(query, new Strata(query), new SplittableRandom(1), budget);
    for (int i = 0; i < 100; i++) {
      series.weights.add(log10 * Math.log(10), i < bipartitePercent ? Strata.BIPARTITE : -1);
    }
    return new Phases(query, new SplittableRandom(1), budget).objection(series);
  }

  /** There are 10^28.097 realizations of 9^24, nearly all bipartite. */
  @Test
  void objectsToAnEstimateThatMissesTheBipartiteGraphs() {
    assertThat(objection(Query.of("9^24"), 28.097, 99)).isEmpty();
    assertThat(objection(Query.of("9^24"), 28.097, 0)).isPresent();
    assertThat(objection(Query.of("9^24"), 27.2, 100)).isPresent();
  }

  @Test
  void objectsWhereMultipartiteGraphsMayPrevail() {
    assertThat(objection(Query.of("40^100").withCliqueFree(4), 500, 0)).isPresent();
    assertThat(objection(Query.of("6^100").withCliqueFree(4), 413, 0)).isEmpty();
  }

  @Test
  void tellsOddCyclesFromEvenOnes() {
    assertThat(Phases.isBipartite(6, new int[] {0, 1, 2, 3, 1, 2, 3, 0, 4, 5})).isTrue();
    assertThat(Phases.isBipartite(5, new int[] {0, 1, 2, 3, 1, 2, 4, 0, 3, 4})).isFalse();
  }
}
