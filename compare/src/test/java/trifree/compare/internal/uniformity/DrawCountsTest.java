package trifree.compare.internal.uniformity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Generators;

class DrawCountsTest {
  private static final Query QUERY = Query.of("3^4,1^2").withFamily(Family.ALL);

  private static List<Graph> all() {
    List<Graph> graphs = new ArrayList<>();
    Generators.reference().list(QUERY, Budget.standard(), graphs::add);
    return graphs;
  }

  private static DrawCounts empty() {
    return DrawCounts.of(QUERY, 100, Budget.standard().withThreads(1)).orElseThrow();
  }

  /** The guarantee rests on this: over all fair outcomes, the mean evidence is exactly 1. */
  @Test
  void theEvidenceOfFairDrawsHasTheMeanOne() {
    List<Graph> all = all();
    double sum = 0;
    for (Graph one : all) {
      for (Graph two : all) {
        DrawCounts counts = empty();
        counts.add(one, 1);
        counts.add(two, 1);
        sum += Math.exp(counts.logEvidence());
      }
    }
    assertThat(sum / all.size() / all.size())
        .isCloseTo(1, org.assertj.core.data.Offset.offset(1e-6));
  }

  @Test
  void aGraphThatNeverComesIsNamed() {
    DrawCounts counts = empty();
    all().stream().skip(1).forEach(graph -> counts.add(graph, 25));
    assertThat(counts.classes()).isEqualTo(2);
    assertThat(counts.logEvidence()).isGreaterThan(Math.log(1e6));
    assertThat(counts.describe()).contains("13 graphs", "7.69%", all().get(0).toString(), "has 0%");
    counts.add(all().get(0), 25);
    assertThat(counts.logEvidence()).isNegative();
  }
}
