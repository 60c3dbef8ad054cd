package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trifree.generator.Fixtures.BUDGET;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.BadInputException;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.internal.count.Counter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.rank.Ranking;
import trifree.testdata.Tables;

class CountingTest {
  static List<Map<String, String>> largeCounts() {
    return Tables.rows("large-counts");
  }

  @ParameterizedTest
  @CsvSource({"triangle-free,triangle-free,11", "all-graphs,all,9"})
  void matchesEveryColumnOfNautysTables(String table, String family, int order) {
    Query kind = Fixtures.query("0", family);
    Map<String, Query> columns =
        Map.of(
            "labeled", kind,
            "labeled_bipartite", kind.withFamily(Family.BIPARTITE),
            "labeled_connected", kind.withConnected(true),
            "unlabeled", kind.withLabeling(Labeling.UNLABELED),
            "unlabeled_bipartite",
                kind.withFamily(Family.BIPARTITE).withLabeling(Labeling.UNLABELED));
    List<Query> sequences = Fixtures.graphical(order);
    columns.forEach(
        (column, question) -> {
          Map<String, BigInteger> expected = Tables.counts(table, column);
          Engine engine = column.startsWith("labeled") ? Generators.counter() : Generators.search();
          for (Query sequence : sequences) {
            Query query = question.withDegrees(sequence.degrees());
            assertThat(engine.count(query, BUDGET.withThreads(1)).orElseThrow())
                .as("%s", query)
                .isEqualTo(expected.getOrDefault(query.degrees().toString(), BigInteger.ZERO));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("largeCounts")
  void countsPastTheReachOfListing(Map<String, String> row) {
    assertThat(Fixtures.count(Fixtures.query(row.get("sequence"), row.get("family"))))
        .isEqualTo(row.get("labeled"));
  }

  @Test
  void aFullCacheEvictsAndStaysExact() {
    Query query = Query.of("4^20");
    Cache roomy = new Cache(1L << 30);
    BigInteger expected = new Counter(query, roomy, BUDGET).count(query.degrees().toArray());
    Cache tight = new Cache(200_000);
    assertThat(new Counter(query, tight, BUDGET).count(query.degrees().toArray()))
        .isEqualTo(expected);
    assertThat(expected.bitLength()).isGreaterThan(64);
    assertThat(roomy.evictions()).isZero();
    assertThat(tight.evictions()).isPositive();
    assertThat(tight.bytes()).isLessThanOrEqualTo(200_000);
  }

  @Test
  void unrankOfEveryRankReproducesTheList() {
    for (String sequence : List.of("0", "2,3,0,1,3,2,2,1", "2^6,1^2", "3^6")) {
      for (Query query : Fixtures.kinds(Query.of(sequence))) {
        List<Graph> graphs = BruteForce.realizations(query);
        Ranking ranking = new Ranking(query, BUDGET);
        for (int rank = 0; rank < graphs.size(); rank++) {
          assertThat(ranking.unrank(BigInteger.valueOf(rank))).contains(graphs.get(rank));
          assertThat(ranking.rank(graphs.get(rank))).contains(BigInteger.valueOf(rank));
        }
        assertThatThrownBy(() -> Realizations.of(query).unrank(BigInteger.valueOf(graphs.size())))
            .isInstanceOf(BadInputException.class);
      }
    }
  }

  @Test
  void aGraphOutsideTheListHasNoRank() {
    Realizations hexagons = Realizations.of(Query.of("2^6"));
    assertThatThrownBy(() -> hexagons.rank(Graph.ofEdges(6, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () -> hexagons.rank(Graph.ofEdges(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 0, 5, 2, 5)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void skipsToAHugeRank() {
    Query query = Query.of("3^20");
    BigInteger rank = BigInteger.TEN.pow(20);
    List<Graph> graphs = Fixtures.list(query, Slice.all().withSkip(rank).withLimit(5000));
    assertThat(Realizations.of(query).rank(graphs.get(0)).orElseThrow()).isEqualTo(rank);
    assertThat(Realizations.of(query).rank(graphs.get(4999)).orElseThrow())
        .isEqualTo(rank.add(BigInteger.valueOf(4999)));
    assertThat(Fixtures.list(query, Slice.all().withSkip(BigInteger.TEN.pow(30)))).isEmpty();
  }

  @Test
  void partsAreEvenAndJoinToTheWholeList() {
    for (Query query :
        List.of(
            Query.of("4^4,3^6"),
            Fixtures.query("3^10", "bipartite").withConnected(true),
            Query.of("1,2,2,1"))) {
      List<Graph> whole = Fixtures.list(query, Slice.all());
      List<Graph> joined = new ArrayList<>();
      for (int part = 1; part <= 7; part++) {
        List<Graph> slice = Fixtures.list(query, Slice.part(part, 7));
        assertThat(slice.size()).isBetween(whole.size() / 7, (whole.size() + 6) / 7);
        joined.addAll(slice);
      }
      assertThat(joined).isEqualTo(whole);
    }
  }
}
