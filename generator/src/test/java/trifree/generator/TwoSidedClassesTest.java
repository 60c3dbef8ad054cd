package trifree.generator;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.testdata.Peers;

/** The classes of two sides are those of nauty's genbg, for every sequence that it meets. */
class TwoSidedClassesTest {
  @ParameterizedTest
  @CsvSource({
    "1, 4, 4, -d0",
    "4, 5, 4, -d0",
    "6, 3, 4, -d0",
    "6, 6, 4, -d2 -D3",
    "9, 9, 4, -d3 -D3",
    "6, 6, 5, -Z1",
    "7, 8, 6, -Z1 -d2",
    "11, 11, 6, -Z1 -d3 -D3",
    "7, 7, 8, -Z1 -d1 -D3",
    "6, 8, 10, -Z1 -d1 -D3"
  })
  void smallSides(int left, int right, int girth, String options) throws Exception {
    Peers.assume("nauty-genbg");
    Peers.assume("nauty-labelg");
    Query kind = Query.of("0").withLabeling(Labeling.UNLABELED).withGirth(girth);
    Map<Query, List<Graph>> theirs =
        Peers.run("", ("nauty-genbg -q " + options + " " + left + " " + right).split(" "))
            .lines()
            .map(Graph::parse)
            .filter(graph -> BruteForce.belongs(kind, graph))
            .collect(groupingBy(graph -> kind.withDegrees(sides(graph, left))));
    List<Graph> expected = new ArrayList<>();
    List<Graph> ours = new ArrayList<>();
    theirs.forEach(
        (query, classes) -> {
          List<Graph> listed = new ArrayList<>();
          Generators.search().list(query, Fixtures.BUDGET.withThreads(1), listed::add);
          assertThat(listed).as("%s", query).hasSameSizeAs(classes);
          expected.addAll(classes);
          ours.addAll(listed);
        });
    assertThat(canonical(ours, left)).isNotEmpty().isEqualTo(canonical(expected, left));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"6, 6, 4, -d0", "8, 8, 4, -d3 -D4", "9, 9, 6, -Z1 -d2", "13, 13, 6, -Z1 -d3 -D3"})
  void largerSides(int left, int right, int girth, String options) throws Exception {
    smallSides(left, right, girth, options);
  }

  /** Each side's degrees ascend, so that the list has to sort them. */
  private static DegreeSequence sides(Graph graph, int left) {
    int[] degrees = IntStream.range(0, graph.order()).map(graph::degree).toArray();
    Arrays.sort(degrees, 0, left);
    Arrays.sort(degrees, left, degrees.length);
    return DegreeSequence.of(degrees).withLeftSide(left);
  }

  private static List<String> canonical(List<Graph> graphs, int left)
      throws IOException, InterruptedException {
    String lines = graphs.stream().map(graph -> graph.toGraph6() + "\n").collect(joining());
    return Peers.run(lines, "nauty-labelg", "-q", "-f" + "a".repeat(left))
        .lines()
        .sorted()
        .toList();
  }
}
