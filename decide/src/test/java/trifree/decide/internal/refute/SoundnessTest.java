package trifree.decide.internal.refute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.certificate.CertificateChecker;
import trifree.oracle.internal.graph.GraphChecker;

/** Holds the rules, the rows and the case search against real graphs and the exact search. */
class SoundnessTest {
  /** A maximal graph with no such clique. Heavy vertices get their edges first, and so the most. */
  private static long[] maximalGraph(int order, int clique, SplittableRandom random) {
    double skew = 3 * random.nextInt(3) * random.nextDouble();
    double[] weight = random.doubles(order).map(x -> Math.pow(x, skew)).toArray();
    double[] key = new double[order * order];
    Arrays.setAll(key, p -> -weight[p / order] * weight[p % order] * random.nextDouble());
    long[] rows = new long[order];
    IntStream.range(0, key.length)
        .filter(p -> p / order < p % order)
        .boxed()
        .sorted(Comparator.comparingDouble(p -> key[p]))
        .forEach(
            p -> {
              if (!hasClique(rows, rows[p / order] & rows[p % order], clique - 2)) {
                rows[p / order] |= 1L << (p % order);
                rows[p % order] |= 1L << (p / order);
              }
            });
    return rows;
  }

  private static boolean hasClique(long[] rows, long among, int size) {
    for (long rest = among; rest != 0 && size > 0; rest &= rest - 1) {
      if (hasClique(rows, rest & rows[Long.numberOfTrailingZeros(rest)], size - 1)) {
        return true;
      }
    }
    return size == 0;
  }

  private static DegreeSequence degrees(long[] rows) {
    return DegreeSequence.of(Arrays.stream(rows).mapToInt(Long::bitCount).toArray());
  }

