package trifree.decide.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.model.internal.shared.Formula;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cadical",
        "cadical -q '{dimacs}'",
        "cadical <{dimacs}",
        "minisat",
        "minisat {dimacs} -verb=0",
        "cryptominisat5",
        "picosat",
        "clasp",
        "clasp {opb}",
        "minizinc --solver gecode {minizinc}"
      })
  void readsBothAnswersOfARealSolver(String command) {
    Peers.assume(command.split(" ")[0]);
    assertThat(run(command, "3^8")).containsInstanceOf(Decision.Yes.class);
    assertThat(run(command, "0^2")).containsInstanceOf(Decision.Yes.class);
    assertThat(run(command, "4,3^6").orElseThrow().reason())
        .isEqualTo("the solver '" + command + "' found the clauses unsatisfiable");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCommandGetsOneModel() {
    assertThatThrownBy(() -> new SolverCommand("cat {opb} {dimacs}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("{dimacs} and {opb}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo s SATISFIABLE; echo v 1 2 3 0; true|its yes is wrong",
        "echo s SATISFIABLE; echo v x; true|cannot be read",
        "echo s UNKNOWN; true|gave up",
        "echo s SATISFIABLE; true|showed no solution",
        "echo 0-7; echo ----------; true {minizinc}|no vertex 7",
        "true|no clear line",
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
            "echo $$ \"$1\" >'"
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
