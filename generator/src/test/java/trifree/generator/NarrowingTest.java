package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static trifree.generator.Fixtures.BUDGET;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.internal.margins.Matrices;
import trifree.testdata.Tables;

class NarrowingTest {
  private static final String FINCHES =
      "14,13,14,10,12,2,10,1,10,11,6,2,17 / 4,4,11,10,10,8,9,10,8,9,3,10,4,7,9,3,3";

  private static long listed(Query query) {
    return Generators.search().count(query, BUDGET).orElseThrow().longValueExact();
  }

  private static void assertCounts(Query query, String expected) {
    assertThat(Fixtures.count(query)).as("%s", query).isEqualTo(expected);
    if (expected.length() < 8) {
      assertThat(listed(query)).as("%s", query).hasToString(expected);
    }
    if (query.degrees().leftSide() > 1) {
      // A pair that is impossible anyway takes the count from the margins to the states.
      assertThat(Fixtures.count(query.withoutEdges(0, 1))).isEqualTo(expected);
      assertThat(Fixtures.count(query.withConnected(true)))
          .isEqualTo(Fixtures.count(query.withConnected(true).withoutEdges(0, 1)));
    }
  }

  @Test
  void fixedEdgesAndSidesGiveTheTable() {
    for (Map<String, String> row : Tables.rows("constraints")) {
      Query query = Query.of(row.get("sequence"));
      String[] options = row.get("options").split(" ");
      for (int i = 0; i + 1 < options.length; i += 2) {
        int[] ends =
            Arrays.stream(options[i + 1].split("[-,]")).mapToInt(Integer::parseInt).toArray();
        query =
            options[i].equals("--with-edges") ? query.withEdges(ends) : query.withoutEdges(ends);
      }
      assertCounts(query, row.get("labeled"));
    }
  }

  @Test
  void girthGivesTheTable() {
    checkGirthTable(300_000);
  }

  @Test
  @Tag("slow")
  void girthGivesTheWholeTableByListing() {
    checkGirthTable(Long.MAX_VALUE);
  }

  private static void checkGirthTable(long mostListed) {
    for (Map<String, String> row : Tables.rows("girth")) {
      Query query = Query.of(row.get("sequence")).withGirth(Integer.parseInt(row.get("girth")));
      assertThat(Fixtures.count(query)).as("%s", query).isEqualTo(row.get("labeled"));
      assertThat(Fixtures.count(query.withConnected(true))).isEqualTo(row.get("labeled_connected"));
      assertThat(listed(query.withLabeling(Labeling.UNLABELED))).hasToString(row.get("unlabeled"));
      if (Long.parseLong(row.get("labeled")) <= mostListed / 20) {
        assertThat(listed(query)).hasToString(row.get("labeled"));
        assertThat(listed(query.withConnected(true))).hasToString(row.get("labeled_connected"));
      }
    }
  }