  private static double share(long[] rows, Case known, int a, int b) {
    long edges = 0;
    for (long row : rows) {
      for (int w = 0; w < rows.length; w++) {
        boolean between =
            Long.bitCount(row) == known.degree(a) && Long.bitCount(rows[w]) == known.degree(b);
        edges += between ? row >>> w & 1 : 0;
      }
    }
    return (double) edges / known.size(a) / known.others(a, b);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void everyRowHoldsInRealGraphs(int clique) {
    SplittableRandom random = new SplittableRandom(clique);
    int tight = 0;
    for (int graph = 0; graph < 150; graph++) {
      long[] rows = maximalGraph(random.nextInt(clique + 1, 17), clique, random);
      Case known = Case.of(degrees(rows), clique).orElseThrow();
      Shares real = new Shares(known, (a, b) -> share(rows, known, a, b));
      RowWriter writer = new RowWriter(known);
      double[] point = new double[writer.variables()];
      List<Row> written = new ArrayList<>();
      for (int a = 0; a < known.count(); a++) {
        written.add(writer.degree(a));
        written.add(writer.neighbourhood(a));
        for (int b = 0; b < known.count(); b++) {
          if (writer.variable(a, b) >= 0) {
            point[writer.variable(a, b)] = real.of(a, b);
          }
        }
      }
      for (int i = 0; i < 40; i++) {
        int[] classes = random.ints(clique, 0, known.count()).toArray();
        if (Arrays.stream(classes).allMatch(c -> known.besides(classes, c) >= 0)) {
          Shares letters = i % 2 == 0 ? real : new Shares(known, (a, b) -> random.nextDouble());
          written.add(writer.clique(classes));
          writer.paths(Arrays.copyOf(classes, clique - 1), letters).ifPresent(written::add);
        }
      }
      for (Row row : written) {
        double left =
            IntStream.range(0, row.values().length)
                .mapToDouble(k -> (double) row.values()[k] * point[row.variables()[k]])
                .sum();
        if (left > (double) row.bound() + 1e-9) {
          throw new AssertionError(row.name(known) + " fails for " + Arrays.toString(rows));
        }
        tight += row.kind() == Row.Kind.PATHS && left > (double) row.bound() - 1e-9 ? 1 : 0;
      }
    }
    assertThat(tight).as("rows of paths that a smaller bound would break").isGreaterThan(10);
  }

  private static void refutesNoMaximalGraph(int graphs, int maxOrder) {
    SplittableRandom random = new SplittableRandom(graphs);
    for (int graph = 0; graph < graphs; graph++) {
      int clique = new int[] {3, 3, 3, 4, 4, 4, 5, 6}[graph % 8];
      DegreeSequence degrees = degrees(maximalGraph(random.nextInt(7, maxOrder), clique, random));
      Query query = Query.of(degrees).withCliqueFree(clique);
      assertThat(Rules.rejection(query)).as("%s", query).isEmpty();
      Optional<Decision> answer = new CaseSearch(degrees, clique, Deadline.never()).advance(1);
      assertThat(answer.filter(Decision.No.class::isInstance)).as("%s", query).isEmpty();
    }
  }

  @Test
  void refutesNoMaximalGraph() {
    refutesNoMaximalGraph(200, 20);
  }

  @Test
  @Tag("slow")
  void refutesNoneOf100000MaximalGraphs() {
    refutesNoMaximalGraph(100_000, 33);
  }

  /** Each answer is also checked: a yes by its graph, and a no by its certificate. */
  @ParameterizedTest
  @CsvSource({"8,4", "8,5", "8,6"})
  void agreesWithTheExactSearch(int order, int clique) {
    int[] refuted = {0};
    GraphicalSequences.forEach(
        order,
        new int[0],
        degrees -> {
          Query query = Query.of(DegreeSequence.of(degrees)).withCliqueFree(clique);
          CaseSearch search = new CaseSearch(query.degrees(), clique, Deadline.never());
          Decision found = search.advance(100_000).orElseThrow();
          assertThat(found)
              .as("%s", query)
              .hasSameClassAs(
                  ExactSearch.decide("search", query, Budget.standard().withMemory(1 << 20)));
          assertThat(fault(query, found, search)).as("%s", query).isEmpty();
          refuted[0] += found instanceof Decision.No ? 1 : 0;
        });
    assertThat(refuted[0]).isPositive();
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"5,4", "6,4", "7,4", "9,4", "10,4", "11,4", "9,5", "10,5", "10,6"})
  void agreesWithTheExactSearchOnLongerSequences(int order, int clique) {
    agreesWithTheExactSearch(order, clique);
  }

  private static Optional<String> fault(Query query, Decision found, CaseSearch search) {
    if (found instanceof Decision.Yes yes) {
      return GraphChecker.fault(query, yes.witness(), Deadline.never());
    }
    Refutation no = search.refutation().orElseThrow();
    return CertificateChecker.fault(
        query,
        Stream.concat(Stream.of("argument " + no.decision().rule()), no.steps().stream())
            .iterator(),
        Deadline.never());
  }

  /** Similar degrees give most steps a meaning, so that only the arithmetic can object. */
  @Test
  void noCertificateForK4FitsARealizableSequence() {
    List<Query> realizable = new ArrayList<>();
    List<CaseSearch> refuted = new ArrayList<>();
    GraphicalSequences.forEach(
        9,
        new int[] {7, 7},
        degrees -> {
          Query query = Query.of(DegreeSequence.of(degrees)).withCliqueFree(4);
          CaseSearch search = new CaseSearch(query.degrees(), 4, Deadline.never());
          if (degrees[8] >= 3 && search.advance(1000).orElseThrow() instanceof Decision.Yes) {
            realizable.add(query);
            realizable.add(query.withCliqueFree(5));
          } else if (degrees[8] >= 3) {
            refuted.add(search);
          }
        });
    assertThat(realizable.size() * refuted.size()).isGreaterThan(2000);
    for (CaseSearch search : refuted) {
      for (Query query : realizable) {
        assertThat(fault(query, search.advance(1).orElseThrow(), search)).isPresent();
      }
    }
  }
}
