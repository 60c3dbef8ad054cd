package trifree.oracle.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.threads.OutOfTime;

class CanonicalFormTest {
  /** The complement of some cycles side by side, with its vertices shuffled. */
  private static Graph complementOfCycles(long seed, int... lengths) {
    int order = IntStream.of(lengths).sum();
    List<Integer> names = new ArrayList<>(IntStream.range(0, order).boxed().toList());
    Collections.shuffle(names, new Random(seed));
    long[] rows = new long[order];
    Arrays.setAll(rows, v -> Bits.below(order) & ~(1L << v));
    int start = 0;
    for (int length : lengths) {
      for (int i = 0; i < length; i++) {
        int u = names.get(start + i);
        int v = names.get(start + (i + 1) % length);
        rows[u] &= ~(1L << v);
        rows[v] &= ~(1L << u);
      }
      start += length;
    }
    return Graph.ofRows(rows);
  }

  @Test
  @Timeout(60)
  void partsThatRefinementCannotTellApartAreNotTriedInEveryOrder() {
    int[] lengths = IntStream.rangeClosed(3, 11).toArray();
    CanonicalForm form = CanonicalForm.of(complementOfCycles(1, lengths));
    assertThat(form.automorphisms())
        .isEqualTo(
            IntStream.of(lengths)
                .asLongStream()
                .reduce(1, (product, length) -> product * 2 * length));
    assertThat(CanonicalForm.of(complementOfCycles(2, lengths))).isEqualTo(form);
    assertThat(CanonicalForm.of(complementOfCycles(3, 4, 4, 4, 5, 5, 6)).automorphisms())
        .isEqualTo(8L * 8 * 8 * 6 * 10 * 10 * 2 * 12);
  }

  @Test
  void obeysItsDeadline() {
    Deadline passed = Deadline.never().within(Duration.ZERO);
    assertThatThrownBy(() -> CanonicalForm.of(complementOfCycles(1, 3, 4, 5, 6), 0, passed))
        .isInstanceOf(OutOfTime.class);
  }

  /** The classes of all 0/1 matrices, each of the size that its group implies. */
  @ParameterizedTest
  @CsvSource({"1,1,2", "2,2,7", "2,3,13", "3,3,36", "3,4,87"})
  void twoSidesAreNeverSwapped(int left, int right, int classes) {
    Map<CanonicalForm, Long> sizes = new HashMap<>();
    for (int matrix = 0; matrix < 1 << (left * right); matrix++) {
      int cells = matrix;
      int[] ends =
          IntStream.range(0, left * right)
              .filter(cell -> (cells >> cell & 1) != 0)
              .flatMap(cell -> IntStream.of(cell / right, left + cell % right))
              .toArray();
      sizes.merge(
          CanonicalForm.of(Graph.ofEdges(left + right, ends), left, Deadline.never()),
          1L,
          Long::sum);
    }
    assertThat(sizes).hasSize(classes);
    BigInteger renamings =
        Relabelings.keepingDegrees(DegreeSequence.of(new int[left + right]).withLeftSide(left));
    sizes.forEach(
        (form, size) ->
            assertThat(renamings.divide(form.automorphisms())).isEqualTo(size.longValue()));
  }
}
