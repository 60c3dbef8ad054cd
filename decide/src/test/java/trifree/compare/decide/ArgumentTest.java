package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.certificate.CertificateChecker;
import trifree.testdata.Tables;

class ArgumentTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  private static List<String> steps(Query query) {
    return Argument.of(Decider.examine(query, BUDGET), BUDGET).orElseThrow().orElseThrow().steps();
  }

  @Test
  void tellsADeductionAndASumInWholeNumbers() {
    assertThat(steps(Query.of("8^2,6^2,5,3^7,2")))
        .satisfiesExactly(
            step -> assertThat(step).contains("V8 hold the 2 vertices of degree 8"),
            step -> assertThat(step).contains("at most 13", "within V8, or between V8 and V6"),
            step -> assertThat(step).contains("within V6", "6 + 6", "11 vertices (by step 2)"),
            step -> assertThat(step).contains("16 + 12 - 21 - 2 = 5", "e(V8,V5) + e(V6,V5) - "),
            step -> assertThat(step).contains("at most 2 + 2 = 4", "no such graph"));
  }

  @Test
  void everyMissOfStageOneHasAnArgumentWhoseArithmeticIsRight() {
    Tables.rows("stage1-misses").stream()
        .filter(row -> Integer.parseInt(row.get("n")) <= 10)
        .forEach(row -> PencilCheck.check(steps(Query.of(row.get("sequence")))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,2,3^7,5,6^2,8^2,0", "700^400,600^300,500^500,100^101"})
  void takesIsolatedVerticesAndLargeOrders(String sequence) {
    PencilCheck.check(steps(Query.of(sequence)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"9,7^5,6^5 4", "9^2,8,5^7,3 4", "10,9^3,7,5^6 5"})
  void takesLargerCliques(String sequence, int clique) {
    List<String> steps = steps(Query.of(sequence).withCliqueFree(clique));
    assertThat(steps.get(0)).startsWith("Suppose that a K" + clique + "-free graph");
    assertThat(steps)
        .noneMatch(step -> step.contains("share no neighbour") || step.contains("independent"));
    PencilCheck.check(steps);
  }

  @Test
  void thePencilFindsAWrongNumber() {
    List<String> steps = steps(Query.of("7^4,6^3,5^5,1"));
    String last = steps.get(steps.size() - 1).replaceFirst("\\) ≤ -?\\d+", "$01");
    List<String> wrong =
        Stream.concat(steps.stream().limit(steps.size() - 1L), Stream.of(last)).toList();
    PencilCheck.check(steps);
    assertThatThrownBy(() -> PencilCheck.check(wrong)).isInstanceOf(AssertionError.class);
  }

  @Test
  void aDeadlineLeavesNoArgument() {
    Evidence evidence = Decider.examine(Query.of("8^2,6^2,5,3^7,2"), BUDGET);
    assertThat(Argument.of(evidence, BUDGET.withTimeout(Duration.ZERO)))
        .isInstanceOf(Outcome.Unfinished.class);
  }

  /** The reference engine knows neither rule, and the checker has its own code for both. */
  private static void holdTheRulesAgainstTheSearch(int order) {
    GraphicalSequences.forEach(
        order,
        new int[0],
        degrees -> {
          Query query = Query.of(DegreeSequence.of(degrees));
          Rules.findings(query).stream()
              .filter(finding -> finding.rule().matches("(large|neighbour)-degrees"))
              .forEach(
                  finding -> {
                    Optional<String> fault =
                        CertificateChecker.fault(
                            query,
                            Stream.of("argument " + finding.rule()).iterator(),
                            BUDGET.deadline());
                    assertThat(!finding.rejects() || fault.isEmpty()).as("%s", query).isTrue();
                    if (fault.isEmpty()) {
                      assertThat(Generators.reference().decide(query, BUDGET))
                          .isInstanceOf(Decision.No.class);
                    }
                  });
        });
  }

  @Test
  void theRulesOfOneSentenceAreSound() {
    holdTheRulesAgainstTheSearch(9);
  }

  @Test
  @Tag("slow")
  void theRulesOfOneSentenceAreSoundOnLongerSequences() {
    holdTheRulesAgainstTheSearch(11);
  }

  @Test
  @Tag("slow")
  void mostArgumentsOfTheProbeAreShort() {
    List<Integer> lengths = new ArrayList<>();
    Probe.run(
            13,
            Duration.ofDays(1),
            BUDGET,
            (degrees, decision) -> {
              List<String> steps = steps(Query.of(degrees));
              PencilCheck.check(steps);
              lengths.add(steps.size());
            })
        .orElseThrow();
    assertThat(lengths).hasSize(3462);
    assertThat(lengths.stream().filter(length -> length == 1).count())
        .isGreaterThan(3462 * 60 / 100);
    assertThat(lengths.stream().filter(length -> length <= 15).count())
        .isGreaterThan(3462 * 90 / 100);
  }
}
