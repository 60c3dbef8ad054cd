package trifree.generator.internal.burnside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.DegreeSequence;
import trifree.generator.internal.multiset.SidedDegrees;

class CycleTypesTest {
  private static final DegreeSequence DEGREES = DegreeSequence.parse("3^6,2^5,0");

  @Test
  void theTypesDivideThePermutationsAmongThem() {
    CycleTypes types = new CycleTypes(SidedDegrees.of(DEGREES));
    List<CycleType> all = LongStream.range(0, types.count()).mapToObj(types::get).toList();
    assertThat(all).hasSize(11 * 7).doesNotHaveDuplicates();
    assertThat(all.stream().map(types::permutations).reduce(BigInteger::add))
        .contains(BigInteger.valueOf(720 * 120));
  }

  /** Stored checkpoints name types by number. */
  @ParameterizedTest
  @CsvSource({
    "0, 11111111111",
    "1, 2111111111",
    "4, 311111111",
    "10, 611111",
    "11, 1111112111",
    "76, 65"
  })
  void theNumbersNeverChange(long number, String lengths) {
    assertThat(
            new CycleTypes(SidedDegrees.of(DEGREES))
                .get(number).cycles().stream()
                    .map(cycle -> "" + cycle.length())
                    .collect(Collectors.joining()))
        .isEqualTo(lengths);
  }

  @Test
  void aSumThatIsNotWholeIsAnInternalError() {
    assertThatThrownBy(() -> Burnside.classes(DEGREES, BigInteger.valueOf(720 * 120 + 1)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("not whole");
  }
}
