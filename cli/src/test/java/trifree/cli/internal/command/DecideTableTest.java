package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.bench.Bench;
import trifree.compare.decide.Decider;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Query;

class DecideTableTest {
  private static final String HEADER = "sequence,order,answer,rule,witness";

  @Test
  void printsTheShortestFirstAndTheTallyApart() {
    Run run = Run.of("decide --order 1..3 --csv").exits(0);
    assertThat(run.lines())
        .containsExactly(HEADER, "1^2,2,yes,,A_", "2^3,3,no,mantel,", "\"2,1^2\",3,yes,,Bo");
    assertThat(run.err()).isEqualTo("3 sequences: 2 yes, 1 no, 0 unknown\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --girth 5", " --clique-free 4 --connected", " --with-edges 0-1"})
  void theColumnsAreTheFieldsOfTheJson(String kind) {
    List<String> expected = new ArrayList<>(List.of(HEADER));
    for (JsonNode row : Run.of("decide --order 7 --json" + kind).exits(0).json()) {
      String sequence = row.get("sequence").asText();
      expected.add(
          String.join(
              ",",
              sequence.contains(",") ? '"' + sequence + '"' : sequence,
              "7",
              row.get("answer").asText(),
              row.path("rule").asText(),
              row.path("witness").asText()));
    }
    assertThat(Run.of("decide --order 7 --csv" + kind).exits(0).lines())
        .hasSize(241)
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--order 2..8",
        "--order 2",
        "--order 2..7 --only yes",
        "--order 7 --only no",
        "1 0 2 3",
        "0^2 3^70 1,2,1",
        "2,1/1^3 2^2/3,1"
      })
  void readsBackWithFile(String input) {
    String table = Run.of("decide --csv " + input).exits(0).out();
    assertThat(Run.withInput(table, "decide --csv --file -").exits(0).out()).isEqualTo(table);
  }

  /** With --stats each sequence is decided on its own, and not as a row of the shared table. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " --json",
        " --csv",
        " --format dot",
        " --only no",
        " --only yes",
        " --memory 64k"
      })
  void bothWaysThroughALengthPrintTheSame(String form) {
    assertThat(Run.of("decide --order 2..7 --threads 3" + form).exits(0).out())
        .isEqualTo(Run.of("decide --order 2..7 --stats" + form).exits(0).out());
  }

  @ParameterizedTest
  @CsvSource({"yes,18", "no,53", "unknown,0"})
  void onlyKeepsTheWholeTally(String answer, int rows) {
    Run run = Run.of("decide --order 6 --csv --only " + answer).exits(0);
    assertThat(run.lines()).startsWith(HEADER).hasSize(1 + rows);
    assertThat(run.lines().subList(1, 1 + rows)).allMatch(row -> row.contains("," + answer + ","));
    assertThat(run.err()).contains("71 sequences: 18 yes, 53 no, 0 unknown");
  }

  @Test
  void onlyFiltersGivenSequencesToo() {
    assertThat(Run.of("decide 2^3 2^4 4,3^6 --only no --json").exits(0).column("sequence"))
        .containsExactly("2^3", "4,3^6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --stats"})
  void anUnknownThatIsNotShownStillSetsTheExitCode(String more) {
    Run run = Run.of("decide --order 7 --clique-free 4 --timeout 0.000001ms --only no" + more);
    assertThat(run.exits(3).out()).doesNotContain(": unknown", " 0 unknown");
  }

  @ParameterizedTest
  @CsvSource({
    "--order 4 --csv --json,--json does not go with --csv",
    "--order 4 --csv --format edges,--format does not go with --csv",
    "--order 4 --csv --argument,--argument does not go with --csv",
    "--order 4 --only yes --argument,--argument does not go with --only yes",
    "--order 4 --only maybe --csv,--only",
    "--order 4 --csv 2^4,--order does not go with a sequence",
    "--order 4..21 --csv,20"
  })
  void refusesBeforeItPrints(String options, String words) {
    Run run = Run.of("decide " + options).exits(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words);
  }

  @Test
  void theHelpOfProbeSaysWhatItsTimeoutCovers() {
    assertThat(Run.of("help probe").exits(0).out())
        .contains("The limit for the whole run")
        .doesNotContain("each sequence and engine");
    assertThat(Run.of("probe 20 --timeout 200ms").exits(3).err()).contains("out of time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "echo garbage"})
  void aFailedSolverIsUnknownToAJavaCaller(String solver) {
    assertThat(Decider.decide(Query.of("2^4"), Bench.solver(solver), Budget.standard()))
        .isInstanceOf(Decision.Unknown.class);
  }

  @Test
  void aSolversModelGoesWhereTmpdirSays(@TempDir Path folder) throws Exception {
    List<String> command = new ArrayList<>(Run.processCommand());
    String solver = "echo {dimacs} >\"$TMPDIR/note\"";
    command.addAll(List.of("decide", "2^3", "--proof", folder.toString(), "--solver", solver));
    ProcessBuilder trifree = new ProcessBuilder(command).redirectErrorStream(true);
    trifree.environment().put("TMPDIR", folder.toString());
    assertThat(trifree.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("note"))).startsWith(folder + "/trifree-solver");
  }
}