  /** The degrees of a random graph, with any mix of family, girth, sides and fixed pairs. */
  private static Query randomQuery(Random random, int order) {
    int left = random.nextInt(3) == 0 ? 1 + random.nextInt(order - 1) : 0;
    int girth = random.nextInt(3) == 0 ? 5 + random.nextInt(4) : 0;
    double density = (girth > 0 ? 2.0 : 2.9) / order * (left > 0 ? 1.9 : 1);
    boolean fixes = random.nextBoolean();
    int[] degrees = new int[order];
    IntStream.Builder with = IntStream.builder();
    IntStream.Builder without = IntStream.builder();
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < u; v++) {
        boolean edge = (left == 0 || (u < left) != (v < left)) && random.nextDouble() < density;
        degrees[u] += edge ? 1 : 0;
        degrees[v] += edge ? 1 : 0;
        if (fixes && random.nextInt(6) == 0) {
          (edge != (random.nextInt(12) == 0) ? with : without).add(u).add(v);
        }
      }
    }
    List<Query> kinds = Fixtures.kinds(Query.of(DegreeSequence.of(degrees).withLeftSide(left)));
    Query query = kinds.get(random.nextInt(kinds.size()));
    return (girth > 0 ? query.withGirth(girth) : query)
        .withEdges(with.build().toArray())
        .withoutEdges(without.build().toArray());
  }

  @Test
  void everyMixEqualsBruteForce() {
    Random random = new Random(14);
    Engine sharedCounter = Generators.counter();
    int fruitful = 0;
    for (int i = 0; i < 1500; i++) {
      Query query = randomQuery(random, 2 + i % 7);
      List<Graph> all = BruteForce.realizations(query);
      assertThat(Fixtures.list(query, Slice.all())).as("%s", query).isEqualTo(all);
      assertThat(sharedCounter.count(query, BUDGET).orElseThrow())
          .as("%s", query)
          .isEqualTo(all.size());
      Decision decision = Generators.search().decide(query, BUDGET);
      if (all.isEmpty()) {
        assertThat(decision).as("%s", query).isInstanceOf(Decision.No.class);
        continue;
      }
      fruitful++;
      assertThat(all).contains(((Decision.Yes) decision).witness());
      int rank = random.nextInt(all.size());
      Realizations graphs = Realizations.of(query, BUDGET.withThreads(1));
      assertThat(graphs.unrank(BigInteger.valueOf(rank)).orElseThrow()).isEqualTo(all.get(rank));
      assertThat(graphs.rank(all.get(rank)).orElseThrow()).isEqualTo(rank);
      List<Graph> drawn = new ArrayList<>();
      graphs.sample(3, i, drawn::add).orElseThrow();
      assertThat(drawn).hasSize(3).isSubsetOf(all);
    }
    assertThat(fruitful).isGreaterThan(500);
  }

  @Test
  void largerMixesAreCountedAsTheyAreListed() {
    Random random = new Random(15);
    int compared = 0;
    for (int i = 0; i < 150; i++) {
      Query query = randomQuery(random, 10 + i % 4);
      // Larger cliques have no cache, and would take minutes.
      query = query.forbiddenClique() > 3 ? query.withCliqueFree(3) : query;
      BigInteger count = Fixtures.count(query);
      if (count.bitLength() < 19) {
        assertThat(count).as("%s", query).isEqualTo(listed(query));
        compared += count.signum();
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  @Test
  void aSkipThatNeedsRanksKeepsTheFixedEdges() {
    Query query = Query.of("3^12").withEdges(0, 7, 9, 11, 3, 10, 4, 5).withoutEdges(0, 1, 2, 3);
    List<Graph> walked = new ArrayList<>();
    long[] seen = {0};
    Realizations.of(query)
        .list(Slice.all().withLimit(150_050), graph -> seen[0]++ < 150_000 || walked.add(graph));
    assertThat(
            Fixtures.list(query, Slice.all().withSkip(BigInteger.valueOf(150_000)).withLimit(50)))
        .hasSize(50)
        .isEqualTo(walked);
  }

  @Test
  void theClassesOfTwoSidesAddUpToTheMatrices() {
    Random random = new Random(16);
    for (int i = 0; i < 400; i++) {
      Query query = randomQuery(random, 4 + i % 8).withEdges().withoutEdges();
      DegreeSequence degrees = query.degrees();
      long[] labelings = {1, 0};
      Map<Integer, Integer> alike = new HashMap<>();
      for (int v = 0; v < degrees.order(); v++) {
        labelings[0] *=
            alike.merge(2 * degrees.degree(v) + (v < degrees.leftSide() ? 1 : 0), 1, Integer::sum);
      }
      Realizations.of(query.withLabeling(Labeling.UNLABELED), BUDGET)
          .listClasses(
              Slice.all(),
              (graph, group) -> {
                assertThat(BruteForce.belongs(query, graph)).isTrue();
                labelings[1] += labelings[0] / group.longValueExact();
                return true;
              })
          .orElseThrow();
      assertThat(Fixtures.count(query)).as("%s", query).isEqualTo(labelings[1]);
    }
  }

  /** Chen, Diaconis, Holmes and Liu, 2005. */
  @Test
  void darwinsFinches() {
    assertThat(Fixtures.count(Query.of(FINCHES))).isEqualTo(67149106137567626L);
  }

  /** A connected one is a cycle, of which there are n! (n - 1)! / 2. */
  @Test
  void twoSidesAreCountedPast64Vertices() {
    BigInteger factorial =
        IntStream.rangeClosed(1, 59)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger next = factorial.multiply(BigInteger.valueOf(60));
    assertThat(Fixtures.count(Query.of("1^60 / 1^60"))).isEqualTo(next);
    assertThat(Fixtures.count(Query.of("59^60 / 59^60"))).isEqualTo(next);
    assertThat(Fixtures.count(Query.of("2^60 / 2^60").withConnected(true)))
        .isEqualTo(next.multiply(factorial).shiftRight(1));
    String stairs =
        IntStream.rangeClosed(1, 3000).mapToObj(Integer::toString).collect(Collectors.joining(","));
    assertThat(Fixtures.count(Query.of(stairs + " / " + stairs))).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"3,2,2,1 / 2,2,2,1,1,0", "1,3,0,2,1,1 / 3,2,3", "2^4 / 2^4"})
  void matricesAreDrawnUniformly(String sides) {
    List<Graph> all = BruteForce.realizations(Query.of(sides));
    Function<SplittableRandom, Graph> drawer =
        Matrices.sampler(DegreeSequence.parse(sides), BUDGET).orElseThrow().apply(BUDGET);
    SplittableRandom random = new SplittableRandom(1);
    Map<Graph, Integer> times = new HashMap<>();
    for (int i = 0; i < 100 * all.size(); i++) {
      times.merge(drawer.apply(random), 1, Integer::sum);
    }
    assertThat(times.keySet()).containsExactlyInAnyOrderElementsOf(all);
    double chiSquare =
        times.values().stream().mapToDouble(seen -> (seen - 100) * (seen - 100) / 100.0).sum();
    assertThat(chiSquare).isLessThan(all.size() + 4 * Math.sqrt(2.0 * all.size()));
  }

  /** The two-sided ones are the configurations 11₃ and 12₃: OEIS A001403. */
  @ParameterizedTest
  @CsvSource({
    "3^16,6,1",
    "3^20,6,32",
    "3^22,6,385",
    "3^24,6,7574",
    "3^26,7,3",
    "3^28,7,21",
    "3^30,8,1",
    "3^11 / 3^11,6,31",
    "3^12 / 3^12,6,229"
  })
  void cubicGraphsOfLargerGirth(String sequence, int girth, long classes) {
    Query query = Query.of(sequence).withGirth(girth).withConnected(true);
    assertThat(listed(query.withLabeling(Labeling.UNLABELED))).isEqualTo(classes);
  }

  /** The counter uses no tails, and so none of their tests of the girth. */
  @ParameterizedTest
  @CsvSource({
    "'2^9',7",
    "'3^2,2^6,1^2',6",
    "'3^2,2^7,1^2',7",
    "'2^9,1^2',9",
    "'2^10',10",
    "'2^5 / 2^5',8",
    "'3,2^5 / 3,2^4,1^2',8"
  })
  void tailsKnowLargerGirths(String sequence, int girth) {
    Query query = Query.of(sequence).withGirth(girth);
    assertThat(Fixtures.count(query)).isPositive().isEqualTo(listed(query));
  }

  /** OEIS A014372 and A058343. */
  @ParameterizedTest
  @CsvSource({"3^10,1", "3^12,2", "3^14,9", "3^16,49", "3^18,455", "3^20,5783", "4^19,1"})
  void regularGraphsOfGirthFive(String sequence, long classes) {
    assertThat(
            listed(
                Query.of(sequence)
                    .withGirth(5)
                    .withConnected(true)
                    .withLabeling(Labeling.UNLABELED)))
        .isEqualTo(classes);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"3^22,90938", "4^20,2", "4^21,8", "4^22,131"})
  void largerRegularGraphsOfGirthFive(String sequence, long classes) {
    regularGraphsOfGirthFive(sequence, classes);
  }

  @Test
  void theReferenceEngineRefusesWhatItWouldIgnore() {
    assertThat(
            Stream.of(
                Query.of("2^6").withGirth(5),
                Query.of("2^3 / 2^3"),
                Query.of("2^6").withEdges(0, 1)))
        .allMatch(query -> Generators.reference().refusal(query).isPresent());
  }
}
