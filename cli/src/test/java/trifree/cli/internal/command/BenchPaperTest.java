package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;
import trifree.testdata.Tables;

/** What {@code bench} keeps of a run, and makes of it again. */
class BenchPaperTest {
  private static final String QUICK = " --engines search --warmup 0 --repeats 2";

  @TempDir Path folder;

  private Run withFiles(String name, String line, Object... more) {
    Path own = folder.resolve(name);
    List<Object> arguments = new ArrayList<>(List.of(more));
    arguments.addAll(List.of("--svg", own, "--html", own + ".html", "--latex", own + ".tex"));
    return Run.of(line, arguments.toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--csv"})
  void savedRowsGiveTheSameFilesByteForByte(String form) throws IOException {
    String line =
        "bench 2^5 2^6 3^6 --engines choco,search --warmup 0 --repeats 2 --prints count --name =1 ";
    Run fresh = withFiles("fresh", line + form + " --external", "echo 12 # {}").exits(1);
    Path rows = Files.writeString(folder.resolve("rows"), fresh.out());
    Run again = withFiles("again", "bench " + form + " --from", rows).exits(1);
    assertThat(again).isEqualTo(fresh);
    List<String> plots = List.of(folder.resolve("fresh").toFile().list());
    assertThat(plots).hasSize(6).contains("count-growth.svg");
    for (String file : plots) {
      assertThat(folder.resolve("again/" + file))
          .hasSameBinaryContentAs(folder.resolve("fresh/" + file));
    }
    for (String ending : List.of(".html", ".tex")) {
      assertThat(folder.resolve("again" + ending))
          .hasSameBinaryContentAs(folder.resolve("fresh" + ending));
    }
  }

  @Test
  void examplesOfTheGuideAreWhatTheirRowsGive() {
    withFiles("table", "bench --from ../docs/timing/table.csv").exits(0);
    withFiles("growth", "bench --from ../docs/timing/growth.csv").exits(0);
    assertThat(folder.resolve("table.tex"))
        .hasSameBinaryContentAs(Path.of("../docs/timing/table.tex"));
    assertThat(folder.resolve("growth/count-growth.svg"))
        .hasSameBinaryContentAs(Path.of("../docs/timing/growth.svg"));
  }

  @Test
  void savedRowsAreMergedAndSelected() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), Tables.text("bench-0.csv"));
    Run merged =
        Run.withInput(
                Tables.text("bench-1.jsonl"),
                "bench --task count --engines paper,reference --from",
                old,
                "-")
            .exits(0);
    assertThat(merged.out())
        .contains("vs paper", "paper ran as: ./paper {}")
        .containsPattern("count +graphs +paper +reference\n")
        .containsPattern("\n2\\^6 +60 +- +[\\d.]+ ms\n")
        .containsPattern("\n3\\^14 +\\? +not run +not run\n");
    assertThat(merged.err()).contains("warning: 'reference' has several rows");
  }

  @Test
  void mergedAnswersThatDifferFailTheRun() {
    String rows =
        Tables.text("bench-1.jsonl").replaceFirst("\"answer\":\"10\"", "\"answer\":\"11\"");
    assertThat(Run.withInput(rows, "bench --from -").exits(1).err())
        .contains("count 3^6: the engines disagree");
  }

  @ParameterizedTest
  @CsvSource({
    "--from - --repeats 3, --repeats does not go with --from",
    "--from - --timeout 3s, --timeout does not go with --from",
    "--from - --family all, --family does not go with --from",
    "--from - --external x{}, --external does not go with --from",
    "2^5 --from -, --from does not go with a sequence",
    "--from - --engines nobody, no row is of the engine 'nobody'",
    "--from - --task decide, no row is of the task decide",
    "--from pom.xml, pom.xml: line 1:"
  })
  void whatSavedRowsCannotGiveIsRefused(String options, String cause) {
    Run run = Run.withInput(Tables.text("bench-1.csv"), "bench " + options).exits(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void twoTimeoutsInARowEndAnEnginesRunsOnThatFamilyAlone() {
    String hangs = " --task decide --timeout 50ms --json --prints answer --name slow" + QUICK;
    Run typed =
        Run.of("bench 2^5 2^6 3^6 2^7 2^8 2^4" + hangs + " --external", "sleep 60 # {}").exits(0);
    assertThat(statuses(typed))
        .containsExactly("timeout", "timeout", "timeout", "not-run", "not-run", "timeout");
    Run file =
        Run.withInput("2^5\n2^6\n2^7\n", "bench --file -" + hangs + " --external", "sleep 60 # {}")
            .exits(0);
    assertThat(statuses(file)).containsExactly("timeout", "timeout", "timeout");
  }

  private static List<String> statuses(Run run) {
    return run.json().stream()
        .filter(row -> row.get("engine").asText().equals("slow"))
        .map(row -> row.get("status").asText())
        .toList();
  }

  /** Other tests' children may add to a program's processor time, but cannot take from it. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void rowSaysWhatWasRun() {
    String busy = ": {}; i=0; while [ $i -lt 100000 ]; do i=$((i+1)); done; echo 12";
    List<JsonNode> rows =
        Run.of("bench 2^5 --json --timeout 90s --prints count" + QUICK + " --external", busy)
            .exits(0)
            .json();
    assertThat(rows.get(0).get("cpu_seconds").asDouble()).isPositive();
    assertThat(rows.get(0).get("command").isNull()).isTrue();
    assertThat(rows.get(1).get("cpu_seconds").asDouble()).isGreaterThan(0.02);
    assertThat(rows.get(1).get("command").asText()).isEqualTo(busy);
    assertThat(rows.get(1).get("version").isNull()).isTrue();
    assertThat(rows)
        .allMatch(
            row -> row.get("order").asInt() == 5 && row.get("timeout_seconds").asDouble() == 90);
  }

  /** The program is hardly more than its shell. A busy machine gets several tries to show that. */
  @Test
  void startOfTheShellIsTakenOff() {
    String bench =
        "bench 2^5 --json --engines search --warmup 0 --repeats 15 --prints count --external";
    assertThat(
            Stream.generate(() -> Run.of(bench, "echo 12 # {}").exits(0).json().get(1))
                .limit(5)
                .anyMatch(
                    row ->
                        row.get("median_seconds").asDouble()
                            < row.get("launch_seconds").asDouble()))
        .isTrue();
  }

  @Test
  void solverGivesItsOwnVersion() throws Exception {
    Peers.assume("cadical");
    assertThat(
            Run.of("bench 2^5 --json" + QUICK + " --solver cadical")
                .exits(0)
                .column("version")
                .get(1))
        .contains(Peers.run("", "cadical", "--version").strip());
  }

  @Test
  void programOnSeveralCoresIsNoted() {
    String rows = Tables.text("bench-1.jsonl");
    assertThat(Run.withInput(rows, "bench --from -").out())
        .doesNotContain("several cores", "more cores");
    assertThat(
            Run.withInput(
                    rows.replace("\"cpu_seconds\":0.05,", "\"cpu_seconds\":0.5,"), "bench --from -")
                .out())
        .contains("several cores", "paper used more cores");
  }

  @Test
  void programThatCountsToDecideIsMarkedEverywhereAndGetsNoRatio() {
    Run run =
        withFiles(
                "a",
                "bench 2^5 --task decide --json --prints count" + QUICK + " --external",
                "echo 12 # {}")
            .exits(0);
    assertThat(run.column("counts_to_decide")).containsExactly("false", "true");
    assertThat(run.column("ratio")).containsExactly("1", "null");
    String mark = "external counts all graphs";
    assertThat(Run.withInput(run.out(), "bench --from -").out()).contains(mark, "counts to decide");
    for (String file :
        "a.html a.tex a/decide-growth.svg a/decide-cactus.svg a/decide-times.svg".split(" ")) {
      assertThat(folder.resolve(file)).content().contains(mark);
    }
  }
}
