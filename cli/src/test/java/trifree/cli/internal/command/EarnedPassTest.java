package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine;
import trifree.cli.internal.launch.Main;
import trifree.cli.internal.launch.Run;

/** A run is green only if it checked something, and its report is green only if the run is. */
class EarnedPassTest {
  @TempDir Path folder;

  private Element report() throws Exception {
    return CompareCommandTest.xml(Files.readString(folder.resolve("r.xml")));
  }

  private static List<String> attributes(Element suite, String tag, String name) {
    NodeList nodes = suite.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> ((Element) nodes.item(i)).getAttribute(name))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--random 0", "--order 1", "--file -"})
  void aComparisonOfNothingIsRefused(String options) {
    assertThat(Run.withInput("# no sequence\n", "compare " + options).exits(2).out()).isEmpty();
  }

  @Test
  void oneEngineDoesNotAgree() throws Exception {
    assertThat(
            Run.of("compare 2^5 --engines search --json --junit", folder.resolve("r.xml"))
                .exits(0)
                .field("status"))
        .isEqualTo("not-compared");
    assertThat(report().getAttribute("skipped")).isEqualTo("1");
    assertThat(Run.of("compare --order 3 --engines search --json").column("status"))
        .containsOnly("not-compared");
    assertThat(Run.of("compare 2^5 --engines search --unlabeled --json").field("status"))
        .isEqualTo("agree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "census 17 --timeout 50ms|3|unfinished|out of time",
        "census 99|2|bad-input|99",
        "census 5 --threads many|2|bad-input|many",
        "census 5 --bogus|2|bad-input|--bogus",
        "compare 2^5 3x10 --engines search,counter|2|bad-input|3x10",
        "compare 4^24 --engines search,counter --timeout 50ms|3|unfinished|out of time",
        "compare --random 0|2|bad-input|--random",
        "verify 2^5 no-such-file|2|bad-input|no-such-file",
        "verify 2^5|1|check-failed|missing"
      })
  void theReportShowsEveryExitButZero(String line, int exit, String type, String words)
      throws Exception {
    Run.of("census 4 --junit", folder.resolve("r.xml")).exits(0);
    assertThat(attributes(report(), "error", "type")).isEmpty();
    Run.of(line + " --junit", folder.resolve("r.xml")).exits(exit);
    assertThat(attributes(report(), exit == 1 ? "failure" : "error", "type")).containsExactly(type);
    assertThat(report().getTextContent()).contains(words);
  }

  @Test
  void aKilledRunLeavesNoGreenReport() throws Exception {
    Path file = folder.resolve("r.xml");
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Run.processCommand().stream(),
                        Stream.of("compare", "--file", "-", "--junit", file.toString()))
                    .toList())
            .start();
    while (process.isAlive() && !Files.exists(file)) {
      Thread.sleep(10);
    }
    process.destroyForcibly().waitFor();
    assertThat(report().getAttribute("errors")).isEqualTo("1");
  }

  @Test
  void casesHaveUniqueNames() throws Exception {
    Run.withInput(
            "2^5\n2^5\n3x1\n3x1\n",
            "compare --file - --engines search,counter --junit",
            folder.resolve("r.xml"))
        .exits(2);
    assertThat(attributes(report(), "testcase", "name")).hasSize(4).doesNotHaveDuplicates();
    assertThat(report().getTextContent()).contains("line 3", "line 4");
  }

  @Test
  void everyOptionTakesItsValueAfterAnEqualsSign() {
    assertThat(
            Run.of("count 2^6 --threads=1 --family=all --timeout=1m --json")
                .exits(0)
                .field("count"))
        .isEqualTo("70");
    assertThat(Run.of("count d=(2,2,2,2) --json").exits(0).field("count")).isEqualTo("3");
    assertThat(Run.of("count --help").out()).contains("--threads K");
    assertThat(Main.commandLine().getSubcommands().values())
        .extracting(CommandLine::getSeparator)
        .containsOnly("=");
  }
}
