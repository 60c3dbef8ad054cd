package trifree.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

/** {@code --names} and {@code --format alist}. */
class NamesTest {
  /** A star, which is the only graph with its degrees. */
  private static final String STAR =
      "source,target\nhub,\"=SUM(1,2)\"\nhub,\"<b> \"\"&\\\"\nhub,Zoë\n";

  private static final List<String> NAMES = List.of("hub", "=SUM(1,2)", "<b> \"&\\", "Zoë");

  private static Run named(String command, String format) {
    return Run.withInput(STAR, command + " --file - --names --format " + format).exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample --seed 1", "list", "list --engine reference", "decide"})
  void namesStayTextInEachFormat(String command) throws Exception {
    assertThat(named(command, "edges").out())
        .endsWith("hub-\"=SUM(1,2)\" hub-\"<b> \\\"&\\\\\" hub-Zoë\n");
    JsonNode json = named(command, "json").json().get(0);
    assertThat(json.findValue("names")).map(JsonNode::asText).isEqualTo(NAMES);
    assertThat(json.findValue("edges"))
        .map(edge -> edge.get(1).asText())
        .isEqualTo(NAMES.subList(1, 4));
    assertThat(named(command, "dot").out()).contains("  \"hub\" -- \"<b> \\\"&\\\\\";\n");
    assertThat(named(command, "matrix").out())
        .contains(",hub,\"'=SUM(1,2)\",\"<b> \"\"&\\\",Zoë\nhub,0,1,1,1\n");
    byte[] svg = named(command, "svg").out().getBytes(StandardCharsets.UTF_8);
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent())
        .contains(NAMES);
  }

  @Test
  void aMatrixWithNamesReadsBack() {
    String matrix = named("sample --seed 1", "matrix").out();
    assertThat(
            Run.withInput(matrix, "sample --seed 1 --file - --names --format matrix")
                .exits(0)
                .out())
        .isEqualTo(matrix);
  }

  @Test
  void twoSidesMayShareAName() {
    assertThat(
            Run.withInput(
                    "1 1\n1 2\n",
                    "sample --seed 1 --file - --read-as two-mode --names --format dot")
                .out())
        .contains("0 [label=\"1\"]; 1 [label=\"1\"]; 2 [label=\"2\"];", "0 -- 1;");
  }

  @ParameterizedTest
  @CsvSource({
    "sample 2^4 --names,no names",
    "sample --file - --names --format graph6,does not go with",
    "list --file - --names --unlabeled,does not go with",
    "list 2^4 --format alist,two sides",
    "decide 2^4 --format alist,two sides",
    "decide 2^4 --names,no names"
  })
  void whatCannotBeWrittenIsRefused(String command, String cause) {
    Run run = Run.withInput(STAR, command).exits(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anAlistHasItsColumnsFirstAndIsPadded() {
    assertThat(Run.of("list --format alist", "3,1 / 2,1,1").exits(0).out())
        .isEqualTo("3 2\n2 3\n2 1 1\n3 1\n1 2\n1 0\n1 0\n1 2 3\n1 0 0\n\n");
    String all = Run.of("list --format alist", "2,1,1,0 / 2,1,1").exits(0).out();
    assertThat(Run.withInput(all, "count --file - --json").exits(0).column("sequence"))
        .hasSize(5)
        .containsOnly("2,1^2,0 / 2,1^2");
  }
}
