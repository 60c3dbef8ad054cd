package trifree.model.internal.choco;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.model.Solvers;
import trifree.testdata.Tables;

class ChocoDecisionTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  /** Small input never gets past the plain search, so the other two are run alone. */
  @Test
  void eachSearchAgreesWithSat4jWhenItIsPausedAtEveryFail() {
    checkRandomQueries(150);
  }

  @Test
  @Tag("slow")
  void soItDoesOnManyMoreQueries() {
    checkRandomQueries(4000);
  }

  private static void checkRandomQueries(int count) {
    SplittableRandom random = new SplittableRandom(count);
    int yes = 0;
    for (int i = 0; i < count; i++) {
      int order = random.nextInt(2, 8);
      int[] degrees = random.ints(order, 1, order / 2 + 2).toArray();
      Query plain = Query.of(DegreeSequence.of(degrees));
      degrees[0] -= (int) (plain.degrees().sum() % 2);
      plain = plain.withDegrees(DegreeSequence.of(degrees)).withConnected(random.nextBoolean());
      Query query =
          switch (i % 5) {
            case 0 -> plain.withFamily(Family.BIPARTITE);
            case 1 -> plain.withGirth(random.nextInt(5, 8));
            case 2 -> plain.withCliqueFree(4);
            case 3 -> plain.withEdges(0, 1);
            default -> plain;
          };
      List<Graph> graphs = new ArrayList<>();
      Solvers.sat4j().list(query, BUDGET, graphs::add).orElseThrow();
      yes += graphs.isEmpty() ? 0 : 1;
      ChocoModel free = ChocoModel.of(query, false, Deadline.never());
      answer(query, ConflictOrder.steer(free, query.degrees()), 300)
          .ifPresent(decision -> check(query, decision, graphs));
      check(
          query,
          answer(query, ChocoModel.learning(query, Deadline.never()), 100_000).orElseThrow(),
          graphs);
    }
    assertThat(yes).isBetween(count / 5, count * 4 / 5);
  }

  private static Optional<Decision> answer(Query query, ChocoModel model, int turns) {
    ChocoDecision search = new ChocoDecision(query, model, BUDGET);
    Optional<Decision> answer = Optional.empty();
    for (int turn = 0; turn < turns && answer.isEmpty(); turn++) {
      answer = search.advance(1);
    }
    return answer;
  }

  private static void check(Query query, Decision decision, List<Graph> graphs) {
    if (decision instanceof Decision.Yes yes) {
      assertThat(graphs).as("%s", query).contains(yes.witness());
    } else {
      assertThat(graphs).as("%s", query).isEmpty();
    }
  }

  /** The plain search leaves each of these open after 30,000 fails. */
  @Test
  void settlesAYesAndANoThatThePlainSearchCannot() {
    checkRows(List.of(35, 36));
  }

  @Test
  @Tag("slow")
  void settlesEveryHardRowOfUpTo24Vertices() {
    checkRows(IntStream.rangeClosed(1, 48).boxed().toList());
  }

  private static void checkRows(List<Integer> numbers) {
    List<Map<String, String>> rows = Tables.rows("hard-decisions");
    for (int number : numbers) {
      Map<String, String> row = rows.get(number - 1);
      assertThat(Solvers.choco().decide(Query.of(row.get("sequence")), BUDGET))
          .as(row.get("sequence"))
          .isInstanceOf(row.get("answer").equals("yes") ? Decision.Yes.class : Decision.No.class);
    }
  }
}
