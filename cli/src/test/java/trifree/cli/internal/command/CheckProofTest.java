package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;
import trifree.testdata.Tables;

class CheckProofTest {
  // Neither the rules nor a short search settle it, so an outside solver gets its turn.
  private static final String HARD = "30^3,24^2,23^4,22^2,20^4,17^3,12^10,11^9,10,9^10";

  @TempDir Path folder;

  private void edit(String name, String old, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(name));
    assertThat(text).contains(old);
    Files.writeString(folder.resolve(name), text.replace(old, replacement));
  }

  private String fault() {
    return Run.of("check-proof --json", folder).exits(1).field("reason");
  }

  @Test
  void acceptsWhatDecideWrote() {
    Run.of("decide 4,3^6 3^8 100^201 --proof", folder).exits(0);
    Run run = Run.of("check-proof --json", folder).exits(0);
    assertThat(run.column("sequence")).containsExactly("100^201", "4,3^6");
    assertThat(run.column("status")).containsOnly("valid");
  }

  @Test
  void acceptsAFormulaWithNoFormatLine() throws IOException {
    Run.of("decide 3^4 --clique-free 4 --connected --proof", folder).exits(0);
    Path cnf = folder.resolve("3x4-clique-free-4-connected.cnf");
    String text = Files.readString(cnf);
    Files.writeString(cnf, text.substring(text.indexOf("c realizations")));
    assertThat(Run.of("check-proof", folder).exits(0).out())
        .contains("3^4 (connected K4-free) has no realization");
  }

  @Test
  void rejectsAProofOfAnotherSequence() throws IOException {
    Run.of("decide 4,3^6 --proof", folder).exits(0);
    Files.move(folder.resolve("4_3x6.cnf"), folder.resolve("3x6_2.cnf"));
    assertThat(Run.of("check-proof", folder).exits(1).out())
        .contains("3x6_2.cnf: invalid", "4_3x6.cnf is missing");
    Files.move(folder.resolve("4_3x6.drup"), folder.resolve("3x6_2.drup"));
    assertThat(fault()).contains("not what its name says");
    edit("3x6_2.cnf", "c sequence 4,3^6", "c sequence 3^6,2");
    assertThat(fault()).contains("about both");
    edit("3x6_2.cnf", "4,3^6", "3^6,2");
    assertThat(fault()).contains("is no clause of 3^6,2");
  }

  @Test
  void rejectsADamagedProof() throws IOException {
    Run.of("decide 5^3,4,3^5 --proof", folder).exits(0);
    Files.writeString(folder.resolve("5x3_4_3x5.drup"), "0\n");
    assertThat(fault()).contains("does not follow");
  }

  @Test
  void rejectsADamagedCertificate() throws IOException {
    Run.of("decide 100^201 --proof", folder).exits(0);
    edit("100x201.cert", "format 1", "format 3");
    assertThat(fault()).contains("format '3'");
    edit("100x201.cert", "format 3", "format 1");
    Files.move(folder.resolve("100x201.cert"), folder.resolve("mine.cert"));
    Run.of("check-proof", folder).exits(0);
    edit("mine.cert", "100^201", "100^200");
    assertThat(fault()).contains("does not reject");
    Files.write(folder.resolve("mine.cert"), new byte[] {-1, 0, 10});
    assertThat(fault()).contains("which sequence");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void readsAProofThatWindowsSaved(String encoding) throws IOException {
    Run.of("decide 4,3^6 100^201 --proof", folder).exits(0);
    for (String name : List.of("4_3x6.cnf", "4_3x6.drup", "100x201.cert")) {
      String text = "\uFEFF" + Files.readString(folder.resolve(name)).replace("\n", "\r\n");
      Files.write(folder.resolve(name), text.getBytes(encoding));
    }
    assertThat(Run.of("check-proof --json", folder).exits(0).column("status"))
        .containsExactly("valid", "valid");
  }

  @Test
  void opensProofsOfFormat1() throws IOException {
    for (String name :
        List.of("proof-1-cases.cert", "proof-1-triangle.cnf", "proof-1-triangle.drup")) {
      Files.writeString(folder.resolve(name), Tables.text(name));
    }
    assertThat(Run.of("check-proof --json", folder).exits(0).column("status"))
        .containsExactly("valid", "valid");
  }

  @Test
  void casesForALargerCliqueHaveFormat2() throws IOException {
    Run run = Run.of("decide 160^20,120^20,100^40,80^100 --json --clique-free 4 --proof", folder);
    Path proof = Path.of(run.exits(0).field("proof"));
    assertThat(Files.readString(proof))
        .startsWith("c trifree proof, format 2\n")
        .contains("argument degree-cases");
    Run.of("check-proof", folder).exits(0);
    Files.move(proof, folder.resolve("mine.cert"));
    edit("mine.cert", "forbidden-clique 4", "forbidden-clique 5");
    assertThat(fault()).contains("line");
  }

  @Test
  void refusesAFolderWithNoProof() throws IOException {
    Files.writeString(folder.resolve("model.cnf"), Run.of("export 2^3").out());
    assertThat(Run.of("check-proof", folder).exits(2).err()).contains("holds no proof");
    assertThat(Run.of("check-proof", folder.resolve("absent")).exits(2).err())
        .contains("no such folder");
  }

  @Test
  void givesTheMultipliersAsFractions() {
    Run run = Run.of("decide 7^4,6^3,4^5,2 --json").exits(0);
    assertThat(run.field("rule")).isEqualTo("degree-classes");
    assertThat(run.json().get(0).get("certificate"))
        .isNotEmpty()
        .allMatch(value -> value.asText().matches("-?\\d+(/\\d+)?"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "cadical -q --no-binary"})
  void keepsTheProofOfCadical(String solver) throws IOException {
    Peers.assume("cadical");
    Run.of("decide 6,5^12 --proof", folder.resolve("own")).exits(0);
    assertThat(Run.of("decide 6,5^12 --proof", folder, "--solver", solver).exits(0).err())
        .isEmpty();
    Run.of("check-proof", folder).exits(0);
    assertThat(Files.mismatch(folder.resolve("6_5x12.drup"), folder.resolve("own/6_5x12.drup")))
        .isNotNegative();
  }

  @Test
  void reportsASolversNoWithItsName() {
    assertThat(
            Run.of("decide --json " + HARD, "--solver", "echo s UNSATISFIABLE; test -f")
                .exits(0)
                .field("reason"))
        .contains("the solver 'echo s UNSAT");
  }

  @Test
  void aSolverWithNoProofFallsBackOnOurs() {
    assertThat(
            Run.of("decide 4,3^6 --proof", folder, "--solver", "echo s UNSATISFIABLE; true")
                .exits(0)
                .err())
        .contains("was not kept");
    Run.of("check-proof", folder).exits(0);
  }

  @Test
  void refusesASolverThatCannotRun() {
    assertThat(Run.of("decide 2^5 --solver trifree-no-such-solver").exits(2).err())
        .contains("no such program");
    assertThat(Run.of("decide 2^5 --solver sh --engine search").exits(2).err())
        .contains("--solver", "--engine");
  }

  @Test
  void unknownSaysWhatWasTriedAndWhatMayHelp() {
    assertThat(Run.of("decide --json --timeout 300ms " + HARD).exits(3).field("reason"))
        .startsWith("out of time; tried the rules")
        .contains("what may help: a longer --timeout");
  }

  @Test
  void aProbeThatRunsOutOfTimeSaysSo() {
    Run run = Run.of("probe 20 --timeout 200ms").exits(3);
    assertThat(run.err()).contains("incomplete");
    assertThat(run.out()).doesNotContain("Sequences that pass");
  }
}
