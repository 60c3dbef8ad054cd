package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.cli.internal.launch.Run;
import trifree.core.Graph;
import trifree.testdata.Peers;

class ApproximateCommandsTest {
  @Test
  void anEstimateIsNeverShownAsACount() {
    JsonNode line = Run.of("count 1^20000 --approximate --seed 7 --json").exits(0).json().get(0);
    double truth = IntStream.range(0, 10_000).mapToDouble(i -> Math.log10(2 * i + 1)).sum();
    assertThat(line.fieldNames())
        .toIterable()
        .containsExactly(
            "sequence", "kind", "status", "log10", "log10_low", "log10_high", "method", "seed");
    assertThat(line.get("status").asText()).isEqualTo("estimated");
    assertThat(line.get("log10").doubleValue()).isBetween(truth - 1e-3, truth + 1e-3);
    assertThat(truth)
        .isBetween(line.get("log10_low").doubleValue(), line.get("log10_high").doubleValue());
    assertThat(Run.of("count 3^8 --approximate --engine cooling --error 0.1").exits(0).out())
        .matches(
            "3\\^8: about 3\\.\\d+e3 triangle-free graphs \\(95% interval .* to .*, cooling"
                + " estimate\\)\n");
  }

  @Test
  void aQuickCountStaysExact() {
    assertThat(Run.of("count 3^8 90^100 --approximate --json").exits(0).column("count"))
        .containsExactly("3360", "0");
  }

  @Test
  void noEstimateIsATimeoutAndNotANo() {
    Run run = Run.of("count 20^100 --approximate --timeout 300ms --json").exits(3);
    assertThat(run.field("status")).isEqualTo("timeout");
    assertThat(run.field("reason")).contains("trusted");
  }

  @Test
  void exactWorkThatFailsNamesTheWayOut() {
    assertThat(Run.of("count 6^100").exits(2).err()).contains("--approximate");
    assertThat(Run.of("sample 6^100").exits(2).err()).contains("--approximate");
    assertThat(Run.of("count 6^40 --timeout 50ms").exits(3).out()).contains("--approximate");
    assertThat(Run.of("sample 6^40 --timeout 50ms").exits(3).err()).contains("--approximate");
  }

  @Test
  void aHeapThatTheOutputFillsIsNoReasonForThem() throws Exception {
    List<String> command = new ArrayList<>(Run.processCommand());
    command.add(1, "-Xmx48m");
    command.addAll(List.of("sample", "2^9000", "--format", "matrix", "--seed", "1"));
    Peers.Result result = Peers.execute("", command.toArray(String[]::new));
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.output()).contains("out of memory").doesNotContain("--approximate");
  }

  @Test
  void approximateSamplesSaySo() {
    Run run = Run.of("sample 7^600 --approximate --count 2 --steps 50000 --seed 1").exits(0);
    assertThat(run.err()).contains("Markov chain with 50,000 steps").doesNotContain("warning");
    assertThat(run.lines()).hasSize(2).allMatch(line -> line.startsWith(":"));
    assertThat(run.lines())
        .allSatisfy(
            line -> {
              Graph graph = Graph.parse(line);
              for (int v = 0; v < 600; v++) {
                int[] around = graph.neighbours(v);
                assertThat(around).hasSize(7);
                assertThat(
                        IntStream.of(around)
                            .anyMatch(a -> IntStream.of(around).anyMatch(b -> graph.hasEdge(a, b))))
                    .isFalse();
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "count 3^8 --error 1%,--approximate",
    "count 3^8 --engine cooling,--approximate",
    "count 3^8 --approximate --engine choco,sequential",
    "count 3^8 --approximate --unlabeled,--unlabeled",
    "count 3^8 --approximate --error 5,--error",
    "count 3^8 --approximate --error 0%,--error",
    "sample 3^8 --steps 5,--approximate",
    "sample 3^8 --approximate --steps 0,steps",
    "count 99000^100000 --clique-free 200,64",
    "count 99000^100000 --clique-free 200 --approximate,edges",
    "sample 99000^100000 --clique-free 200 --approximate,edges"
  })
  void refusesByName(String line, String cause) {
    Run run = Run.of(line).exits(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }
}
