package trifree.compare.internal.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.compare.internal.job.Kind;
import trifree.core.Family;
import trifree.core.Labeling;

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
}
