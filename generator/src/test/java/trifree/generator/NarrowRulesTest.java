package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Query;
import trifree.generator.internal.rules.Rules;
import trifree.testdata.Tables;

class NarrowRulesTest {
  @Test
  void theRulesAdmitEverySequenceOfTheGirthTable() {
    for (Map<String, String> row : Tables.rows("girth")) {
      Query query = Query.of(row.get("sequence")).withGirth(Integer.parseInt(row.get("girth")));
      assertThat(Rules.rejection(query)).as("%s", query).isEmpty();
    }
  }

  /** The Moore graphs and generalized polygons meet the bound exactly. */
  @ParameterizedTest
  @CsvSource({
    "3,5,10",
    "7,5,50",
    "57,5,3250",
    "3,6,14",
    "5,6,42",
    "3,8,30",
    "3,12,126",
    "2,1001,1001"
  })
  void theMooreBoundIsSharp(int degree, int girth, int order) {
    assertThat(Rules.rejection(Query.of(degree + "^" + order).withGirth(girth))).isEmpty();
    assertThat(
            Rules.rejection(Query.of(degree + "^" + (order - 2)).withGirth(girth))
                .orElseThrow()
                .rule())
        .isEqualTo("moore");
  }

  @Test
  void theRulesAdmitWhatOnlyJustFits() {
    for (Query query :
        List.of(
            Query.of("3^2 / 2^3"),
            Query.of("3^7 / 3^7").withGirth(6),
            Query.of("2^5").withGirth(5).withEdges(0, 1, 1, 2, 2, 3, 3, 4, 0, 4),
            Query.of("2^4").withoutEdges(0, 2),
            Query.of("1^2 / 1^2").withoutEdges(0, 1, 0, 2))) {
      assertThat(Rules.rejection(query)).as("%s", query).isEmpty();
    }
  }

  @Test
  void twoSidesWithNoFourCycleNeedEnoughPairs() {
    assertThat(Rules.findings(Query.of("3^2,1^9 / 5^3").withGirth(6)))
        .anyMatch(finding -> finding.rule().equals("shared-pairs") && finding.rejects());
  }
}
