package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.testdata.Tables;

/** Burnside's lemma, held against published tables and against listing. */
class ClassCountingTest {
  private static final Budget ONE_THREAD = Budget.standard().withThreads(1);

  private static Query classes(String sequence) {
    return Query.of(sequence).withLabeling(Labeling.UNLABELED);
  }

  private static BigInteger burnside(Query query, Budget budget) {
    return Generators.counter().count(query, budget).orElseThrow();
  }

  private static void assertAgreesWithListing(Engine counter, Query query) {
    assertThat(counter.count(query, ONE_THREAD))
        .as("%s", query)
        .isEqualTo(Generators.search().count(query, ONE_THREAD));
  }

  @ParameterizedTest
  @CsvSource({"triangle-free, triangle-free", "all-graphs, all"})
  void givesTheUnlabeledColumnsOfNauty(String table, String family) {
    Engine counter = Generators.counter();
    Tables.counts(table, "unlabeled")
        .forEach(
            (sequence, expected) ->
                assertThat(
                        counter
                            .count(
                                Fixtures.query(sequence, family).withLabeling(Labeling.UNLABELED),
                                ONE_THREAD)
                            .orElseThrow())
                    .as(sequence)
                    .isEqualTo(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^16", "3^20", "8^21", "6,5^3,4^6,3^3,2"})
  void givesTheQuickRowsOfTheTable(String sequence) {
    assertThat(Fixtures.count(classes(sequence)))
        .isEqualTo(Tables.counts("classes", "unlabeled").get(sequence));
  }

  @Test
  @Tag("slow")
  void givesEveryRowOfTheTable() {
    Tables.counts("classes", "unlabeled")
        .forEach(
            (sequence, expected) ->
                assertThat(Fixtures.count(classes(sequence))).as(sequence).isEqualTo(expected));
  }

  /** OEIS A014371, A033886, A002851 and A014378. */
  @ParameterizedTest
  @CsvSource({
    "3^24, triangle-free, 23780814",
    "6^17, triangle-free, 6",
    "3^26, all, 2094480864",
    "8^15, all, 1470293676"
  })
  void givesThePublishedConnectedGraphs(String sequence, String family, BigInteger expected) {
    Query query =
        Fixtures.query(sequence, family).withLabeling(Labeling.UNLABELED).withConnected(true);
    assertThat(burnside(query, Fixtures.BUDGET)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE_FREE, false, 12",
    "TRIANGLE_FREE, true, 12",
    "ALL, false, 10",
    "ALL, true, 10"
  })
  void agreesWithListingOnUnsortedDegreesWithZeros(Family family, boolean connected, int order) {
    Engine counter = Generators.counter();
    for (Query query : Fixtures.random(17, 120, 1, order, 0.3)) {
      assertAgreesWithListing(
          counter,
          query.withFamily(family).withConnected(connected).withLabeling(Labeling.UNLABELED));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithListingOnTwoSides(boolean connected) {
    Random random = new Random(17);
    Engine counter = Generators.counter();
    for (int round = 0; round < 300; round++) {
      int left = 1 + random.nextInt(6);
      int[] degrees = new int[left + 1 + random.nextInt(6)];
      double density = 0.2 + 0.7 * random.nextDouble();
      for (int u = 0; u < left; u++) {
        for (int v = left; v < degrees.length; v++) {
          int edge = random.nextDouble() < density ? 1 : 0;
          degrees[u] += edge;
          degrees[v] += edge;
        }
      }
      degrees[random.nextInt(degrees.length)] += round % 10 == 0 ? 2 : 0;
      assertAgreesWithListing(
          counter,
          Query.of(DegreeSequence.of(degrees).withLeftSide(left))
              .withFamily(Family.values()[round % 3])
              .withConnected(connected)
              .withLabeling(Labeling.UNLABELED));
    }
  }

  /** Long cycles, equal components, and sets that fill a word. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^24",
        "1^30",
        "2^12,1^12",
        "12^24",
        "3^4,2^4,1^8",
        "16^2,2^16",
        "2^12 / 2^12",
        "3^6 / 2^9",
        "1^12 / 1^12"
      })
  void agreesWithListingOnSymmetricDegrees(String sequence) {
    assertAgreesWithListing(Generators.counter(), classes(sequence));
    assertAgreesWithListing(Generators.counter(), classes(sequence).withConnected(true));
  }

  @Test
  @Tag("slow")
  void takesSixtyFourVertices() {
    assertThat(burnside(classes("1^64"), Fixtures.BUDGET)).isOne();
    assertThat(burnside(classes("63,1^63"), Fixtures.BUDGET)).isOne();
    assertThat(burnside(classes("63^64").withFamily(Family.ALL), Fixtures.BUDGET)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"1^64, 1", "32^64, 1", "3^26, 0"})
  void listingWinsOnlyWhereClassesAreFew(String sequence, long listed) {
    Budget budget = Budget.standard().withThreads(1);
    Realizations.of(classes(sequence), budget).count().orElseThrow();
    assertThat(budget.statistics().get("counted by listing")).isEqualTo(listed);
  }

  @Test
  void otherKindsAreListedAndTheCounterRefusesThem() {
    Query cubic = classes("3^12");
    for (Query query :
        List.of(cubic.withGirth(5), cubic.withCliqueFree(4), cubic.withFamily(Family.BIPARTITE))) {
      assertThat(Fixtures.count(query)).isEqualTo(Fixtures.list(query, Slice.all()).size());
      assertThatThrownBy(() -> burnside(query, ONE_THREAD))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("only by listing");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 300000", "3, 300000", "5, 100000000"})
  void threadsAndMemoryDoNotChangeTheClasses(int threads, long memory) {
    Budget budget = Budget.standard().withThreads(threads).withMemory(memory);
    assertThat(burnside(classes("4^17").withConnected(true), budget)).isEqualTo(193900);
    assertThat(budget.statistics().get("cache bytes")).isLessThanOrEqualTo(memory * 21 / 20);
  }

  @Test
  @Tag("slow")
  void threadsShareALabeledCountOfEveryKind() {
    for (Query query :
        List.of(
            Query.of("4^22").withConnected(true),
            Query.of("4^6,3^4,2^2").withCliqueFree(4),
            Query.of("3^28").withGirth(5),
            Query.of("6^2,5^4,4^4,3^4,2^4,1^2").withFamily(Family.BIPARTITE),
            Query.of("4^18").withEdges(0, 1, 2, 3).withoutEdges(1, 2))) {
      Budget three = Budget.standard().withThreads(3);
      assertThat(Generators.counter().count(query, three))
          .isEqualTo(Generators.counter().count(query, ONE_THREAD));
      assertThat(three.statistics().get("tasks done")).as("%s", query).isGreaterThan(3);
    }
  }

  @Test
  void threadsShareALabeledCount() {
    Budget three = Budget.standard().withThreads(3);
    assertThat(Generators.counter().count(Query.of("5^18"), three).orElseThrow())
        .isEqualTo(new BigInteger("2231813157459637752000"));
    assertThat(three.statistics().get("tasks done")).isGreaterThan(3);
  }

  /** One engine keeps its cache between kinds that have the same states, and between no others. */
  @Test
  void oneEngineTakesKindsInAnyOrder() {
    List<Query> queries = new ArrayList<>();
    for (Query base : List.of(Query.of("3^2,2^6,1^2"), Query.of("3,2^3,1 / 3,2^3,1"))) {
      for (Query kind : Fixtures.kinds(base)) {
        queries.addAll(
            List.of(
                kind,
                kind.withGirth(5),
                kind.withEdges(0, 9),
                kind.withLabeling(Labeling.UNLABELED)));
      }
    }
    Engine counter = Generators.counter();
    queries.removeIf(query -> counter.refusal(query).isPresent());
    Map<Query, Outcome<BigInteger>> listed =
        queries.stream()
            .distinct()
            .collect(
                Collectors.toMap(
                    query -> query, query -> Generators.search().count(query, ONE_THREAD)));
    Random random = new Random(17);
    for (int round = 0; round < 2_000; round++) {
      Query query = queries.get(random.nextInt(queries.size()));
      assertThat(counter.count(query, ONE_THREAD)).as("%s", query).isEqualTo(listed.get(query));
    }
  }
}
