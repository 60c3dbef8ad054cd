package trifree.compare.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.model.internal.door.Formula;
import trifree.testdata.Peers;

class OutsideSolverTest {
  private final List<String> warnings = new ArrayList<>();

  private static OutsideSolver start(String command, Query query, List<String> warnings) {
    return new OutsideSolver(
        command,
        query,
        new Formula(query, Deadline.never()),
        false,
        Deadline.never(),
        warnings::add);
  }

  private Optional<Decision> run(String command, String sequence) {
    OutsideSolver solver = start(command, Query.of(sequence), warnings);
    try {
      return solver.await(Deadline.never());
    } finally {
      solver.stop();
    }
  }

  @Test
  void readsBothAnswersOfCadical() {
    Peers.assume("cadical");
    assertThat(run("cadical", "3^8")).containsInstanceOf(Decision.Yes.class);
    assertThat(run("cadical -q", "4,3^6").orElseThrow().reason())
        .isEqualTo("the solver 'cadical -q' found the clauses unsatisfiable");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo s SATISFIABLE; echo v 1 2 3 0; true|its yes is wrong",
        "echo s SATISFIABLE; echo v x; true|cannot be read",
        "echo s UNKNOWN; true|no clear line",
        "echo s UNSATISFIABLE; echo broken >&2; false|broken",
        "echo s UNSATISFIABLE; echo s SATISFIABLE; true|no clear line"
      })
  void aBadAnswerIsAWarningAndNoVerdict(String command, String words) {
    assertThat(run(command, "2^3")).isEmpty();
    assertThat(warnings).singleElement().asString().contains(words);
  }

  @Test
  void stoppingEndsTheProcessAndRemovesItsFiles(@TempDir Path folder) throws Exception {
    Path note = folder.resolve("note");
    OutsideSolver solver =
        start(
            "echo $$ \"$@\" >'"
                + note
                + ".new'; mv '"
                + note
                + ".new' '"
                + note
                + "'; exec sleep 600 #",
            Query.of("2^3"),
            warnings);
    while (!Files.exists(note)) {
      assertThat(solver.advance(1)).isEmpty();
    }
    String[] words = Files.readString(note).strip().split(" ", 2);
    ProcessHandle process = ProcessHandle.of(Long.parseLong(words[0])).orElseThrow();
    assertThat(Path.of(words[1])).exists();
    solver.stop();
    assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1));
    assertThat(Path.of(words[1]).getParent()).doesNotExist();
  }
}
