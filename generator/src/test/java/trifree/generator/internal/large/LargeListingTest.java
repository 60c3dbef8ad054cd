package trifree.generator.internal.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.Streams;
import trifree.generator.Generators;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.generator.internal.rules.Rules;

/** The listing of large graphs, held against the other listings and against known counts. */
class LargeListingTest {
  private static final int FIRST = 150;

  private static Budget budget() {
    return Budget.standard().withThreads(1);
  }

  private static List<Graph> first(Engine engine, Query query, int count) {
    List<Graph> graphs = new ArrayList<>();
    engine.list(query, budget(), graph -> graphs.add(graph) && graphs.size() < count).orElseThrow();
    return graphs;
  }

  /**
   * The degrees of a random graph, which mostly has no triangle, as a question of a random kind.
   */
  private static Query randomQuery(int order, SplittableRandom random) {
    int kind = random.nextInt(8);
    int left = kind == 0 || kind == 1 ? random.nextInt(1, order) : 0;
    long[] rows = new long[order];
    for (int i = random.nextInt(order, kind % 2 == 1 ? 2 * order : order * order); i > 0; i--) {
      int u = random.nextInt(left > 0 ? left : order);
      int v = random.nextInt(left, order);
      if (u != v && (kind == 4 || (rows[u] & rows[v]) == 0)) {
        rows[u] |= 1L << v;
        rows[v] |= 1L << u;
      }
    }
    Query query =
        Query.of(
            DegreeSequence.of(Arrays.stream(rows).mapToInt(Long::bitCount).toArray())
                .withLeftSide(left));
    query =
        switch (kind) {
          case 1, 3 -> query.withGirth(random.nextInt(5, 9));
          case 2 -> query.withFamily(Family.BIPARTITE);
          case 4 -> query.withCliqueFree(random.nextInt(4, 7));
          case 5 -> query.withFamily(Family.ALL);
          default -> query;
        };
    if (random.nextInt(3) == 0) {
      int[] ends = random.ints(0, order).distinct().limit(5).toArray();
      query = query.withEdges(ends[0], ends[1]).withoutEdges(ends[1], ends[2], ends[3], ends[4]);
    }
    return query.withConnected(random.nextInt(4) == 0);
  }

  private static void holdAgainstTheTunedList(int queries, int largest, int graphs) {
    SplittableRandom random = new SplittableRandom(queries);
    int withGraphs = 0;
    for (int i = 0; i < queries; i++) {
      Query query = randomQuery(random.nextInt(5, largest + 1), random);
      if (Rules.rejection(query).isEmpty()) {
        List<Graph> found = new ArrayList<>();
        Streams.<Graph>run(
            graph -> found.add(graph) && found.size() < graphs,
            out -> new LargeListing(query, budget()).forEach(graph -> out.accept(graph.get())));
        assertThat(found).as("%s", query).isEqualTo(first(Generators.search(), query, graphs));
        withGraphs += found.isEmpty() ? 0 : 1;
      }
    }
    assertThat(withGraphs).isGreaterThan(queries / 3);
  }

  @Test
  void everyKindHasTheGraphsAndTheOrderOfTheTunedList() {
    holdAgainstTheTunedList(400, 13, FIRST);
  }

  @Test
  @Tag("slow")
  void soHaveManyMore() {
    holdAgainstTheTunedList(1500, 15, 500);
  }

