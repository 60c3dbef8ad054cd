package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.decide.internal.refute.CaseSearch;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.oracle.internal.graph.GraphChecker;
import trifree.testdata.Tables;

class DeciderTest {
  private static final Budget BUDGET = Budget.standard();

  private static boolean realizable(Query query) {
    Decision decision = Decider.decide(query, BUDGET.withTimeout(Duration.ofMinutes(2)));
    assertThat(decision).as("%s", query).isNotInstanceOf(Decision.Unknown.class);
    return decision instanceof Decision.Yes;
  }

  private static void forEachGraphical(int upTo, Consumer<Query> check) {
    for (int order = 2; order <= upTo; order++) {
      GraphicalSequences.forEach(
          order, new int[0], degrees -> check.accept(Query.of(DegreeSequence.of(degrees))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"labeled", "labeled_bipartite", "labeled_connected"})
  void isRightOnEverySequenceUpTo11(String column) {
    Map<String, BigInteger> counts = Tables.counts("triangle-free", column);
    forEachGraphical(
        11,
        base -> {
          Query query =
              base.withFamily(
                      column.endsWith("bipartite") ? Family.BIPARTITE : Family.TRIANGLE_FREE)
                  .withConnected(column.endsWith("connected"));
          assertThat(realizable(query))
              .as("%s", query)
              .isEqualTo(
                  counts.getOrDefault(query.degrees().toString(), BigInteger.ZERO).signum() > 0);
        });
  }

  @Test
  void settlesEveryHardCase() {
    for (Map<String, String> row : Tables.rows("hard-decisions")) {
      // Of the open rows, three have a witness, which the decider checks, and ProofsTest proves the
      // fourth.
      String expected =
          !row.get("answer").equals("open")
              ? row.get("answer")
              : row.get("sequence").equals(ProofsTest.OPEN_NO) ? "no" : "yes";
      assertThat(realizable(Query.of(row.get("sequence"))) ? "yes" : "no")
          .as(row.get("sequence"))
          .isEqualTo(expected);
    }
  }

  @Test
  void needsLittleStackForManyDifferentDegrees() throws Exception {
    int[] degrees = IntStream.range(0, 3000).map(i -> i % 1500 + 1).toArray();
    FutureTask<Boolean> task =
        new FutureTask<>(() -> realizable(Query.of(DegreeSequence.of(degrees))));
    new Thread(null, task, "small stack", 1 << 16).start();
    assertThat(task.get()).isTrue();
  }

  @Test
  @Tag("slow")
  void settlesTheHarderCases() {
    long settled = 0;
    for (Map<String, String> row : Tables.rows("harder-decisions")) {
      Query query = Query.of(row.get("sequence"));
      if (row.get("origin").equals("planted")) {
        assertThat(realizable(query)).as("%s", query).isTrue();
      } else if (new CaseSearch(query.degrees(), 3, Deadline.never()).advance(100).orElse(null)
          instanceof Decision.No) {
        Evidence evidence = Decider.examine(query, BUDGET);
        assertThat(
                CaseSearchTest.fault(
                    query, ((Decision.No) evidence.decision()).rule(), evidence.steps()))
            .isEmpty();
        settled++;
      }
    }
    assertThat(settled).isGreaterThanOrEqualTo(23);
  }

  /** The limit is in steps, and a no must have a certificate that checks. */
  private static void settlesAtTheBorder(Map<String, String> row, long effort) {
    int clique = Integer.parseInt(row.get("clique"));
    Query query = Query.of(row.get("sequence")).withCliqueFree(clique);
    CaseSearch search = new CaseSearch(query.degrees(), clique, Deadline.never());
    Decision decision = search.advance(effort).orElseThrow(() -> new AssertionError(query));
    assertThat(
            decision instanceof Decision.Yes yes
                ? GraphChecker.fault(query, yes.witness(), Deadline.never())
                : CaseSearchTest.fault(
                    query,
                    ((Decision.No) decision).rule(),
                    search.refutation().orElseThrow().steps()))
        .as("%s", query)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 23, 56, 64})
  void settlesSomeBorderCasesInFewSteps(int row) {
    settlesAtTheBorder(Tables.rows("border-decisions").get(row), 50);
  }

  @Test
  @Tag("slow")
  void settlesEveryBorderCase() {
    Tables.rows("border-decisions").forEach(row -> settlesAtTheBorder(row, 5000));
  }

  @Test
  void settlesEveryRegularSequenceUpTo101() {
    for (int n = 1; n <= 101; n++) {
      for (int degree = 0; degree < n; degree++) {
        assertThat(realizable(Query.of(degree + "^" + n)))
            .as("%d^%d", degree, n)
            .isEqualTo(n % 2 == 0 ? 2 * degree <= n : degree % 2 == 0 && degree <= 2 * (n / 5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3^100000",
        "2^99999",
        "412^1031",
        "500^20,4^9001,2^30000",
        "50000,1^50000",
        "6^5001,0^77,4^2000"
      })
  void buildsLargeWitnesses(String sequence) {
    assertThat(realizable(Query.of(sequence))).isTrue();
    assertThat(realizable(Query.of(sequence).withFamily(Family.ALL).withConnected(true)))
        .isEqualTo(!sequence.contains(",0^"));
  }

  @Test
  void decidesLargeInputsOfOtherKinds() {
    assertThat(realizable(Query.of("2^99999").withFamily(Family.BIPARTITE))).isFalse();
    assertThat(realizable(Query.of("2^99999").withConnected(true))).isTrue();
    assertThat(realizable(Query.of("200^300").withCliqueFree(4))).isTrue();
    assertThat(realizable(Query.of("202^300").withCliqueFree(4))).isFalse();
  }

  /** The degrees of complete multipartite graphs, and of some with a few edges less. */
  @ParameterizedTest
  @CsvSource({
    "150^200,5",
    "'151^150,150^51',5",
    "'290^10,250^50,200^100,160^140',5",
    "149^200,5",
    "238^300,6",
    "270^300,11",
    "60^64,17",
    "700^1001,5"
  })
  void buildsDenseGraphsWithoutLargerCliques(String sequence, int clique) {
    assertThat(realizable(Query.of(sequence).withCliqueFree(clique))).isTrue();
  }

  @Test
  void theWitnessDoesNotDependOnTheThreads() {
    Query query = Query.of("34,33,30^3,16^8,11,10^12,5^22");
    assertThat(Decider.decide(query, BUDGET.withThreads(4)))
        .isInstanceOf(Decision.Yes.class)
        .isEqualTo(Decider.decide(query, BUDGET.withThreads(1)));
  }

  @Test
  void aWrongWitnessIsNeverReported() {
    Engine liar = Engine.of("liar", (query, out) -> out.accept(Graph.ofEdges(3, 0, 1, 1, 2, 0, 2)));
    assertThatThrownBy(() -> Decider.decide(Query.of("2^3"), liar, BUDGET))
        .hasMessageContaining("triangle");
  }

  @Test
  void explanationsEqualBruteForce() {
    Map<String, BigInteger> free = Tables.counts("triangle-free", "labeled");
    Map<String, BigInteger> bipartite = Tables.counts("triangle-free", "labeled_bipartite");
    forEachGraphical(
        8,
        query -> {
          TreeSet<Integer> cliqueNumbers = new TreeSet<>();
          Realizations.of(query.withFamily(Family.ALL).withLabeling(Labeling.REDUCED))
              .list(
                  Slice.all(),
                  graph -> {
                    int size = 2;
                    while (GraphChecker.fault(
                            query.withCliqueFree(size + 1), graph, Deadline.never())
                        .isPresent()) {
                      size++;
                    }
                    cliqueNumbers.add(size);
                    return true;
                  });
          Explanation found = Explanation.of(query.degrees(), BUDGET);
          assertThat(found.minClique())
              .as("%s", query)
              .contains(new Explanation.Bounds(cliqueNumbers.first(), cliqueNumbers.first()));
          assertThat(found.maxClique())
              .as("%s", query)
              .contains(new Explanation.Bounds(cliqueNumbers.last(), cliqueNumbers.last()));
          BigInteger two = bipartite.get(query.degrees().toString());
          assertThat(found.bipartite().name())
              .as("%s", query)
              .isEqualTo(
                  two == null
                      ? "VACUOUS"
                      : two.signum() == 0
                          ? "NONE"
                          : two.equals(free.get(query.degrees().toString())) ? "ALL" : "SOME");
        });
  }
}
