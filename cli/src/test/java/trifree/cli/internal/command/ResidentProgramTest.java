package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;

/**
 * Programs that are started once. Each is a shell loop that knows the sequences of 1 to 3 degrees.
 */
class ResidentProgramTest {
  private static final String ANSWER =
      "case $d in 0|0,0|1,1|0,0,0|1,1,0|1,0,1|0,1,1|2,1,1|1,2,1|1,1,2) echo yes;; *) echo no;;"
          + " esac";
  private static final String AUDIT =
      "audit --resident --json --prints answer --max-order 3 --timeout ";

  @TempDir Path folder;

  private String loop(String before) {
    return "echo $$ >> " + folder + "/pids; while read d; do " + before + "; " + ANSWER + "; done";
  }

  private List<String> started() throws IOException {
    return Files.readAllLines(folder.resolve("pids"));
  }

  @AfterEach
  void noProcessIsLeftBehind() throws IOException {
    for (String pid : Files.exists(folder.resolve("pids")) ? started() : List.<String>of()) {
      assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(process -> process.info().command()))
          .isEmpty();
    }
  }

  @Test
  void aRightProgramIsStartedOnce() throws IOException {
    assertThat(Run.of(AUDIT + "10m", loop(":")).exits(0).field("exhaustive_to")).isEqualTo("3");
    assertThat(started()).hasSize(1);
    Run.of("compare 1,1 2,2,2 2,1,1 --prints answer --resident --external", loop(":")).exits(0);
    Run.of(
            "bench 1,1 2,2,2 --engines search --warmup 0 --repeats 3 --prints answer --resident"
                + " --external",
            loop(":"))
        .exits(0);
    assertThat(started()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "[ $d = 2,0,0 ] && echo oops >&2 && exit 7@crash@2,0^2@exit code 7: oops",
        "[ $d = 2,0,0 ] && exit@crash@2,0^2@without a reply to 2,0,0",
        "[ $d = 2,0,0 ] && echo no@garbage@2,0^2@out of step",
        "[ $d = 2,0,0 ] && continue@garbage@2,0^2@out of step",
        "[ $d = 2,0,0 ] && echo hello@garbage@2,0^2@hello",
        "[ $d = 2,2,0 ] && d=$old; [ $d = 1,1 ] && old=1,1; d=${d:-2,2,0}@wrong-answer@2^2,0@needs"
            + " the inputs before it"
      })
  void aFaultNamesItsCauseAndItsInput(String before, String kind, String input, String words) {
    JsonNode fault =
        Run.of(AUDIT + "24s --assumes sorted", loop(before)).exits(1).json().get(0).get("fault");
    assertThat(fault.get("message").asText()).contains(words);
    assertThat(fault.get("kind").asText()).isEqualTo(kind);
    assertThat(fault.get("sequence").asText()).isEqualTo(input);
  }

  @Test
  void aHangIsAStall() {
    Run run = Run.of(AUDIT + "15s --assumes sorted", loop("[ $d = 2,0,0 ] && sleep 600")).exits(3);
    assertThat(run.json().get(0).get("stalled")).hasToString("[\"2,0^2\"]");
  }

  @Test
  void aProgramThatDoesNotFlushIsToldSo() {
    assertThat(Run.of(AUDIT + "6s", loop(":") + " | tr a a").exits(2).err())
        .contains("flush", "1,1");
  }

  @Test
  void unknownIsNoFaultButIsNotCovered() {
    Run run = Run.of(AUDIT + "10m", loop("[ $d = 2,0,0 ] && echo Unknown && continue")).exits(0);
    assertThat(run.field("exhaustive_to")).isEqualTo("2");
    assertThat(run.json().get(0).get("not_covered").toString()).contains("2,0^2");
    Run.of(AUDIT + "10m", loop("echo unknown; continue")).exits(3);
    assertThat(
            Run.of("compare 1,1 --engines search --external", ": {}; echo unknown").exits(3).out())
        .contains("external gave up");
  }

  @Test
  void drawnPairsFollowAfterTabs() throws IOException {
    Path inputs = folder.resolve("inputs");
    Run.of(
            "audit --resident --prints answer --draw with-edges --max-order 5 --timeout 5s",
            "while IFS= read -r d; do echo \"$d\" >> " + inputs + "; echo unknown; done")
        .exits(3);
    assertThat(Files.readAllLines(inputs))
        .allMatch(line -> line.matches("[\\d,]+\t[-\\d,]*\t"))
        .anyMatch(line -> line.contains("-"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "one@echo 1-2@from 1",
        "one@echo True@--prints answer",
        "graphs@echo None@--prints one",
        "answer@echo A_@--prints one",
        "answer@echo 12@--prints count"
      })
  void aMistakeInTheCallGetsAHint(String prints, String script, String hint) {
    assertThat(Run.of("audit --replay 1,1 --prints " + prints, ": {}; " + script).exits(1).out())
        .contains(hint);
  }

  @Test
  void aSamplerWithACountIsStartedOnceForManyDraws() throws IOException {
    String three = ": {}; echo $$ >> " + folder + "/pids; printf '%s\\n' 0-1,2-3 0-2,1-3 ";
    String replay = "audit --json --prints sample --replay 1^4";
    Run biased = Run.of(replay, three + "| shuf -r -n {count}").exits(1);
    assertThat(biased.out()).contains("biased", "CK (0-3 1-2), has 0%");
    assertThat(started()).hasSizeLessThan(10);
    assertThat(Run.of(replay, ": {} {count}; echo 0-1,2-3").exits(1).out())
        .contains("should have come");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "audit --resident cat{}|has no {}",
        "audit --resident no-such-program|cannot start",
        "audit {} --prints sample --unlabeled|--unlabeled does not go with --prints sample",
        "audit {} --prints count --claims necessary|--claims necessary does not go with",
        "audit {} --order 2..4 --max-order 3|does not go with",
        "audit {} --order 2..21|limit of 20",
        "audit {} --min-order 9 --max-order 8|fewest vertices",
        "audit {} --threads 0|--threads takes",
        "compare 2^5 --prints sample --external {}|only audit takes",
        "bench 2^5 --prints sample --external {}|only audit takes",
        "compare 2^5 --spot 2 --prints one --external {}|--prints one does not go with --spot",
        "compare 2^5 --resident|--resident needs --external"
      })
  void badUsageIsRefusedByName(String line, String words) {
    assertThat(Run.of(line).exits(2).err()).contains(words);
  }

  @Test
  void anArgumentThatTheSystemWouldNotTakeIsRefusedByName() {
    String pairs =
        IntStream.range(0, 250)
            .boxed()
            .flatMap(u -> IntStream.range(250, 350).mapToObj(v -> u + "-" + v))
            .collect(Collectors.joining(","));
    assertThat(
            Run.of(
                    "audit --prints answer --replay 0^350 --without-edges " + pairs,
                    ": {} {without}; echo yes")
                .exits(2)
                .err())
        .contains("{without} would have");
  }

  /** A terminal signals the whole group, and so also the shell that ends a program's own. */
  @Test
  @Tag("slow")
  void ctrlCPrintsNoStackTrace() throws Exception {
    Peers.assume("setsid");
    List<String> command = new ArrayList<>(List.of("setsid", "env", "--default-signal=INT"));
    command.addAll(Run.processCommand());
    command.addAll(
        List.of("compare --order 9 --engines counter --prints answer --external".split(" ")));
    command.add(": {}; echo unknown");
    Path errors = folder.resolve("errors");
    for (int run = 0; run < 40; run++) {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      assertThat(process.getInputStream().readNBytes(500)).hasSize(500);
      Thread.sleep(run);
      Peers.run("", "sh", "-c", "kill -INT -" + process.pid());
      assertThat(process.waitFor()).isEqualTo(130);
      assertThat(errors).isEmptyFile();
    }
  }
}
