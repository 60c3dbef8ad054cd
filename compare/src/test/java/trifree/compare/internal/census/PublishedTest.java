package trifree.compare.internal.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.internal.query.Kind;

/** The published totals at orders that no test can reach by a census. */
class PublishedTest {
  /** OEIS A006785 allows isolated vertices, so its differences count the graphs with none. */
  @ParameterizedTest
  @CsvSource({
    "15, 14232552452, 467871369",
    "16, 581460254001, 14232552452",
    "17, 31720840164950, 581460254001"
  })
  void eulerTransformGivesTheDifferencesOfAnotherSequence(
      int order, BigInteger all, BigInteger oneFewer) {
    Kind kind = new Kind(Family.TRIANGLE_FREE, 3, 4, false, Labeling.UNLABELED);
    assertThat(Published.graphs(order, kind)).contains(all.subtract(oneFewer));
  }

  @Test
  void labeledTotalsEndAtSixteen() {
    Kind kind = new Kind(Family.TRIANGLE_FREE, 3, 4, false, Labeling.LABELED);
    assertThat(Published.graphs(16, kind)).contains(new BigInteger("9829313296102303971441502"));
    assertThat(Published.graphs(17, kind)).isEmpty();
  }

  /** The connected ones are those of {@code nauty-geng -ctfu}. */
  @ParameterizedTest
  @CsvSource({"2, 1, 1", "5, 5, 4", "10, 576, 464", "13, 46867, 43645"})
  void girthFiveJudgesTheClassesWithNoIsolatedVertex(
      int order, BigInteger all, BigInteger connected) {
    assertThat(
            Published.graphs(
                order, new Kind(Family.TRIANGLE_FREE, 3, 5, false, Labeling.UNLABELED)))
        .contains(all);
    assertThat(
            Published.graphs(order, new Kind(Family.TRIANGLE_FREE, 3, 5, true, Labeling.UNLABELED)))
        .contains(connected);
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE_FREE, 5, LABELED",
    "TRIANGLE_FREE, 6, UNLABELED",
    "BIPARTITE, 5, UNLABELED",
    "BIPARTITE, 6, LABELED"
  })
  void otherNarrowedKindsHaveNoPublishedTotal(Family family, int girth, Labeling labeling) {
    Kind kind = new Kind(family, 3, girth, false, labeling);
    assertThat(Published.source(kind)).isEmpty();
    assertThat(Published.graphs(8, kind)).isEmpty();
  }
}
