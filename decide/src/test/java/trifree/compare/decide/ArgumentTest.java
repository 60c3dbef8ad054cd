package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.certificate.CertificateChecker;
import trifree.testdata.Tables;

class ArgumentTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  private static Argument argument(Query query) {
    return Argument.of(Decider.examine(query, BUDGET), BUDGET).orElseThrow().orElseThrow();
  }

  private static List<String> steps(Query query) {
    Argument argument = argument(query);
    OutlineCheck.check(argument);
    return argument.steps();
  }

  @Test
  void indentsTheCasesAndNamesAUnion() {
    assertThat(argument(Query.of("6^7,4^5")).toString())
        .containsSubsequence(
            "  1. Suppose",
            "\n  2. Case 1: ",
            "\n    3. Let v be the vertex of A6, and N the set of its neighbours.",
            "That rules out the case of step 2.\n  6. Case 2: ",
            "has at most 3 neighbours in V6, and so at least 3 non-neighbours there",
            "\n    8. Write F6 for A6 ∪ D6.",
            "24 e(E6) + 8 e(E6,V4) + 12 e(E6,F6) ≤ 186");
  }

  @Test
  void aDeepArgumentHasNoDottedLabelsAndNoUnnamedUnions() {
    Argument deep = argument(Query.of("5^10,4,2"));
    OutlineCheck.check(deep);
    PencilCheck.check(deep.steps());
    assertThat(deep.depths()).anyMatch(depth -> depth > 4);
    assertThat(deep.toString())
        .doesNotContainPattern("\\d\\.\\d|\\d∪")
        .contains("and with it the case")
        .as("a fact about a union rests on the steps for each of its parts")
        .contains("is joined to all of it (by steps 2, 3, 12 and 13).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3^2,2,1^2,0|becomes 4 - d|3^2,2,1^2 → 2,1^2,0 → 0^3.",
        "12,11,3,2^11|gives 11^11,10,2,1|places 1, 3 and 14.",
        "2^2 / 3,1|need 2*2 = 4 edges|only 2 + 1 = 3.",
        "100^201|multiple of 100|10050 is not",
        "7^3,6^2,5^3,4^4|3 splits|In 7^3,6,5 / 6,5^2,4^4, the 5 largest on the left need 3*7 + 6 +"
            + " 5",
        "99999^2,2^99998|gives 99997^99998,0^2|, and so on."
      })
  void aRuleShowsItsNumbers(String sequence, String first, String second) {
    assertThat(steps(Query.of(sequence))).singleElement().asString().contains(first, second);
  }

  /** The rounds are redone with code of their own, so they are a second opinion on the residue. */
  @Test
  void theLastRoundHasAsManyZerosAsTheRuleSays() {
    List<String> told = new ArrayList<>();
    noes(Query.of("0"), 8, "residue").forEach(query -> told.addAll(steps(query)));
    assertThat(told)
        .hasSizeGreaterThan(300)
        .allMatch(step -> step.matches(".*residue (\\d+),.*[ ]0\\^\\1\\. .*"));
  }

  /** Here the splits are counted over all subsets of the vertices. */
  @Test
  void everySplitOfEqualSumIsShownWithAnInequalityThatFails() {
    List<Query> noes = noes(Query.of("0").withFamily(Family.BIPARTITE), 10, "bipartite");
    assertThat(noes).hasSizeGreaterThan(50);
    for (Query query : noes) {
      int[] degrees = query.degrees().toArray();
      Set<Set<List<Integer>>> splits = new HashSet<>();
      for (int subset = 0; subset < 1 << degrees.length; subset++) {
        List<List<Integer>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        for (int v = 0; v < degrees.length; v++) {
          sides.get(subset >> v & 1).add(degrees[v]);
        }
        if (2L * sides.get(0).stream().mapToInt(d -> d).sum() == query.degrees().sum()) {
          splits.add(Set.copyOf(sides));
        }
      }
      List<String> steps = steps(query);
      PencilCheck.check(steps);
      assertThat(
              Pattern.compile("(\\d+) edges, and can get only (?:[^=.]* = )?(\\d+)\\.")
                  .matcher(steps.get(0))
                  .results())
          .as(steps.get(0))
          .hasSize(splits.size())
          .allMatch(sums -> Long.parseLong(sums.group(1)) > Long.parseLong(sums.group(2)));
      assertThat(steps.get(0).matches(".*(multiple of|nearest sums).*"))
          .isEqualTo(splits.isEmpty());
    }
  }

  private static List<Query> noes(Query kind, int order, String rule) {
    List<Evidence> rows = new ArrayList<>();
    DecisionTable.run(kind, order, order, Set.of(Answer.NO), Duration.ofDays(1), BUDGET, rows::add);
    return rows.stream()
        .filter(row -> row.rule().orElseThrow().equals(rule))
        .map(Evidence::query)
        .toList();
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
