package trifree.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import trifree.cli.internal.launch.Run;
import trifree.core.Family;
import trifree.testdata.Peers;
import trifree.testdata.Tables;

class CompareCommandTest {
  static Element xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(UTF_8)))
        .getDocumentElement();
  }

  @ParameterizedTest
  @CsvSource({
    "8,triangle-free,triangle-free,labeled,871",
    "7,bipartite,triangle-free,labeled_bipartite,240",
    "7,all,all-graphs,labeled,240",
    "7,all --unlabeled,all-graphs,unlabeled,240",
    "7,triangle-free --connected,triangle-free,labeled_connected,240"
  })
  void agreesWithNautyOnAWholeOrder(
      int order, String family, String table, String column, int sequences) {
    Map<String, BigInteger> expected = Tables.counts(table, column);
    List<JsonNode> lines =
        Run.of("compare --json --order " + order + " --family " + family).exits(0).json();
    assertThat(lines).hasSize(sequences);
    for (JsonNode line : lines) {
      assertThat(line.get("status").asText()).isEqualTo("agree");
      assertThat(line.get("engines").findValuesAsText("count"))
          .hasSizeGreaterThan(2)
          .containsOnly(
              expected.getOrDefault(line.get("sequence").asText(), BigInteger.ZERO).toString());
    }
  }

  @Test
  @Tag("slow")
  void agreesOnOrder9AndOn2000RandomInputs() {
    agreesWithNautyOnAWholeOrder(9, "triangle-free", "triangle-free", "labeled", 3148);
    for (Family family : Family.values()) {
      assertThat(Run.of("compare --json --random 2000 --seed 1 --family " + family).exits(0).json())
          .hasSize(2000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--family triangle-free",
        "--family bipartite --connected",
        "--family all",
        "--clique-free 4",
        "--unlabeled",
        "--reduced --family all"
      })
  void randomInputsAreClean(String kind) {
    assertThat(
            Run.of(
                    "compare --json --random 60 --seed 5 --engines search,reference,choco,sat4j "
                        + kind)
                .exits(0)
                .column("status"))
        .hasSize(60)
        .containsOnly("agree");
  }

  private static Run external(String command, Object... more) {
    return Run.of(
        "compare 1,2,2,1 --engines search --json --timeout 1s",
        Stream.concat(Stream.of("--external", command), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "test {} = 1,2,2,1 && printf 'CY\\nCh\\n'@0@finished@agree",
        "test '{}' = \"{}\" && echo Ch@1@finished@lacks the graph CY",
        "echo Ch; echo broken {} >&2; exit 7@1@crashed@exit code 7: broken 1,2,2,1",
        "echo hello {}@1@invalid@line 1",
        "yes {}@1@invalid@garbage",
        "echo Ch; exit 127 # {}@1@crashed@exit code 127",
        "printf '0-1 1-2'; sleep 100 # {}@3@timeout@incomplete",
        "printf '0-1 1-2'; exit 9 # {}@1@crashed@exit code 9",
        "sleep 100 # {}@3@timeout@incomplete"
      })
  void anExternalProgramIsReportedForWhatItDid(
      String command, int exit, String status, String words) {
    Run run = external(command).exits(exit);
    assertThat(run.json().get(0).at("/engines/1/status").asText()).isEqualTo(status);
    assertThat(run.out()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no-such-program {}",
        "/dev/null {}",
        "no-such-program {} | cat",
        "cd . && ./no {}"
      })
  void aProgramThatCannotStartIsBadUsage(String command) {
    for (String inputs : List.of("3^4", "--random 5 --seed 1", "--order 3", "2^5 --reduced")) {
      Run run = Run.of("compare " + inputs + " --engines search --external", command).exits(2);
      assertThat(run.err()).contains("cannot start the command '" + command + "'");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void anInterruptGivesNoVerdict(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out");
    List<String> words = new ArrayList<>(Run.processCommand());
    words.addAll(List.of("compare --random 5 --seed 1 --engines search --external".split(" ")));
    // The JVM treats this signal as it does Ctrl-C, which a job in the background ignores.
    words.add("kill -TERM $PPID; sleep 100 # {}");
    Process process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(out.toFile()).start();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out).isEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "3^8@count@3360@0@3,360",
        "3^8@count@3,360@0@agree",
        "3^8 --unlabeled@count@2@0@agree",
        "3^8@count@3.36e+03@0@agree",
        "3^8@count@-3360@1@search has 3,360 graphs, but mine has -3,360 graphs",
        "3^8@count@33.6@1@a whole number was expected, not '33.6'",
        "3^8@count@1; echo 2@1@one line was expected",
        "3^8 --reduced@count@2@2@--prints count does not go with --reduced",
        "4^40@answer@Yes@0@some",
        "3^8 --unlabeled@answer@yes@0@some",
        "3^8@answer@no@1@mine says no, but search says yes",
        "4,3^6@answer@yes@1@search says no, but mine says yes",
        "4,3^6@answer@no@0@agree",
        "4,3^6@answer@@1@yes or no was expected, not an empty output",
        "3^8 --spot 1@answer@yes@2@does not go with --spot",
        "3^8@size@1@2@--prints takes graphs, count, answer"
      })
  void aProgramMayOnlyCountOrAnswer(
      String input, String prints, String output, int exit, String words) {
    Run run =
        Run.of(
                "compare " + input + " --engines search --name mine --external",
                "echo " + (output == null ? "" : output) + " # {}",
                "--prints",
                prints)
            .exits(exit);
    assertThat(run.out() + run.err()).contains(words);
  }

  @Test
  void eachProgramGetsTheNameAndTheOutputBeforeIt() {
    Run run =
        Run.of(
                "compare 1,1 --json --engines search --external",
                "echo A_ # {}",
                "--prints=count",
                "--name=two",
                "--external=echo 1 # {}",
                "--prints=answer",
                "--external=echo yes # {}")
            .exits(0);
    JsonNode engines = run.json().get(0).get("engines");
    assertThat(engines.findValuesAsText("name"))
        .containsExactly("search", "external", "two", "external3");
    assertThat(engines.get(3).get("answer").asText()).isEqualTo("yes");
    for (String misuse :
        List.of(
            "--external {} --name late",
            "--name a --name b --external {}",
            "--name choco --external {}",
            "--name external2 --external {} --external {}",
            "--prints count")) {
      assertThat(Run.of("compare 1,1 " + misuse).exits(2).err()).containsPattern("--(name|prints)");
    }
  }

  @Test
  void comparesAsManyVerticesAsTheSolversTake() {
    Run run = Run.of("compare 2^5,0^60,2 --json --engines search,choco,sat4j,counter").exits(0);
    assertThat(run.json().get(0).get("engines").findValuesAsText("count"))
        .containsExactly("60", "60", "60");
    Run.of("compare 0^200,1^4 --engines search --external", "echo 200-201 202-203 # {}").exits(1);
    assertThat(Run.of("compare 2^129").exits(2).err()).contains("128", "--spot");
    assertThat(Run.of("compare 2^65 --unlabeled").exits(2).err()).contains("64");
  }

  @Test
  void saysWhatItsTimesAndItsRandomInputsCover() {
    assertThat(Run.of("compare --random 30 --seed 1 --engines search,counter").exits(0).out())
        .containsPattern("The inputs had \\d to 9 vertices")
        .contains("single run", "trifree bench");
  }

  @Test
  void noProcessIsLeftBehind(@TempDir Path folder) throws Exception {
    Path pids = folder.resolve("pids");
    Peers.assume("setsid");
    String note = " sleep 100 & echo $! >> " + pids;
    external("(" + note + "); (setsid" + note + ");" + note + "; wait # {}").exits(3);
    assertThat(Files.readAllLines(pids)).hasSize(3);
    Thread.sleep(200);
    for (String pid : Files.readAllLines(pids)) {
      // A zombie that waits for init has no command.
      assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(process -> process.info().command()))
          .isEmpty();
    }
  }

  @Test
  void reportsKeepUsersTextAsText(@TempDir Path folder) throws Exception {
    external(
            "printf '<script>&\"\\001' # {}",
            "--junit",
            folder.resolve("r.xml"),
            "--html",
            folder.resolve("r.html"))
        .exits(1);
    Element suite = xml(Files.readString(folder.resolve("r.xml")));
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getTextContent()).contains("<script>&\"");
    assertThat(Files.readString(folder.resolve("r.html")))
        .containsOnlyOnce("<script>")
        .contains("DISAGREE")
        .doesNotContainPattern("(?<!xmlns=')http");
  }

  @Test
  void aRandomDisagreementIsShrunkAndReplays() {
    Run run =
        Run.of("compare --random 50 --seed 3 --engines search --json --external", "true '{}'")
            .exits(1);
    JsonNode last = run.json().get(run.json().size() - 1);
    assertThat(last.get("sequence").asText()).isEqualTo("0");
    assertThat(last.get("replay").asText())
        .isEqualTo("trifree compare 0 --engines search --external 'true '\\''{}'\\'''");
  }

  @Test
  void aSheetStopsAt100GraphsAndSaysSo() throws Exception {
    Run run = Run.of("list 3^8 --format svg").exits(0);
    assertThat(xml(run.out()).getElementsByTagName("circle").getLength()).isEqualTo(800);
    assertThat(run.err()).contains("first 100");
    assertThat(
            xml(Run.of("sample 3^8 --seed 1 --count 200 --limit 120 --format svg").out())
                .getElementsByTagName("svg")
                .getLength())
        .isEqualTo(120);
    assertThat(
            xml(Run.of("decide 2^5 3^3 --format svg").out())
                .getElementsByTagName("line")
                .getLength())
        .isEqualTo(5);
  }

  @Test
  void theBenchShowsATimeoutAsABound(@TempDir Path folder) throws IOException {
    Run run =
        Run.of(
                "bench 3^14 2^5 --engines search,choco --timeout 300ms --repeats 2 --json --html",
                folder.resolve("b.html"))
            .exits(0);
    assertThat(run.column("answer"))
        .containsExactly("null", "null", "yes", "yes", "12", "12", "yes", "yes");
    assertThat(run.json().get(0).get("median_seconds").isNull()).isTrue();
    assertThat(run.json().get(0).get("at_least_seconds").asDouble()).isPositive();
    assertThat(run.json().get(4).get("ratio_to_search").asDouble()).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("b.html"))).contains("cactus plot", "2 of 8");
  }
}
