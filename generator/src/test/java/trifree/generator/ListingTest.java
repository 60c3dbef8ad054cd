package trifree.generator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trifree.generator.Fixtures.BUDGET;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.testdata.Tables;

class ListingTest {
  static List<Map<String, String>> listings() {
    return Tables.rows("listings");
  }

  static List<Map<String, String>> paperTable() {
    return Tables.rows("paper-table");
  }

  @ParameterizedTest
  @MethodSource("listings")
  void matchesThePublishedDigestOnAnyNumberOfThreads(Map<String, String> row) throws Exception {
    String options = row.get("options");
    Query query =
        Fixtures.query(
                row.get("sequence"),
                options.startsWith("--family") ? options.split(" ")[1] : "triangle-free")
            .withConnected(options.equals("--connected"));
    for (int threads : new int[] {1, 3}) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
      long written =
          Realizations.of(query, BUDGET.withThreads(threads))
              .writeGraph6(Slice.all(), Channels.newChannel(out))
              .orElseThrow();
      assertThat(written).isEqualTo(Long.parseLong(row.get("graphs")));
      assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(row.get("sha256"));
    }
  }

  @ParameterizedTest
  @MethodSource("paperTable")
  void reproducesThePapersTable(Map<String, String> row) {
    for (String column : List.of("all", "triangle_free", "bipartite")) {
      Query query = Fixtures.query(row.get("sequence"), column);
      BigInteger expected = new BigInteger(row.get(column));
      assertThat(Generators.search().count(query, BUDGET).orElseThrow()).isEqualTo(expected);
      assertThat(Fixtures.count(query)).isEqualTo(expected);
      if (query.order() < 10) {
        assertThat(Generators.reference().count(query, BUDGET).orElseThrow()).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"7,5^9,3,2,1 27720 17640", "8^3,7,4^7,3,2 31 0"})
  void reproducesThePapersLongerExamples(String sequence, int triangleFree, int bipartite) {
    assertThat(Fixtures.list(Query.of(sequence), Slice.all())).hasSize(triangleFree).isSorted();
    assertThat(Fixtures.list(Fixtures.query(sequence, "bipartite"), Slice.all()))
        .hasSize(bipartite);
  }

  @Test
  void everyEngineEqualsBruteForceInEveryFamily() {
    for (Query base : Fixtures.random(1, 250, 1, 8, 0.65)) {
      for (Query query : Fixtures.kinds(base)) {
        List<Graph> expected = BruteForce.realizations(query);
        assertThat(Fixtures.list(Generators.search(), query)).as("%s", query).isEqualTo(expected);
        assertThat(Fixtures.list(Generators.reference(), query))
            .as("%s", query)
            .isEqualTo(expected);
        assertThat(Fixtures.count(query)).as("%s", query).isEqualTo(expected.size());
        for (Engine engine :
            List.of(Generators.search(), Generators.reference(), Generators.counter())) {
          Decision decision = engine.decide(query, BUDGET);
          if (expected.isEmpty()) {
            assertThat(decision).as("%s", query).isInstanceOf(Decision.No.class);
          } else {
            assertThat(expected).as("%s", query).contains(((Decision.Yes) decision).witness());
          }
        }
      }
    }
  }

  @Test
  void longerListingsAreSortedSoundAndAsLongAsTheCounterSays() {
    int checked = 0;
    for (Query base : Fixtures.random(2, 60, 10, 13, 0.3)) {
      for (Query query : Fixtures.kinds(base).subList(0, 6)) {
        BigInteger count = Fixtures.count(query);
        if (count.bitLength() <= 22) {
          assertThat(Generators.search().count(query, BUDGET).orElseThrow())
              .as("%s", query)
              .isEqualTo(count);
          assertThat(Fixtures.list(query, Slice.all().withLimit(1500)))
              .isSorted()
              .allMatch(graph -> BruteForce.belongs(query, graph));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "1^2", "2^13", "3^14", "1,0,2^13,1", "2^17", "3^40", "2^62", "2^63", "3^64"})
  void theFastWriterEqualsThePlainOne(String sequence) {
    Query query = Query.of(sequence);
    Slice slice = Slice.all().withLimit(30_000);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Realizations.of(query, BUDGET).writeGraph6(slice, Channels.newChannel(out)).orElseThrow();
    assertThat(out.toString(US_ASCII).lines().map(Graph::parse).toList())
        .isNotEmpty()
        .isEqualTo(Fixtures.list(query, slice));
  }

  @Test
  void theReferenceReportsWhatEachRulePruned() {
    Budget budget = Budget.standard();
    for (String sequence :
        List.of("3^2,2,1^2", "4,3^2,2^3", "3^4", "4,3^6", "4^3,3^2,2^3", "5,3^5,2^2")) {
      Generators.reference().count(Query.of(sequence), budget);
    }
    for (String rule :
        List.of(
            "1: mantel",
            "1: residue",
            "1: murphy",
            "2: check (i)",
            "2: check (ii)",
            "2: check (iii)",
            "2: graphicality",
            "2: |C_k| < r_k")) {
      assertThat(budget.statistics().get("stage " + rule)).as(rule).isPositive();
    }
  }

  @Test
  void runningOutOfTimeIsNeverACountOrANo() {
    Query query = Query.of("12^40");
    for (Engine engine :
        List.of(Generators.search(), Generators.reference(), Generators.counter())) {
      assertThat(engine.count(query, BUDGET.withTimeout(Duration.ofMillis(50))))
          .isInstanceOf(Outcome.Unfinished.class);
      assertThat(
              engine.decide(
                  Query.of("19,18^5,17,16,15^2,14,11^9,10^9,9^3"),
                  BUDGET.withTimeout(Duration.ZERO)))
          .isInstanceOf(Decision.Unknown.class);
    }
  }

  @Test
  void refusesMoreThan64Vertices() {
    assertThatThrownBy(() -> Realizations.of(Query.of("2^1001")).list(Slice.all(), graph -> true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit for listing is 1");
  }
}
