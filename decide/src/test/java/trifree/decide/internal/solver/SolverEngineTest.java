package trifree.decide.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.decide.Decider;
import trifree.compare.decide.Proofs;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.process.ShellCommand;
import trifree.testdata.Peers;

class SolverEngineTest {
  @TempDir Path folder;

  private static Decision decide(String command, String sequence) throws IOException {
    Deadline never = Deadline.never();
    try (SolverFolder files =
            new SolverCommand(command).requireProgram().prepare(Query.of(sequence), never);
        ChildProcess child = new ChildProcess(files.words(false), never)) {
      return files
          .reply(child.awaitExit(never).orElseThrow(), child::lastError, never)
          .decision(new SolverCommand(command));
    }
  }

  /** A command that runs a script under the name of a real solver. */
  private String standIn(String name, String script) throws IOException {
    return "sh " + ShellCommand.quoted(Files.writeString(folder.resolve(name), script).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false|CRASH",
        "export A=1; no-such-solver|CRASH",
        "echo s UNKNOWN; exit 65;|CRASH",
        "echo s UNSATISFIABLE; exit 139;|CRASH",
        "echo s SATISFIABLE; exit 139;|CRASH",
        "echo s SATISFIABLE; echo v 1; exit 139;|CRASH",
        "true|GARBAGE",
        "echo hello; exit 10;|GARBAGE",
        "echo s SATISFIABLE; echo v x; exit 10;|GARBAGE",
        "echo s SATISFIABLE; echo v 1 2 3 0; exit 10;|GARBAGE",
        "echo 0-7; echo ----------; true {minizinc}|GARBAGE"
      })
  void aFailureHasItsCause(String command, ProgramFailure.Cause cause) {
    assertThatThrownBy(() -> decide(command, "2^3"))
        .isInstanceOfSatisfying(ProgramFailure.class, e -> assertThat(e.kind()).isEqualTo(cause));
  }

  @Test
  void aModelThatClaspCannotParseIsACrash() {
    Peers.assume("clasp");
    assertThatThrownBy(() -> decide("echo 'x1 >' >{opb}; clasp {opb}", "3^8"))
        .isInstanceOfSatisfying(
            ProgramFailure.class, e -> assertThat(e.kind()).isEqualTo(ProgramFailure.Cause.CRASH));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clasp --solve-limit=0",
        "picosat -l 0",
        "cryptominisat5 --maxconfl 0",
        "cadical -c 0"
      })
  void aSolverAtItsOwnLimitGivesUp(String command) throws IOException {
    Peers.assume(command.split(" ")[0]);
    assertThat(decide(command, "5^12,3^4")).isEqualTo(new Decision.Unknown("it gave up"));
  }

  @Test
  void aCommandMayOpenWithAWordOfTheShell() throws IOException {
    String command = "export A=UNSATISFIABLE; echo s $A; true";
    assertThat(decide(command, "2^3")).isInstanceOf(Decision.No.class);
    assertThat(new SolverCommand("export A=1; B=2 /opt/cadical -q").program()).isEqualTo("cadical");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no-such-solver -q", "./no/such"})
  void aMissingProgramIsRefused(String command) {
    assertThatThrownBy(() -> new SolverCommand(command).requireProgram())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no such program");
  }

  /** As simp/Main.cc of Glucose 4.2.1 does it: the result file has the literals and no SAT. */
  @Test
  void readsTheYesOfGlucose() throws IOException {
    String glucose =
        standIn(
            "glucose_static",
            """
            printf 'c\\nc This is glucose 4.2.1 --  based on MiniSAT\\nc\\n'
            [ "$1" = --help ] && exit
            printf 's SATISFIABLE\\nSAT\\n'; echo '1 0' >"$2"; exit 10
            """);
    assertThat(decide(glucose, "1^2")).isInstanceOf(Decision.Yes.class);
    assertThat(new SolverCommand(glucose).requireProgram().version()).contains("4.2.1");
  }

  @Test
  void aProofOfKissatWithNewVariablesGetsAdvice() throws IOException {
    String kissat = standIn("kissat", "echo 99999 0 >\"$2\"; echo s UNSATISFIABLE; exit 20");
    List<String> warnings = new ArrayList<>();
    Budget budget = Budget.standard();
    Proofs.write(Decider.examine(Query.of("2^3"), kissat, budget), folder, budget, warnings::add);
    assertThat(warnings).singleElement().asString().contains("99999", "--factor=false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cadical -q", "picosat", "clasp {opb}", "cryptominisat5", "minizinc {minizinc}"})
  void aRealSolverTellsItsVersion(String command) {
    Peers.assume(command.split(" ")[0]);
    assertThat(new SolverCommand("export A=1; " + command).requireProgram().version().orElseThrow())
        .matches("(sc)?\\d[\\w.-]*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "echo cadical", "true minisat"})
  void anyOtherVersionIsUnknown(String command) {
    assertThat(new SolverCommand(command).requireProgram().version()).isEmpty();
  }
}
