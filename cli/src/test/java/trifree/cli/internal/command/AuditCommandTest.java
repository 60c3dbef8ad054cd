package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;

/** Audits real programs, most of them from the zoo in {@code bench/zoo.c}. */
class AuditCommandTest {
  @TempDir static Path built;

  @BeforeAll
  static void buildTheZoo() throws Exception {
    Peers.assume("gcc");
    assertThat(Peers.run("", "gcc", "-O1", "../bench/zoo.c", "-o", built + "/zoo")).isEmpty();
  }

  private static String zoo(String slip, String prints) {
    return built + "/zoo " + slip + " " + prints + " {}";
  }

  /** Runs a printed command, whose third word is the program in quotes. */
  private static Run replay(String line) {
    String[] parts = line.split("'", 3);
    assertThat(parts[0]).isEqualTo("trifree audit ");
    return Run.of("audit --json" + parts[2], parts[1]);
  }

  private static JsonNode caught(String slip, String prints, String options) {
    JsonNode found =
        Run.of("audit --json --prints " + prints + options, zoo(slip, prints))
            .exits(1)
            .json()
            .get(0);
    assertThat(found.get("status").asText()).isEqualTo("failed");
    JsonNode again = replay(found.get("replay").asText()).exits(1).json().get(0);
    assertThat(again.at("/fault/sequence")).isEqualTo(found.at("/fault/sequence"));
    assertThat(again.at("/fault/kind")).isEqualTo(found.at("/fault/kind"));
    return found.get("fault");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sorts_input|graphs|wrong-graph|1,2,1|--assumes sorted.",
        "odd_sum_crash|count|crash|1|exit code 1: not graphical",
        "stops_at_zero|answer|wrong-answer|1,0,1|this graph is a realization"
      })
  void shrinksAFaultAndReplaysIt(
      String slip, String prints, String kind, String sequence, String words) {
    JsonNode fault = caught(slip, prints, " --timeout 10m");
    assertThat(fault.get("kind").asText()).isEqualTo(kind);
    assertThat(fault.get("sequence").asText()).isEqualTo(sequence);
    assertThat(fault.get("message").asText()).contains(words);
  }

  static Stream<String> slips() throws Exception {
    return Peers.run("", built + "/zoo").lines();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("slips")
  void catchesEverySlipInEachOutputThatShowsIt(String line) {
    List<String> words = List.of(line.split(" "));
    words.stream().skip(1).forEach(prints -> caught(words.get(0), prints, ""));
  }

  static Stream<String> pythonPrograms() throws Exception {
    Peers.assume("python3");
    return Peers.run("", "python3", "../bench/zoo.py").lines();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pythonPrograms")
  void passesJustTheRightDecidersConstructorsAndSamplers(String line) {
    String[] words = line.split(" ");
    Run.of(
            "audit --resident --family all --timeout 2m --prints " + words[1],
            "python3 ../bench/zoo.py " + words[0])
        .exits(words[2].equals("right") ? 0 : words[0].startsWith("hangs") ? 3 : 1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"graphs", "count", "answer"})
  void passesThePapersAlgorithm(String prints) {
    Run run = Run.of("audit --json --timeout 20s --prints " + prints, zoo("none", prints)).exits(0);
    assertThat(run.field("listed_to")).asInt().isGreaterThan(64);
  }

  @Test
  void aPassSaysWhatItCoveredAndWhatNot(@TempDir Path folder) throws Exception {
    Run run =
        Run.of(
                "audit --ordered --max-order 4 --assumes zero-free,sorted --junit "
                    + folder
                    + "/r.xml",
                zoo("sorts_input", "graphs"))
            .exits(0);
    assertThat(run.out())
        .contains("PASSED", "up to 4 vertices", "more than 4 vertices")
        .contains("input that is not sorted or not zero-free");
    Element suite = CompareCommandTest.xml(Files.readString(folder.resolve("r.xml")));
    assertThat(suite.getAttribute("failures") + suite.getAttribute("errors")).isEqualTo("00");
  }

  @Test
  void reportsKeepTheProgramsTextAsText(@TempDir Path folder) throws Exception {
    Run.of(
            "audit --junit " + folder + "/r.xml --html " + folder + "/r.html",
            "echo '<script>&' # {}")
        .exits(1);
    Element suite = CompareCommandTest.xml(Files.readString(folder.resolve("r.xml")));
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getTextContent()).contains("<script>&", "--replay");
    assertThat(Files.readString(folder.resolve("r.html")))
        .containsOnlyOnce("<script>")
        .contains("FAILED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "yes A_@10m@1@repeated-graph",
        "yes nonsense@10m@1@garbage",
        "printf 0-; sleep 100@300ms@3@inconclusive",
        "yes \"\"@300ms@3@inconclusive",
        "yes >&2@300ms@3@inconclusive"
      })
  void stopsAProgramThatHangsOrFloods(
      String command, String time, int exit, String word, @TempDir Path folder) throws Exception {
    Path pids = Files.createFile(folder.resolve("pids"));
    String forking = "(sleep 100 & echo $! >> " + pids + "); " + command + " # {}";
    assertThat(Run.of("audit --json --timeout " + time, forking).exits(exit).out()).contains(word);
    for (String pid : Files.readAllLines(pids)) {
      // A zombie that waits for init has no command.
      assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(process -> process.info().command()))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no-such-program{}|cannot start the command",
        "true|has no {}",
        "true {}|one command, in quotes",
        "{} --assumes small|--assumes takes sorted, zero-free, graphical",
        "{} --max-order 1|2 or more vertices",
        "{} --prints count --ordered|--ordered does not go with --prints count",
        "{} --prints answer --format edges|--format does not go with --prints answer",
        "{} --prints count --reduced|--reduced does not go with --prints count",
        "{} --replay 2^5 --seed 2|--seed does not go with --replay",
        "{} --unlabeled --draw with-edges|do not go with unlabeled",
        "{} --with-edges 0-1|has no {with}",
        "{} --draw with-edges|has no {with}"
      })
  void refusesBadUsageByName(String words, String message) {
    assertThat(Run.of("audit " + words).exits(2).err()).contains(message);
  }
}
