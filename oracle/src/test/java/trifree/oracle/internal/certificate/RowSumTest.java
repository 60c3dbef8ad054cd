package trifree.oracle.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;

class RowSumTest {
  /**
   * A whole graph as a case: classes in r - 1 groups, with most pairs between groups joined. With
   * one group more, and all pairs joined, it has the clique.
   */
  private static Partition graph(int clique, int groups, double density, SplittableRandom random) {
    int count = groups + random.nextInt(4);
    int[] size = random.ints(count, 1, 4).toArray();
    boolean[][] joined = new boolean[count][count];
    int[] degree = new int[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        joined[a][b] = (a - b) % groups != 0 && random.nextDouble() < density;
        degree[a] += joined[a][b] ? size[b] : 0;
        degree[b] += joined[a][b] ? size[a] : 0;
      }
    }
    Partition graph = Partition.of(new int[0], clique);
    for (int a = 0; a < count; a++) {
      graph.parts.add(new Partition.Part(degree[a], size[a]));
      for (int b = 0; b < a; b++) {
        if (joined[a][b]) {
          graph.parts.get(a).set(graph.parts.get(b), Partition.Pairs.EDGES);
        }
      }
    }
    return graph;
  }

  private static String randomRow(Partition graph, char kind, SplittableRandom random) {
    List<Partition.Part> parts = graph.parts;
    String names =
        random
            .ints(kind == 'n' ? 1 : kind == 't' ? graph.clique : graph.clique - 1, 0, parts.size())
            .mapToObj(
                a ->
                    parts.get(a).degree
                        + "."
                        + IntStream.range(0, a)
                            .filter(b -> parts.get(b).degree == parts.get(a).degree)
                            .count())
            .collect(Collectors.joining(","));
    String letters =
        random
            .ints(parts.size(), 0, 5)
            .mapToObj(i -> "evvuu".substring(i, i + 1))
            .collect(Collectors.joining());
    return kind + names + (kind == 'p' ? "," + letters : "") + "=1";
  }

  private static long failures(char kind, int clique, int groups, double density) {
    SplittableRandom random = new SplittableRandom(clique);
    long failures = 0;
    for (int i = 0; i < 2000; i++) {
      Partition graph = graph(clique, groups, density, random);
      RowSum sum = new RowSum(graph);
      try {
        sum.add(randomRow(graph, kind, random));
        failures += sum.isContradiction() ? 1 : 0;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).containsAnyOf("more often", "too many");
      }
    }
    return failures;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void aRowFailsOnlyInGraphsWithTheClique(int clique) {
    for (char kind : new char[] {'n', 't', 'p'}) {
      assertThat(failures(kind, clique, clique - 1, 0.8)).as("%s", kind).isZero();
      assertThat(failures(kind, clique, clique - 1, 1)).as("%s", kind).isZero();
      assertThat(failures(kind, clique, clique, 1)).as("%s", kind).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sum t4,4,4=1|no row",
        "sum p4,4,ee=1|no row",
        "sum t4,4,2,2=1|more often than it has vertices",
        "sum p4,4,2,ee=1|too many vertices",
        "sum p4,4,2,v=1|for each class",
        "sum t4,4,4,2=-1|negative multiplier",
        "sum t4,4,4,2=1|no contradiction",
        "contradiction|not closed"
      })
  void namesWhatIsWrongWithARowAboutK4(String step, String words) {
    assertThat(
            CertificateChecker.fault(
                    Query.of("4^5,2").withCliqueFree(4),
                    List.of("argument degree-cases", step).iterator(),
                    Deadline.never())
                .orElseThrow())
        .contains(words);
  }
}
