package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.decide.Explanation.Bipartite;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.oracle.internal.graph.GraphChecker;
import trifree.testdata.Tables;

class ExplanationTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  /** The degrees in ascending order after a zero, so that an example must be put back in place. */
  private static DegreeSequence unsorted(String sequence) {
    return DegreeSequence.of(
        IntStream.concat(
                IntStream.of(0), IntStream.of(DegreeSequence.parse(sequence).toArray()).sorted())
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6})
  void theShareOfBipartiteGraphsIsTheCountersAndEachKindHasAnExample(int girth) {
    for (String sequence :
        Tables.rows("triangle-free").stream()
            .filter(row -> row.get("n").equals("9"))
            .map(row -> row.get("sequence"))
            .toList()) {
      Query query = Query.of(unsorted(sequence)).withGirth(girth);
      long all = Realizations.of(query, BUDGET).count().orElseThrow().longValueExact();
      long even =
          Realizations.of(query.withFamily(Family.BIPARTITE), BUDGET)
              .count()
              .orElseThrow()
              .longValueExact();
      Explanation.WithExamples found = Explanation.withExamples(query, BUDGET);
      assertThat(found.explanation().bipartite())
          .as(sequence)
          .isEqualTo(
              all == 0
                  ? Bipartite.VACUOUS
                  : even == 0 ? Bipartite.NONE : even == all ? Bipartite.ALL : Bipartite.SOME);
      assertThat(
              found
                  .bipartite()
                  .filter(graph -> fits(query.withFamily(Family.BIPARTITE), graph))
                  .isPresent())
          .as(sequence)
          .isEqualTo(even > 0);
      assertThat(
              found
                  .notBipartite()
                  .filter(graph -> fits(query, graph) && !GraphChecker.isBipartite(graph))
                  .isPresent())
          .as(sequence)
          .isEqualTo(all > even);
    }
  }

  private static boolean fits(Query query, Graph graph) {
    return GraphChecker.fault(query, graph, BUDGET.deadline()).isEmpty();
  }

  @Test
  void refusesAnotherKindOfQuery() {
    Query plain = Query.of("3^8");
    for (Query other :
        List.of(plain.withConnected(true), plain.withEdges(0, 1), plain.withCliqueFree(4))) {
      assertThatThrownBy(() -> Explanation.withExamples(other, BUDGET))
          .isInstanceOf(BadInputException.class);
    }
  }
}
