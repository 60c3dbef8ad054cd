package trifree.compare.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.compare.check.Verification;
import trifree.compare.check.Verifier;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.matrix.BitMatrix;
import trifree.formats.internal.graphs.Graph6Rows;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.oracle.internal.graph.Fingerprint;
import trifree.oracle.internal.graph.GraphChecker;

/** The parts that make {@code verify} fast and lean, each against a plain way of doing the same. */
class VerifierAtScaleTest {
  private static long[] randomRows(int order, double density, SplittableRandom random) {
    long[] rows = new long[order];
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density) {
          rows[u] |= 1L << v;
          rows[v] |= 1L << u;
        }
      }
    }
    return rows;
  }

  @Test
  void theQuickDecoderTakesWhatTheParserTakes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int order = 1; order <= 64; order++) {
      Graph6Rows format = new Graph6Rows(order);
      BitMatrix matrix = new BitMatrix(order);
      for (int i = 0; i < 60; i++) {
        byte[] line =
            Graph.ofRows(randomRows(order, 0.4, random))
                .toGraph6()
                .getBytes(StandardCharsets.ISO_8859_1);
        if (i % 3 > 0) {
          line[i % 3 == 1 ? line.length - 1 : random.nextInt(line.length)] =
              (byte) random.nextInt(40, 140);
        }
        Optional<Graph> parsed;
        try {
          parsed =
              Optional.of(Graph.parse(new String(line, StandardCharsets.ISO_8859_1)))
                  .filter(graph -> graph.order() == matrix.order());
        } catch (BadInputException e) {
          parsed = Optional.empty();
        }
        assertThat(
                format.decode(line, 0, matrix) ? Optional.of(matrix.toGraph()) : Optional.empty())
            .isEqualTo(parsed);
      }
    }
  }

  @Test
  void theCheckOfBitSetsAgreesWithTheCheckOfGraphs() {
    SplittableRandom random = new SplittableRandom(2);
    Set<Boolean> verdicts = new HashSet<>();
    for (int i = 0; i < 3000; i++) {
      long[] rows = randomRows(3 + i % 17, 1.8 / (3 + i % 17), random);
      int[] degrees = Arrays.stream(rows).mapToInt(Long::bitCount).toArray();
      degrees[random.nextInt(degrees.length)] += i % 10 == 0 ? 1 : 0;
      Query plain = Query.of(DegreeSequence.of(degrees));
      for (Query query :
          List.of(
              plain,
              plain.withEdges(0, 1).withoutEdges(1, 2),
              plain.withDegrees(plain.degrees().withLeftSide(2)),
              plain.withGirth(5))) {
        boolean accepted =
            GraphChecker.of(query).accepts(BitMatrix.of(Graph.ofRows(rows)), Deadline.never());
        assertThat(accepted)
            .isEqualTo(GraphChecker.fault(query, Graph.ofRows(rows), Deadline.never()).isEmpty());
        verdicts.add(accepted);
      }
    }
    assertThat(verdicts).hasSize(2);
  }

  /**
   * With no memory every full block is on disk, and above a million graphs a bucket takes two
   * tables.
   */
  @Test
  void repeatsAreFoundOnDisk() {
    SplittableRandom random = new SplittableRandom(3);
    long[] first = new long[1 << 21];
    long[] repeats = new long[2];
    long[] wanted = new long[1_200_000];
    try (SeenGraphs seen = new SeenGraphs(0);
        SeenGraphs probes = new SeenGraphs(0)) {
      BitMatrix rows = new BitMatrix(16);
      for (int place = 1; place < wanted.length; place++) {
        int code = random.nextInt(first.length);
        wanted[place] = first[code];
        repeats[0] += first[code] > 0 ? 1 : 0;
        first[code] = first[code] > 0 ? first[code] : place;
        seen.add(coded(code, rows), place);
      }
      seen.forEachRepeat(
          Deadline.never(),
          (place, earlier) -> repeats[1] += wanted[(int) place] == earlier ? 1 : Integer.MIN_VALUE);
      assertThat(repeats[1]).isEqualTo(repeats[0]).isPositive();
      int[] absent =
          IntStream.range(0, first.length).filter(code -> first[code] == 0).limit(2).toArray();
      IntStream.range(0, 5000)
          .filter(code -> first[code] > 0)
          .forEach(code -> probes.add(coded(code, rows), code));
      assertThat(probes.firstNotIn(seen, Deadline.never())).isEmpty();
      probes.add(coded(absent[0], rows), 9000);
      probes.add(coded(absent[1], rows), 8000);
      assertThat(probes.firstNotIn(seen, Deadline.never())).hasValue(8000);
    }
  }

  /** A matrix with 21 bits above the diagonal, which is all that a fingerprint reads there. */
  private static BitMatrix coded(int code, BitMatrix matrix) {
    matrix.words[0] = (code & 0x7FFL) << 4 | (long) (code >> 11) << 20;
    return matrix;
  }

  @Test
  void eachPairOfSixteenVerticesChangesTheFingerprint() {
    Set<Fingerprint> prints = new HashSet<>(Set.of(Fingerprint.of(Graph.ofEdges(16))));
    for (int v = 0; v < 16; v++) {
      for (int u = 0; u < v; u++) {
        prints.add(Fingerprint.of(Graph.ofEdges(16, u, v)));
      }
    }
    assertThat(prints).hasSize(121);
  }

  @Test
  void everyTriangleOfAPackedMatrixIsSeen() {
    for (int set = 0; set < 1 << 16; set++) {
      if (Integer.bitCount(set) == 3) {
        int[] three = BitSet.valueOf(new long[] {set}).stream().toArray();
        Graph graph = Graph.ofEdges(16, three[0], three[1], three[1], three[2], three[0], three[2]);
        Query query =
            Query.of(DegreeSequence.of(IntStream.range(0, 16).map(graph::degree).toArray()));
        assertThat(GraphChecker.of(query).accepts(BitMatrix.of(graph), Deadline.never())).isFalse();
      }
    }
  }

  /** The start of each list ascends, so it waits in the backlog, which here is on disk. */
  @ParameterizedTest
  @CsvSource({"'3^6,2^4', 3", "'2,1^14,0', 1", "'3^2,1^14', 2"})
  void anAscendingStartIsStillKnownLater(String sequence, int threads) {
    Query query = Query.of(sequence);
    List<String> lines = new ArrayList<>();
    Realizations.of(query)
        .list(Slice.all().withLimit(60_000), graph -> lines.add(graph.toGraph6()))
        .orElseThrow();
    String missing = lines.set(41_000, "");
    lines.addAll(100, List.of("", ""));
    Budget budget = Budget.standard().withMemory(1 << 16).withThreads(threads);
    assertThat(problems(query, lines, budget)).containsExactly("missing: the graph " + missing);
    lines.addAll(List.of(lines.get(0), lines.get(50_000), lines.get(50_000)));
    assertThat(problems(query, lines, budget))
        .containsExactly(
            "line 60003: it repeats line 1",
            "line 60004: it repeats line 50001",
            "line 60005: it repeats line 50001",
            "missing: the graph " + missing);
  }

  private static List<String> problems(Query query, List<String> lines, Budget budget) {
    byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    return Verifier.verify(query, new ByteArrayInputStream(text), false, budget).problems();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "4095,1", "4096,3", "9000,1", "9000,9600"})
  void theFirstMissingGraphIsShown(int from, int length) {
    Query query = Query.of("2^9");
    List<String> graphs = new ArrayList<>();
    Realizations.of(query).list(Slice.all(), graph -> graphs.add(graph.toString())).orElseThrow();
    String missing = graphs.get(from);
    graphs.subList(from, length > 9000 ? graphs.size() : from + length).clear();
    Collections.shuffle(graphs, new Random(4));
    graphs.add(graphs.get(6));
    Verification found =
        Verifier.verify(
            query,
            new ByteArrayInputStream(String.join("\n", graphs).getBytes(StandardCharsets.UTF_8)),
            false,
            Budget.standard().withMemory(1 << 16));
    assertThat(found.problems()).hasSize(2).endsWith("missing: the graph " + missing);
    assertThat(found.problems().get(0))
        .startsWith("line " + graphs.size() + ": ")
        .endsWith("it repeats line 7");
  }
}
