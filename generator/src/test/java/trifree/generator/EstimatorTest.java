package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trifree.generator.Fixtures.BUDGET;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.testdata.Tables;

class EstimatorTest {
  private static Estimate estimate(
      Query query, Estimator.Method method, double error, long seed, int seconds) {
    return Estimator.standard()
        .withMethod(method)
        .withError(error)
        .withSeed(seed)
        .estimate(query, BUDGET.withTimeout(Duration.ofSeconds(seconds)));
  }

  private static double log10(BigInteger count) {
    int shift = Math.max(0, count.bitLength() - 60);
    return Math.log10(count.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
  }

  private static double logFactorial(int n) {
    return IntStream.rangeClosed(2, n).mapToDouble(Math::log10).sum();
  }

  /** How far the truth is from an estimate, in half-widths of its interval. */
  private static double miss(Estimate estimate, double truth) {
    Estimate.Interval found = (Estimate.Interval) estimate;
    return (found.log10() - truth) / (found.log10High() - found.log10());
  }

  private static void assertFinds(
      Query query, Estimator.Method method, double error, double truth) {
    Estimate estimate = estimate(query, method, error, 1, 300);
    assertThat(estimate).as("%s", query).isInstanceOf(Estimate.Interval.class);
    assertThat(miss(estimate, truth))
        .as("%s: %s, not %s", query, estimate, truth)
        .isBetween(-2.0, 2.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"COOLING", "SEQUENTIAL"})
  void findsTheCountOfEveryKind(Estimator.Method method) {
    findsTheCounts(method, 8, 0.1);
  }

  @ParameterizedTest
  @EnumSource(names = {"COOLING", "SEQUENTIAL"})
  @Tag("slow")
  void findsTheCountOfEveryKindClosely(Estimator.Method method) {
    findsTheCounts(method, 60, 0.04);
  }

  private static void findsTheCounts(Estimator.Method method, int queries, double error) {
    Random random = new Random(3);
    for (int i = 0; i < queries; i++) {
      Query query = Planted.mixed(random, 8 + i % 5, 14 + random.nextInt(16));
      assertFinds(query, method, error, log10(Fixtures.count(query)));
    }
  }

  /** The first batch of these draws is too uneven for a forecast. */
  @Test
  @Tag("slow")
  void aGoodSequentialEstimatorKeepsItsTurn() {
    String hubs =
        Tables.rows("everyday").stream()
            .map(row -> row.get("sequence"))
            .filter(sequence -> sequence.startsWith("108,85,"))
            .findFirst()
            .orElseThrow();
    Statistics work = new Statistics();
    Estimate estimate =
        Estimator.standard()
            .withError(0.2)
            .withSeed(1)
            .estimate(
                Query.of(hubs), BUDGET.withStatistics(work).withTimeout(Duration.ofMinutes(2)));
    assertThat(estimate).isInstanceOf(Estimate.Interval.class);
    // Hubs matter here, so cooling is heard for one batch.
    assertThat(work.get("cooling runs")).isEqualTo(32);
  }

  @Test
  void findsLargeCountsThatHaveAFormula() {
    Estimator.Method method = Estimator.Method.TRUSTED;
    assertFinds(
        Query.of("2^200").withConnected(true), method, 0.2, logFactorial(199) - Math.log10(2));
    assertFinds(Query.of("1^300 / 1^300"), method, 0.05, logFactorial(300));
    // Trees with given degrees are a multinomial coefficient, by their Prüfer codes.
    assertFinds(
        Query.of("4^50,3^100,2^100,1^202").withConnected(true),
        method,
        0.05,
        logFactorial(450) - 50 * Math.log10(6) - 100 * Math.log10(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^1100", "200,3^300,1^800", "9,8,5^10,3^41,1^20"})
  @Tag("slow")
  void theEstimatorsAgreeWhereNothingCounts(String sequence) {
    Query query = Query.of(sequence);
    for (Query kind : sequence.startsWith("9") ? Fixtures.kinds(query) : List.of(query)) {
      Estimate.Interval other =
          (Estimate.Interval) estimate(kind, Estimator.Method.SEQUENTIAL, 0.03, 2, 300);
      assertFinds(
          kind, Estimator.Method.COOLING, sequence.startsWith("9") ? 0.1 : 0.4, other.log10());
    }
  }

  /**
   * Half of the sequences are from the table, and half have 12 to 15 vertices, sparse to saturated.
   */
  @ParameterizedTest
  @EnumSource(names = {"COOLING", "SEQUENTIAL"})
  @Tag("slow")
  @ResourceLock(Resources.GLOBAL) // Each estimate has 2 s by the clock.
  void intervalsHoldTheCount(Estimator.Method method) {
    Random random = new Random(8);
    List<Map.Entry<String, BigInteger>> table =
        List.copyOf(Tables.counts("triangle-free", "labeled").entrySet());
    int intervals = 0;
    int held = 0;
    double worst = 0;
    for (int i = 0; i < 280; i++) {
      Map.Entry<String, BigInteger> row = table.get(random.nextInt(table.size()));
      Query query =
          i % 2 == 0
              ? Query.of(row.getKey())
              : Planted.triangleFree(random, 12 + i / 10 % 4, 20 << (i / 2 % 5));
      Estimate estimate = estimate(query, method, 0.1, i, 2);
      if (estimate instanceof Estimate.Interval) {
        double miss =
            Math.abs(miss(estimate, log10(i % 2 == 0 ? row.getValue() : Fixtures.count(query))));
        intervals++;
        held += miss <= 1 ? 1 : 0;
        worst = Math.max(worst, miss);
      }
    }
    System.out.printf(
        "%s: %d of %d intervals hold; the worst is off by %.2f margins%n",
        method, held, intervals, worst);
    assertThat(intervals).isGreaterThanOrEqualTo(200);
    assertThat(held).isGreaterThanOrEqualTo(intervals * 9 / 10);
    assertThat(worst).isLessThan(2.5);
  }

  @ParameterizedTest
  @CsvSource({
    "8^21,COOLING",
    "8^21,SEQUENTIAL",
    "9^24,COOLING",
    "9^24,SEQUENTIAL",
    "8^22,TRUSTED",
    "7^20,TRUSTED"
  })
  @Tag("slow")
  void nearTheGreatestDensityItIsRightOrSaysNothing(String sequence, Estimator.Method method) {
    Query query = Query.of(sequence);
    Estimate estimate = estimate(query, method, 0.05, 1, 6);
    System.out.println(sequence + " " + estimate);
    assertThat(
            estimate instanceof Estimate.Unknown ? 0 : miss(estimate, log10(Fixtures.count(query))))
        .isBetween(-1.5, 1.5);
  }

  @Test
  void neverSaysNoWithoutAProof() {
    assertThat(estimate(Query.of("20^100"), Estimator.Method.AUTOMATIC, 0.05, 1, 1))
        .isInstanceOf(Estimate.Unknown.class);
    Query none = Fixtures.query("2^5", "bipartite");
    assertThat(Estimator.standard().estimate(none, BUDGET))
        .isEqualTo(new Estimate.Exact(BigInteger.ZERO, Optional.empty()));
    assertThat(
            Estimator.standard()
                .withMethod(Estimator.Method.TRUSTED)
                .estimate(none, BUDGET.withTimeout(Duration.ofMillis(200))))
        .isInstanceOf(Estimate.Unknown.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"COOLING", "SEQUENTIAL"})
  void dependsOnTheSeedAlone(Estimator.Method method) {
    for (Query query :
        List.of(Query.of("5,4^3,3^7,1^2"), Fixtures.query("4^2,3^6,2^4", "bipartite"))) {
      Estimator estimator = Estimator.standard().withMethod(method).withError(0.1).withSeed(4);
      Estimate estimate = estimator.estimate(query, BUDGET.withThreads(1));
      assertThat(estimator.estimate(query, BUDGET.withThreads(3))).isEqualTo(estimate);
      assertThat(estimator.withSeed(5).estimate(query, BUDGET)).isNotEqualTo(estimate);
    }
  }

  @Test
  void reportsTheIntervalSoFarAndKeepsItWhenStopped() {
    Deadline deadline = Deadline.never();
    Estimate estimate =
        Estimator.standard()
            .withError(1e-6)
            .withProgress(
                soFar -> {
                  if (soFar instanceof Estimate.Interval) {
                    deadline.cancel();
                  }
                })
            .estimate(Query.of("3^70"), BUDGET.withDeadline(deadline));
    assertThat(estimate)
        .isInstanceOfSatisfying(
            Estimate.Interval.class, found -> assertThat(found.precise()).isFalse());
  }

  @Test
  void refusesWhatItCannotDo() {
    Estimator estimator = Estimator.standard();
    assertThatThrownBy(() -> estimator.withError(Double.NaN)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () -> estimator.estimate(Query.of("3^8").withLabeling(Labeling.UNLABELED), BUDGET))
        .hasMessageContaining("labeled");
    assertThatThrownBy(() -> estimator.estimate(Query.of("22^100000"), BUDGET))
        .hasMessageContaining("1,000,000");
  }
}
