package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import trifree.cli.internal.launch.Run;
import trifree.core.Graph;
import trifree.testdata.Peers;

class VerifyCommandTest {
  private final List<String> graphs = new ArrayList<>(Run.of("list 2^6").lines());

  private Run verify(Object... options) {
    return Run.withInput(String.join("\n", graphs), "verify 2^6 --json", options);
  }

  @Test
  void takesAnyOrderUnlessAskedNotTo() {
    assertThat(verify("--ordered").exits(0).field("expected")).isEqualTo("60");
    Collections.swap(graphs, 10, 11);
    assertThat(verify().exits(0).field("status")).isEqualTo("complete");
    assertThat(verify("--ordered").exits(1).out()).contains("line 12", "out of order");
  }

  @Test
  void showsAMissingGraph() {
    String dropped = graphs.remove(20);
    Run run = verify().exits(1);
    assertThat(run.field("status")).isEqualTo("incomplete");
    assertThat(run.json().get(0).at("/problems/0").asText()).endsWith(dropped);
  }

  @Test
  void namesTheLineAndTheCause() {
    graphs.addAll(
        List.of(
            graphs.get(4),
            Graph.ofEdges(6, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5).toSparse6(),
            "E???",
            "A_",
            "E!"));
    Run run = verify().exits(1);
    assertThat(run.field("status")).isEqualTo("invalid");
    assertThat(run.out())
        .containsSubsequence(
            "line 61",
            "repeats line 5",
            "line 62",
            "triangle on the vertices 0, 1, 2",
            "line 63",
            "vertex 0 has degree 0, not 2",
            "line 64",
            "2 vertices",
            "line 65",
            "not a graph");
    assertThat(
            Run.withInput(Run.of("list 2^5").out(), "verify 2^5 --family bipartite").exits(1).out())
        .contains("not bipartite");
    assertThat(Run.withInput(Run.of("list 1^4").out(), "verify 1^4 --connected").exits(1).out())
        .contains("not connected");
  }

  @Test
  void readsTheStreamHoweverItWasSaved() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write((">>graph6<<" + String.join("\r\n\r\n", graphs)).getBytes(StandardCharsets.UTF_16));
    }
    assertThat(Run.withInput(zipped.toByteArray(), "verify 2^6 --json").exits(0).field("graphs"))
        .isEqualTo("60");
    assertThat(Run.withInput(Arrays.copyOf(zipped.toByteArray(), 100), "verify 2^6").exits(4).err())
        .contains("ends too early");
  }

  @Test
  void findsARepeatAmongLargeGraphs() {
    String some = Run.of("list 3^30 --limit 3000").out();
    assertThat(
            Run.withInput(some + some.lines().toList().get(77), "verify 3^30 --json")
                .exits(1)
                .field("faults"))
        .isEqualTo("1");
  }

  @Test
  void checksGengUpToIsomorphism() throws Exception {
    Peers.assume("nauty-geng");
    String all = Peers.run("", "nauty-geng", "-tq", "-d3", "-D3", "12");
    String one = all.lines().findFirst().orElseThrow() + "\n";
    Run.withInput(all, "verify --unlabeled 3^12").exits(0);
    assertThat(Run.withInput(all.substring(one.length()), "verify --unlabeled 3^12").exits(1).out())
        .contains("incomplete", "missing");
    assertThat(
            Run.withInput(
                    all + Peers.run(one, "nauty-ranlabg", "-q", "-S1"), "verify --unlabeled 3^12")
                .exits(1)
                .out())
        .contains("line 24", "class of line 1");
    assertThat(Run.withInput("K~" + all.substring(2), "verify --unlabeled 3^12").exits(1).out())
        .contains("line 1:");
  }
}
