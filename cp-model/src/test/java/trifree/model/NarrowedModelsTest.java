package trifree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.testdata.Tables;

class NarrowedModelsTest {
  static Stream<Engine> solvers() {
    return Stream.of(Solvers.choco(), Solvers.sat4j());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void fixedEdgesAndSidesGiveTheTable(Engine solver) {
    for (Map<String, String> row : Tables.rows("constraints")) {
      Query query = Query.of(row.get("sequence"));
      String[] options = row.get("options").split(" ");
      for (int i = 0; i + 1 < options.length; i += 2) {
        int[] ends =
            Arrays.stream(options[i + 1].split("[-,]")).mapToInt(Integer::parseInt).toArray();
        query =
            options[i].equals("--with-edges") ? query.withEdges(ends) : query.withoutEdges(ends);
      }
      check(solver, query, new BigInteger(row.get("labeled")), 2000);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void girthGivesTheTable(Engine solver) {
    List<Map<String, String>> rows = Tables.rows("girth");
    for (int i = 0; i < rows.size(); i += 9) {
      Map<String, String> row = rows.get(i);
      Query query = Query.of(row.get("sequence")).withGirth(Integer.parseInt(row.get("girth")));
      check(solver, query, new BigInteger(row.get("labeled")), 600);
    }
    assertThat(solver.decide(Query.of("3^8").withGirth(5), Budget.standard()))
        .isInstanceOf(Decision.No.class);
    assertThat(solver.decide(Query.of("3^12").withGirth(6), Budget.standard()))
        .isInstanceOf(Decision.No.class);
  }

  /** Deciding breaks symmetries, which must keep a graph wherever there is one. */
  private static void check(Engine solver, Query query, BigInteger expected, int mostListed) {
    assertThat(solver.decide(query, Budget.standard()))
        .as("%s", query)
        .isInstanceOf(expected.signum() > 0 ? Decision.Yes.class : Decision.No.class);
    if (expected.compareTo(BigInteger.valueOf(mostListed)) <= 0) {
      assertThat(solver.count(query, Budget.standard()).orElseThrow())
          .as("%s", query)
          .isEqualTo(expected);
    }
  }
}
