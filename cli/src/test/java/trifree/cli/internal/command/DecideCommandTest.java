package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.decide.Proofs;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.testdata.Peers;
import trifree.testdata.Tables;

class DecideCommandTest {
  @ParameterizedTest
  @CsvSource({"6,1", "7,4", "8,14", "9,44", "10,135", "11,399"})
  void theProbeFindsThePublishedMisses(int order, int misses) {
    assertThat(Run.of("probe --json " + order).exits(0).column("sequence"))
        .hasSize(misses)
        .containsExactlyElementsOf(
            Tables.rows("stage1-misses").stream()
                .filter(row -> row.get("n").equals("" + order))
                .map(row -> row.get("sequence"))
                .toList()
                .stream()
                .sorted(
                    Comparator.comparing(
                            (String text) -> DegreeSequence.parse(text).toArray(), Arrays::compare)
                        .reversed())
                .toList());
  }

  @Test
  void bothSolversConfirmTheProbe() {
    assertThat(Run.of("probe 8 --cross-check").exits(0).out())
        .contains("Confirmed by both solvers: 14.", "Hardest for choco");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,3^6",
        "7,6^13,5",
        "1",
        "5,1",
        "1,0",
        "3^7",
        "2^3",
        "2^7 --family bipartite",
        "1^4 --connected",
        "3^4 --clique-free 4",
        "3^2,1^2 --family all"
      })
  void writesAProofThatChecks(String query, @TempDir Path folder) throws Exception {
    Run run = Run.of("decide --json " + query, "--proof", folder.resolve("new")).exits(0);
    try (BufferedReader cnf = Files.newBufferedReader(Path.of(run.field("cnf")));
        BufferedReader proof = Files.newBufferedReader(Path.of(run.field("proof")))) {
      assertThat(Proofs.check(cnf, proof, Budget.standard()).orElseThrow()).isEmpty();
    }
    Peers.assume("cadical");
    assertThat(Peers.run("", "cadical", "-q", run.field("cnf"))).contains("s UNSATISFIABLE");
  }

  @Test
  void aProofThatIsNotFinishedLeavesNoFile(@TempDir Path folder) {
    assertThat(
            Run.of("decide 21^42,0 --connected --timeout 0.001ms --json --proof", folder)
                .exits(3)
                .field("answer"))
        .isEqualTo("no");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "3^2,2^2,1^2 2 3 all",
        "3^10 2 4 some",
        "8^3,7,4^7,3,2 2 5 none",
        "4,3^6 3 3 null",
        "3^3 null null null",
        "0^2 1 1 all",
        "4^1000 2 5 some"
      })
  void explains(String sequence, String smallest, String largest, String bipartite) {
    Run run = Run.of("explain --json", sequence).exits(0);
    assertThat(List.of(run.field("min_clique"), run.field("max_clique"), run.field("bipartite")))
        .containsExactly(smallest, largest, bipartite);
  }

  @Test
  void whatATimeoutLeavesIsUnknown() {
    Run run =
        Run.of("explain 19,18^5,17,16,15^2,14,11^9,10^9,9^3 --timeout 0.001ms --json").exits(3);
    assertThat(List.of(run.field("min_clique"), run.field("bipartite"))).containsOnly("unknown");
  }

  @Test
  void theRulesAreNotRunAgainForEachCliqueSize() {
    Run run = Run.of("explain 3000^3001,1^90000 --timeout 0.001ms --json").exits(3);
    assertThat(run.json().get(0).get("min_clique_bounds").toString()).isEqualTo("[97,3001]");
  }
}