  /** Isolated vertices between the others spread the sets over several words. */
  @Test
  void isolatedVerticesChangeNothing() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 80; i++) {
      Query query = randomQuery(random.nextInt(6, 13), random).withConnected(false);
      int[] names = random.ints(0, 200).distinct().limit(query.order()).sorted().toArray();
      int[] degrees = new int[200];
      IntStream.range(0, names.length).forEach(v -> degrees[names[v]] = query.degrees().degree(v));
      int left = query.degrees().leftSide();
      Query spread =
          query
              .withDegrees(DegreeSequence.of(degrees).withLeftSide(left == 0 ? 0 : names[left]))
              .withEdges()
              .withoutEdges(renamed(query.forbiddenEdges(), names))
              .withEdges(renamed(query.requiredEdges(), names));
      assertThat(first(Generators.search(), spread, 40))
          .as("%s", query)
          .isEqualTo(
              first(Generators.search(), query, 40).stream()
                  .map(graph -> Graph.ofEdges(200, renamed(graph.edges(), names)))
                  .toList());
    }
  }

  private static int[] renamed(int[] ends, int[] names) {
    return Arrays.stream(ends).map(v -> names[v]).toArray();
  }

  @ParameterizedTest
  @CsvSource({"3^72", "1^130", "2^68"})
  void thePapersAlgorithmStartsAlike(String sequence) {
    assertThat(first(Generators.reference(), Query.of(sequence), 3))
        .isNotEmpty()
        .isEqualTo(first(Generators.search(), Query.of(sequence), 3));
  }

  /** A star, and K(k, n - k) less a matching of j edges, whose ends can be paired in j! ways. */
  @ParameterizedTest
  @CsvSource({"'999,1^999',1", "'996^3,2^3,3^994',6", "'30^66,69^4,29^4,70^26',24"})
  void aCountByListingTakesAThousandVertices(String sequence, long count) {
    assertThat(Generators.search().count(Query.of(sequence), budget()).orElseThrow())
        .isEqualTo(BigInteger.valueOf(count));
  }

  @Test
  void twoSidesHaveAsManyAsTheCounterSays() {
    Query query = Query.of("72,72,71,70 / 4^67,3^5,2");
    assertThat(Generators.search().count(query, budget()))
        .isEqualTo(Generators.counter().count(query, budget()));
  }

  /** K(k, n - k) less a few edges, blow-ups of C5, chain graphs, and sparse regular graphs. */
  @ParameterizedTest
  @CsvSource({
    "'49^4,50^92,49^4'",
    "'51,2,41,51^40,41^50'",
    "30^75",
    "'60^10,40^10,20^30,30^20,10^20'",
    "4^999",
    "10^205"
  })
  void theFirstGraphsComeAfterFewDeadEnds(String sequence) {
    Budget budget = budget();
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(Query.of(sequence), budget).list(Slice.all().withLimit(5), graphs::add);
    assertThat(graphs).hasSize(5).isSorted().doesNotHaveDuplicates();
    assertThat(budget.statistics().get("dead ends")).isLessThan(5000);
  }

  @Test
  void theEngineDecidesByListing() {
    assertThat(Generators.search().decide(Query.of("3^100"), budget()))
        .isInstanceOf(Decision.Yes.class);
    assertThat(Generators.search().decide(Query.of("44^101"), budget()))
        .isInstanceOf(Decision.No.class);
  }

  @Test
  void aShortSkipIsTakenAndWhatStaysLimitedIsRefused() {
    Query query = Query.of("1^66");
    Realizations all = Realizations.of(query);
    List<Graph> graphs = new ArrayList<>();
    all.list(Slice.all().withSkip(BigInteger.TEN).withLimit(2), graphs::add);
    assertThat(graphs).isEqualTo(first(Generators.search(), query, 12).subList(10, 12));
    assertThatThrownBy(() -> all.list(Slice.part(1, 2), graph -> true))
        .hasMessageEndingWith("the limit for parts of a list is 64");
    assertThatThrownBy(() -> all.list(Slice.all().withSkip(BigInteger.TEN.pow(6)), graph -> true))
        .hasMessageEndingWith("the limit for skipping more than 100,000 graphs is 64");
    assertThatThrownBy(() -> all.unrank(BigInteger.ONE)).hasMessageEndingWith("ranks is 64");
    assertThat(Generators.search().refusal(query.withLabeling(Labeling.UNLABELED)).orElseThrow())
        .endsWith("graphs up to isomorphism is 64");
    assertThat(Generators.search().refusal(Query.of("1^1002")).orElseThrow())
        .matches(".*the limit for listing is 1,?000");
  }
}
