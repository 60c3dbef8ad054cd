package trifree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import trifree.testdata.Peers;

class GraphTest {
  private static List<Graph> randomGraphs() {
    Random random = new Random(1);
    List<Graph> graphs = new ArrayList<>();
    for (int order : new int[] {1, 2, 3, 4, 5, 8, 9, 16, 17, 32, 62, 63, 64, 65, 130}) {
      for (int i = 0; i < 40; i++) {
        IntStream.Builder ends = IntStream.builder();
        // Half leave the last vertex isolated, which is where the padding of sparse6 is special.
        for (int v = 0; v < order - i % 2; v++) {
          for (int u = 0; u < v; u++) {
            if (random.nextInt(order) < 2) {
              ends.add(v).add(u);
            }
          }
        }
        graphs.add(Graph.ofEdges(order, ends.build().toArray()));
      }
    }
    return graphs;
  }

  @Test
  void readsWhatItWrites() {
    for (Graph graph : randomGraphs()) {
      assertThat(Graph.parse(graph.toGraph6())).isEqualTo(graph).hasSameHashCodeAs(graph);
      assertThat(Graph.parse(">>sparse6<<" + graph.toSparse6())).isEqualTo(graph);
      assertThat(Graph.ofEdges(graph.order(), graph.edges())).isEqualTo(graph);
    }
  }

  @Test
  void nautyConvertsBetweenOurFormats() throws Exception {
    Peers.assume("nauty-copyg");
    String dense =
        randomGraphs().stream().map(graph -> graph.toGraph6() + "\n").collect(Collectors.joining());
    String sparse =
        randomGraphs().stream()
            .map(graph -> graph.toSparse6() + "\n")
            .collect(Collectors.joining());
    assertThat(Peers.run(sparse, "nauty-copyg", "-gq")).isEqualTo(dense);
    assertThat(Peers.run(dense, "nauty-copyg", "-sq")).isEqualTo(sparse);
  }

  @Test
  void aDamagedLineGivesAGraphOrAClearError() {
    Random random = new Random(2);
    int refused = 0;
    for (Graph graph : randomGraphs()) {
      for (int i = 0; i < 40; i++) {
        StringBuilder line = new StringBuilder(i % 2 == 0 ? graph.toGraph6() : graph.toSparse6());
        line.setCharAt(random.nextInt(line.length()), (char) (50 + random.nextInt(80)));
        line.setLength(i % 4 < 2 ? line.length() : random.nextInt(line.length()));
        try {
          Graph read = Graph.parse(line.toString());
          assertThat(Graph.parse(read.toSparse6())).isEqualTo(read);
        } catch (BadInputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void refusesWhatIsNoSimpleGraph() {
    assertThatThrownBy(() -> Graph.ofEdges(2, 1, 1)).hasMessageContaining("loop");
    assertThatThrownBy(() -> Graph.ofEdges(2, 0, 1, 1, 0)).hasMessageContaining("repeated");
    assertThatThrownBy(() -> Graph.ofRows(2, 0)).hasMessageContaining("one row only");
  }

  @Test
  void graphsCompareAsTheirListsOfEdgesDo() {
    int[] pairs = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};
    List<Graph> graphs =
        IntStream.range(0, 64)
            .mapToObj(
                set ->
                    IntStream.range(0, 12)
                        .filter(i -> (set >> (i / 2) & 1) == 1)
                        .map(i -> pairs[i]))
            .map(ends -> Graph.ofEdges(4, ends.toArray()))
            .toList();
    for (Graph one : graphs) {
      for (Graph other : graphs) {
        assertThat(Integer.signum(one.compareTo(other)))
            .isEqualTo(Integer.signum(Arrays.compare(one.edges(), other.edges())));
      }
    }
  }
}
