package trifree.generator.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.graph.GraphChecker;
import trifree.testdata.Tables;

/** Each row of the table runs alone, and the oracle judges what it builds. */
class HeuristicTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  /** Whether a row builds a graph in rounds that double up to some effort. It must be right. */
  private static boolean builds(Heuristic row, Query query, long from, long to) {
    List<ScheduledAttempt> members = row.members(query, BUDGET);
    for (long effort = from; effort <= to; effort *= 2) {
      for (ScheduledAttempt member : members) {
        Optional<Decision> found = member.advance(effort);
        if (found.isPresent()) {
          assertThat(
                  GraphChecker.fault(
                      query, ((Decision.Yes) found.get()).witness(), Deadline.never()))
              .as("%s by %s", query, row)
              .isEmpty();
          return true;
        }
      }
    }
    return false;
  }

  static Stream<Arguments> specialities() {
    return Stream.of(
        Arguments.of(Heuristic.CYCLE_BLOW_UP, Query.of("40^2001")),
        Arguments.of(Heuristic.CYCLE_BLOW_UP, Query.of("130^200").withCliqueFree(4)),
        Arguments.of(Heuristic.MULTIPARTITE, Query.of("151^150,150^51").withCliqueFree(5)),
        Arguments.of(Heuristic.ANNEALING, Query.of("23^7,20^5,19^4,16^11,13^3").withCliqueFree(4)),
        Arguments.of(Heuristic.TEMPLATE_SEARCH, Query.of("46^15,45^7,38,23^37,22^7,15,13,12")),
        Arguments.of(Heuristic.REWIRING, Query.of("6^150").withGirth(5)),
        Arguments.of(Heuristic.REWIRING, Query.of("8^60 / 4^120").withGirth(6)),
        Arguments.of(
            Heuristic.RENAMING,
            Query.of("130^200").withCliqueFree(4).withEdges(0, 1, 1, 2, 0, 2).withoutEdges(0, 7)));
  }

  @ParameterizedTest
  @MethodSource("specialities")
  void settlesWhatItIsThereFor(Heuristic row, Query query) {
    assertThat(builds(row, query, 2, 256)).isTrue();
  }

  /** The degrees of triangle-free graphs of 9 vertices, in each kind that some row takes. */
  @ParameterizedTest
  @EnumSource
  void buildsOnlyRealizations(Heuristic row) {
    Map<String, BigInteger> counts = Tables.counts("triangle-free", "labeled");
    long built =
        counts.keySet().stream()
            .map(Query::of)
            .filter(query -> query.order() == 9)
            .limit(40)
            .flatMap(
                query ->
                    Stream.of(
                        query,
                        query.withCliqueFree(4),
                        query.withGirth(5),
                        query.withEdges(0, 8).withoutEdges(0, 1)))
            .filter(query -> Rules.rejection(query).isEmpty() && builds(row, query, 8, 8))
            .count();
    assertThat(built).isGreaterThan(5);
  }
}
