package trifree.generator.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * The bare chain. Samples are relabeled at random, which alone would make these queries uniform.
 */
class WalkerTest {
  /**
   * No switch joins any two of the ten graphs of 3^6, and 3^8 has a bipartite class and another.
   */
  @ParameterizedTest
  @CsvSource({"3^6,10,200", "3^8,3360,5"})
  void isUniform(String sequence, int graphs, int each) {
    Query query = Query.of(sequence);
    long steps;
    try (Chains chains = new Chains(query, 1, Budget.standard())) {
      steps = chains.tune().orElseThrow().steps();
    }
    Walker walker = new Walker(query, new SplittableRandom(2), Deadline.never());
    assertThat(walker.start(1)).isTrue();
    Map<Graph, Integer> seen = new HashMap<>();
    for (int i = 0; i < graphs * each; i++) {
      walker.advance(steps, Long.MAX_VALUE);
      seen.merge(Graph.ofEdges(query.order(), walker.ends()), 1, Integer::sum);
    }
    assertThat(seen.size()).isLessThanOrEqualTo(graphs);
    double chiSquare =
        seen.values().stream().mapToDouble(times -> (double) times * times / each).sum()
            - graphs * each;
    assertThat((chiSquare - (graphs - 1)) / Math.sqrt(2.0 * (graphs - 1))).isBetween(-4.0, 4.0);
  }
}
