package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Labeling;
import trifree.core.Query;

/** Sequences whose graphs have so many ties that the canonicity test must take them in bulk. */
class SymmetricClassesTest {
  /**
   * The partitions of a number into so many parts, or any number of them for -1, none below a
   * least.
   */
  private static long partitions(int total, int parts, int least) {
    if (total == 0 || parts == 0) {
      return total == 0 && parts <= 0 ? 1 : 0;
    }
    return IntStream.rangeClosed(least, total)
        .mapToLong(part -> partitions(total - part, parts < 0 ? parts : parts - 1, part))
        .sum();
  }

  /** Such a graph is some loops through the hub, beside some cycles. */
  @ParameterizedTest
  @CsvSource({"0,40", "4,20", "7,30", "10,40"})
  void aHubWithLoopsHasOneClassForEachPairOfPartitions(int loops, int others) {
    Query query = Query.of(2 * loops + ",2^" + others);
    long expected =
        IntStream.rangeClosed(0, others)
            .mapToLong(
                inLoops -> partitions(inLoops, loops, 3) * partitions(others - inLoops, -1, 4))
            .sum();
    BigInteger labelings =
        IntStream.rangeClosed(1, others)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    List<BigInteger> sizes = new ArrayList<>();
    Realizations.of(query.withLabeling(Labeling.UNLABELED), Fixtures.BUDGET)
        .listClasses(Slice.all(), (graph, group) -> sizes.add(labelings.divide(group)))
        .orElseThrow();
    assertThat(sizes).hasSize((int) expected);
    assertThat(sizes.stream().reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(Fixtures.count(query));
  }

  /** Parts that were listed by different versions must join. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"3^16;450;298;53", "6,3^2,2^10;29;27;33"})
  void slicesKeepTheirBorders(String sequence, int first, int second, int third) {
    Query query = Query.of(sequence).withLabeling(Labeling.UNLABELED);
    assertThat(
            IntStream.rangeClosed(1, 3)
                .mapToObj(part -> Fixtures.list(query, Slice.part(part, 3)).size()))
        .containsExactly(first, second, third);
  }
}
