package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.generator.internal.find.BipartiteSplit;
import trifree.generator.internal.rules.ErdosGallai;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;
import trifree.testdata.Tables;

class RulesTest {
  @Test
  void noRuleRejectsARealizableSequence() {
    Map<String, BigInteger> all = Tables.counts("triangle-free", "labeled");
    Map<String, BigInteger> bipartite = Tables.counts("triangle-free", "labeled_bipartite");
    all.forEach(
        (sequence, count) -> {
          Query query = Query.of(sequence);
          assertThat(Rules.findings(query)).as(sequence).noneMatch(Finding::rejects);
          if (!count.equals(bipartite.get(sequence))) {
            assertThat(Rules.againstOddCycles(PositiveDegrees.of(query)))
                .as(sequence)
                .noneMatch(Finding::rejects);
          }
        });
  }

  @Test
  void stageOneMissesExactlyThePublishedSequences() {
    Set<String> realizable = Tables.counts("triangle-free", "labeled").keySet();
    List<String> misses =
        Fixtures.graphical(11).stream()
            .filter(query -> Rules.stageOne(PositiveDegrees.of(query), 3).isEmpty())
            .map(query -> query.degrees().toString())
            .filter(sequence -> !realizable.contains(sequence))
            .toList();
    assertThat(misses)
        .containsExactlyInAnyOrderElementsOf(Tables.counts("stage1-misses", "n").keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3^3|graphical|sum to 9",
        "3^2,1^2|graphical|k = 2",
        "2^3|mantel|at most 2 edges",
        "3^2,2,1^2|residue|residue 3",
        "4,3^2,2^3|murphy|is 3",
        "4,3^6|neighbourhood|11 edges has an end among the remaining 3 vertices, but those hold at"
            + " most 10",
        "5^4,2^4|partners|there are 4",
        "5^4,3^4|squares|136",
        "5^3,2^5,1|large-degrees|5 + 5 > 9; so their 15 edges go to the other vertices, whose"
            + " degrees sum to only 5*2 + 1*1 = 11",
        "8,6^3,2^9|large-degrees|only 3*2 (degree 6) + 9*2 (degree 2) = 24",
        "9^2,5,4^3,3^6,1|neighbour-degrees|at least 1*1 + 12*3 + 5*4 = 57 > 2*27"
      })
  void eachRuleGivesItsNumbers(String sequence, String rule, String words) {
    Finding finding =
        Rules.findings(Query.of(sequence)).stream()
            .filter(each -> each.rule().equals(rule))
            .findFirst()
            .orElseThrow();
    assertThat(finding.rejects()).isTrue();
    assertThat(finding.text().get()).contains(words);
  }

  @Test
  void theBipartiteTestIsExact() {
    Map<String, BigInteger> bipartite = Tables.counts("triangle-free", "labeled_bipartite");
    for (Query query : Fixtures.graphical(11)) {
      BipartiteSplit split = new BipartiteSplit(query.degrees().toArray(), Fixtures.BUDGET);
      boolean expected =
          bipartite.getOrDefault(query.degrees().toString(), BigInteger.ZERO).signum() > 0;
      assertThat(split.search(BipartiteSplit.NO_LIMIT))
          .as("%s", query)
          .isEqualTo(expected ? BipartiteSplit.Result.FOUND : BipartiteSplit.Result.NONE);
      if (expected) {
        assertThat(
                BruteForce.belongs(
                    query.withFamily(Family.BIPARTITE), split.realization().toGraph()))
            .isTrue();
      }
    }
  }

  @Test
  void raosBoundEqualsBruteForce() {
    for (Query query : Fixtures.graphical(8)) {
      int largest =
          BruteForce.realizations(query.withFamily(Family.ALL)).stream()
              .mapToInt(BruteForce::cliqueNumber)
              .max()
              .orElseThrow();
      assertThat(LargestClique.of(PositiveDegrees.of(query), Deadline.never()))
          .as("%s", query)
          .isEqualTo(largest);
    }
  }

  @Test
  void bothGraphicalityTestsAcceptExactlyNautysSequences() {
    Set<String> graphical = Tables.counts("all-graphs", "n").keySet();
    for (int order = 1; order <= 9; order++) {
      for (int[] degrees : GraphicalSequences.prefixes(order + 2, order)) {
        String sequence = DegreeSequence.of(degrees).toString();
        assertThat(GraphicalSequences.isGraphical(degrees))
            .as(sequence)
            .isEqualTo(graphical.contains(sequence));
        assertThat(ErdosGallai.check(new PositiveDegrees(degrees)).rejects())
            .as(sequence)
            .isNotEqualTo(graphical.contains(sequence));
      }
    }
  }
}
