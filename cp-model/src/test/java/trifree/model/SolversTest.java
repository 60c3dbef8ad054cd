package trifree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.testdata.Tables;

class SolversTest {
  private static final Budget BUDGET = Budget.standard();

  static List<Engine> solvers() {
    return List.of(Solvers.choco(), Solvers.sat4j());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void countsAndDecidesEverySequenceOfSixVertices(Engine solver) {
    Map<String, BigInteger> triangleFree = Tables.counts("triangle-free", "labeled");
    for (Map<String, String> row : Tables.rows("all-graphs")) {
      Query query = Query.of(row.get("sequence"));
      if (query.order() <= 6) {
        check(
            solver,
            query,
            triangleFree.getOrDefault(row.get("sequence"), BigInteger.ZERO).toString());
        check(solver, query.withFamily(Family.ALL), row.get("labeled"));
        check(solver, query.withFamily(Family.BIPARTITE), row.get("labeled_bipartite"));
        check(
            solver, query.withFamily(Family.ALL).withConnected(true), row.get("labeled_connected"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void takesTheEdgeCases(Engine solver) {
    Map.of(
            "0",
            "1",
            "1",
            "0",
            "0^2",
            "1",
            "1,0",
            "0",
            "2^2",
            "0",
            "9,1^2",
            "0",
            "3^5",
            "0",
            "1,0,1",
            "1",
            "1000000000,1",
            "0")
        .forEach(
            (sequence, count) -> {
              for (Family family : Family.values()) {
                check(solver, Query.of(sequence).withFamily(family), count);
              }
            });
    check(solver, Query.of("3^8").withCliqueFree(4), "19320"); // all but the 35 pairs of K4
    check(solver, Query.of("2^3,1^6").withFamily(Family.BIPARTITE), "900");
    // The odd cycle lies away from vertex 0, so no colour reaches it by propagation.
    check(solver, Query.of("0,2^5").withFamily(Family.BIPARTITE), "0");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void listsPast64Vertices(Engine solver) {
    check(solver, Query.of("0^63,2^4"), "3");
    assertThat(solver.refusal(Query.of("0^129")).orElseThrow()).contains("128");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void threadsChangeNeitherTheGraphsNorTheirOrderNorTheNodes(Engine solver) {
    Map.of(
            Query.of("4^4,3^6").withFamily(Family.BIPARTITE), 27180,
            Query.of("2^9").withGirth(5), 20160,
            Query.of("5^10,4"), 0)
        .forEach(
            (query, count) -> {
              List<Graph> alone = new ArrayList<>();
              List<Graph> shared = new ArrayList<>();
              Budget one = Budget.standard().withThreads(1);
              Budget three = Budget.standard().withThreads(3);
              solver.list(query, one, alone::add).orElseThrow();
              solver.list(query, three, shared::add).orElseThrow();
              assertThat(alone.size()).as("%s", query).isEqualTo(count);
              assertThat(shared.equals(alone)).as("%s", query).isTrue();
              assertThat(three.statistics().get("nodes"))
                  .isEqualTo(one.statistics().get("nodes"))
                  .isGreaterThan(30_000);
            });
    int[] left = {40_000};
    assertThat(
            solver
                .list(Query.of("3^30"), BUDGET.withThreads(3), graph -> --left[0] > 0)
                .orElseThrow())
        .isEqualTo(40_000);
  }

  private static void check(Engine solver, Query query, String count) {
    List<Graph> graphs = new ArrayList<>();
    solver.list(query, BUDGET, graphs::add).orElseThrow();
    assertThat(new HashSet<>(graphs))
        .as("%s", query)
        .hasSize(Integer.parseInt(count))
        .hasSize(graphs.size());
    assertThat(graphs).isSorted();
    Decision decision = solver.decide(query, BUDGET);
    if (graphs.isEmpty()) {
      assertThat(decision).as("%s", query).isInstanceOf(Decision.No.class);
    } else {
      assertThat(graphs).as("%s", query).contains(((Decision.Yes) decision).witness());
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aStoppedSearchIsNoAnswer(Engine solver) {
    Duration brief = Duration.ofMillis(200);
    assertThat(solver.count(Query.of("3^21"), BUDGET.withTimeout(brief)))
        .isInstanceOf(Outcome.Unfinished.class);
    assertThat(solver.decide(Query.of("5^41"), BUDGET.withTimeout(brief)))
        .isInstanceOf(Decision.Unknown.class);
  }

  @Test
  void refusesAModelThatWouldNotFit() {
    assertThat(Solvers.sat4j().refusal(Query.of("3^60").withCliqueFree(20)).orElseThrow())
        .contains("limit");
  }
}
