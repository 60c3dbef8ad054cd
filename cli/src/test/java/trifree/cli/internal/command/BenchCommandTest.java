package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;

class BenchCommandTest {
  private static final String QUICK = " --engines search --warmup 0 --repeats 2";

  @TempDir Path folder;

  /** A command that prints the 12 pentagons. */
  private String pentagons() throws IOException {
    return ": {}; cat '"
        + Files.writeString(folder.resolve("graphs"), Run.of("list 2^5").out())
        + "'";
  }

  @Test
  void aProgramThatDropsAGraphGetsNoTime() throws IOException {
    Run run =
        Run.of(
                "bench 2^5 --json" + QUICK + " --name mine --external",
                pentagons(),
                "--external",
                pentagons() + " | sed 1d")
            .exits(1);
    assertThat(run.column("engine")).containsExactly("search", "mine", "external2");
    assertThat(run.column("status")).containsExactly("finished", "finished", "wrong");
    assertThat(run.column("checked")).containsExactly("true", "true", "false");
    assertThat(run.column("nodes")).containsOnly("null");
    assertThat(run.json().get(1).get("launch_seconds").asDouble()).isPositive();
    JsonNode wrong = run.json().get(2);
    for (String field : "median_seconds at_least_seconds ratio ratio_to_search answer".split(" ")) {
      assertThat(wrong.get(field).isNull()).as(field).isTrue();
    }
    assertThat(run.err()).contains("external2 gets no time", "11 graphs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--prints count|echo 12|count|finished",
        "--prints count|echo 13|count|wrong",
        "--prints count --task decide|echo 5|decide|finished",
        "--prints count --unlabeled|echo 1|count|finished",
        "--prints count --unlabeled|echo 12|count|wrong",
        "--prints answer|echo yes|decide|finished",
        "--prints answer|echo no|decide|wrong",
        "--prints answer|echo yes; exit 5|decide|wrong",
        "--task decide|echo Dhc; sleep 600|decide|finished",
        "--task decide|echo D~{|decide|wrong",
        "--task decide|true|decide|wrong",
        "--task count|for i in 1 2 3 4 5 6 7 8 9 10 11 12; do echo Dhc; done|count|wrong",
        "--unlabeled|echo Dhc|enumerate|finished",
        "--unlabeled|echo Dhc; echo DqK|enumerate|wrong",
        "--task enumerate|yes garbage|enumerate|wrong"
      })
  void eachKindOfAnswerIsChecked(String options, String command, String task, String status) {
    Run run =
        Run.of("bench 2^5 --json" + QUICK + " " + options + " --external", ": {}; " + command)
            .exits(status.equals("wrong") ? 1 : 0);
    assertThat(run.column("task")).containsOnly(task);
    assertThat(run.column("status")).containsExactly("finished", status);
  }

  @Test
  void aSlowProgramGetsALowerBoundAndTwiceTheLimitAsItsScore() {
    JsonNode row =
        Run.of("bench 2^5 --json --timeout 100ms" + QUICK + " --external", ": {}; sleep 600")
            .exits(0)
            .json()
            .get(1);
    assertThat(row.get("status").asText()).isEqualTo("timeout");
    assertThat(row.get("steady").asBoolean()).isFalse();
    assertThat(row.get("par2_seconds").asDouble()).isEqualTo(0.2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cadical",
        "minisat",
        "cryptominisat5",
        "picosat",
        "clasp {opb}",
        "minizinc --solver gecode {minizinc}"
      })
  void aRealSolverIsTimedOnAYesAndANo(String command) {
    String program = command.split(" ")[0];
    Peers.assume(program);
    Run run =
        Run.of("bench 2^5 4,3^6 --json --engines search --warmup 0 --repeats 1 --solver", command)
            .exits(0);
    assertThat(run.column("engine")).containsExactly("search", program, "search", program);
    assertThat(run.column("answer")).containsExactly("yes", "yes", "no", "no");
    assertThat(run.column("checked")).containsOnly("true");
  }

  @Test
  void aSolversWordIsChecked() {
    Run run =
        Run.of(
                "bench 2^5 --json" + QUICK,
                "--solver",
                "echo s UNSATISFIABLE #",
                "--solver",
                "echo s SATISFIABLE #",
                "--name",
                "tired",
                "--solver",
                "echo s UNKNOWN #")
            .exits(1);
    assertThat(run.column("engine")).containsExactly("search", "echo", "echo-2", "tired");
    assertThat(run.column("status")).containsExactly("finished", "wrong", "finished", "timeout");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2^5 --task enumerate --solver true|--task enumerate does not go with the engine true",
        "2^5 --task count --prints answer --external true{}|--task count does not go with",
        "2^5 --solver no-such-solver|no such program",
        "2^5 --external ./no-such-program{}|cannot start",
        "2^5 --name mine|must come before",
        "2^5 --order 4|--order does not go with",
        "2^5 --unlabeled --with-edges 0-1|--with-edges does not go with --unlabeled"
      })
  void badUsageIsRefusedByName(String options, String words) {
    assertThat(Run.of("bench " + options + QUICK).exits(2).err()).contains(words);
  }

  @Test
  void manyInputsGetScoresAndPlots() throws IOException {
    Path plots = folder.resolve("plots");
    Path page = folder.resolve("page.html");
    Run run =
        Run.of(
                "bench --order 3 --task count --engines search,counter,choco --warmup 0 --repeats 1"
                    + " --svg",
                plots,
                "--html",
                page)
            .exits(0);
    assertThat(run.out())
        .contains("too unsteady to compare: 6 of 6")
        .containsPattern("choco +count +2 +2 +0 +[\\d.]+ m?s");
    assertThat(plots.toFile().list())
        .containsExactlyInAnyOrder(
            "count-growth.svg",
            "count-times.svg",
            "count-cactus.svg",
            "count-search-vs-counter.svg",
            "count-search-vs-choco.svg",
            "count-counter-vs-choco.svg");
    assertThat(Files.readString(page))
        .contains(
            "PAR-2", "counter against choco", Files.readString(plots.resolve("count-cactus.svg")));
  }
}
