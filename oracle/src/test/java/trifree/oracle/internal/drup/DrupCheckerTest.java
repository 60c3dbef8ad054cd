package trifree.oracle.internal.drup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trifree.core.Deadline;

class DrupCheckerTest {
  private static Optional<String> fault(String cnf, String proof) {
    return DrupChecker.fault(cnf.lines().iterator(), proof.lines().iterator(), Deadline.never());
  }

  /** Three pigeons in two holes: variable 2p + h + 1 puts the pigeon p into the hole h. */
  @Test
  void rejectsDamagedProofs() {
    String cnf =
        "p cnf 6 9\n1 2 0\n3 4 0\n5 6 0\n-1 -3 0\n-1 -5 0\n-3 -5 0\n-2 -4 0\n-2 -6 0\n-4 -6 0\n";
    assertThat(fault(cnf, "-1 0\n0\n")).isEmpty();
    assertThat(fault(cnf, "0\n").orElseThrow()).contains("line 1 of the proof", "does not follow");
    assertThat(fault(cnf, "-1 0\n").orElseThrow()).contains("without the empty clause");
    assertThat(fault(cnf, "-20 0\n-1 0\n0\n")).isPresent();
    assertThat(fault(cnf.replace("-4 -6 0\n", ""), "-1 0\n0\n").orElseThrow()).contains("header");
    assertThat(fault(cnf + "-1 0\n", "0\n").orElseThrow()).contains("header");
  }

  @Test
  void aDeletedClauseIsGone() {
    String cnf = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
    assertThat(fault(cnf, "1 0\nd 2 1 0\n0\n")).isEmpty();
    assertThat(fault(cnf, "d 2 1 0\n1 0\n0\n")).isPresent();
  }

  @Test
  void neverAcceptsAProofOfASatisfiableFormula() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      List<int[]> clauses =
          Stream.generate(() -> clause(random, 1 + random.nextInt(3))).limit(12).toList();
      String proof =
          Stream.generate(
                      () ->
                          (random.nextInt(4) == 0 ? "d " : "")
                              + text(clause(random, 1 + random.nextInt(2))))
                  .limit(random.nextInt(4))
                  .collect(Collectors.joining())
              + "0\n";
      if (fault(
              "p cnf 4 12\n"
                  + clauses.stream().map(DrupCheckerTest::text).collect(Collectors.joining()),
              proof)
          .isEmpty()) {
        accepted++;
        assertThat(IntStream.range(0, 32))
            .noneMatch(
                values ->
                    clauses.stream()
                        .allMatch(
                            clause ->
                                IntStream.of(clause)
                                    .anyMatch(
                                        literal ->
                                            (literal > 0)
                                                == ((values >> Math.abs(literal) & 1) == 1))));
      }
    }
    assertThat(accepted).isGreaterThan(1000);
  }

  private static int[] clause(Random random, int size) {
    return random
        .ints(size, 1, 5)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private static String text(int[] clause) {
    return IntStream.of(clause).mapToObj(literal -> literal + " ").collect(Collectors.joining())
        + "0\n";
  }

  @Test
  void anyTextGivesAVerdictWithItsPlace() {
    Random random = new Random(2);
    List<String> words =
        List.of(
            "p",
            "cnf",
            "d",
            "c",
            "0",
            "0\n",
            "1",
            "-1",
            "2",
            "-2147483648",
            "99999999999",
            "x",
            "\n",
            "p cnf 2 1\n");
    Supplier<String> noise =
        () ->
            random
                .ints(random.nextInt(6), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining(" "));
    for (int round = 0; round < 20_000; round++) {
      assertThat(
              fault(round % 2 == 0 ? noise.get() : "p cnf 2 1\n1 2 0\n", noise.get())
                  .orElse("line"))
          .startsWith("line");
    }
  }
}
