package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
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

  @Test
  void anAnswerNamesItsKind() {
    assertThat(Run.of("decide 3^10").out()).startsWith("3^10: yes: built");
    assertThat(Run.of("decide 3^10 3^8 --girth 5").lines())
        .satisfiesExactly(
            yes ->
                assertThat(yes)
                    .startsWith("3^10: yes: a girth-5 graph, found by the exact search: "),
            no -> assertThat(no).startsWith("3^8: no: there is no girth-5 graph: by the Moore"));
    assertThat(Run.of("decide 3^10 --girth 5 --format svg").out())
        .contains("a girth-5 graph", "3^10 (girth-5)");
    assertThat(Run.of("count 2^4 --with-edges 0-1 --without-edges 0-2").out())
        .contains("1 triangle-free graph with the edge 0-1 and without the edge 0-2");
    assertThat(Run.of("count 9^2,8^4,7^8,6^4,5^6,4^8 --connected --timeout 0.001ms").exits(3).out())
        .contains("not counted: for connected triangle-free graphs: out of time");
  }

  @ParameterizedTest
  @CsvSource({
    "decide 3^10,triangle-free",
    "decide 3^8 --girth 5,girth-5",
    "decide 3^4 --clique-free 4,K4-free",
    "count 3^10 --unlabeled --connected,unlabeled connected triangle-free",
    "count 2^3/3^2,two-sided",
    "count 3^8 --family bipartite --approximate --seed 1,bipartite"
  })
  void jsonHasTheKind(String line, String kind) {
    assertThat(Run.of(line + " --json").exits(0).field("kind")).isEqualTo(kind);
  }

  @Test
  void allSequencesOfAnOrderEndWithATally() {
    Run json = Run.of("decide --order 6 --json").exits(0);
    long yes =
        Tables.rows("triangle-free").stream().filter(row -> row.get("n").equals("6")).count();
    String tally = "71 sequences: " + yes + " yes, " + (71 - yes) + " no, 0 unknown";
    assertThat(json.json()).hasSize(71);
    assertThat(json.err()).contains(tally);
    assertThat(Run.of("decide --order 6").lines()).hasSize(72).endsWith(tally);
  }

  @Test
  void theArgumentIsNumberedInTextAndAListInJson() {
    String sequence = "8^2,6^2,5,3^7,2";
    List<String> lines = Run.of("decide --argument", sequence).exits(0).lines();
    JsonNode steps = Run.of("decide --argument --json", sequence).json().get(0).get("argument");
    assertThat(lines).hasSize(steps.size() + 1).startsWith(sequence + ": no");
    assertThat(lines.get(2)).isEqualTo("  2. " + steps.get(1).asText());
    assertThat(Run.of("decide", sequence).out()).contains("--argument").hasLineCount(1);
    assertThat(Run.of("decide --argument --format dot", sequence).lines())
        .allMatch(line -> line.startsWith("// "));
    assertThat(Run.of("decide --argument --json 5^3,2^5,1").json().get(0).get("argument"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^8", "4,3^6 --engine choco"})
  void aYesAndTheWordOfASearchHaveNoArgument(String query) {
    assertThat(
            Run.of("decide --argument --json " + query)
                .exits(0)
                .json()
                .get(0)
                .get("argument")
                .isNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "3^10 --girth 5,2,none",
    "3^14 --girth 6,2,all",
    "3^14 --girth 5,2,some",
    "3^8 --girth 5,2,null",
    "2^3/3^2,2,all",
    "3^2/3^2,null,null"
  })
  void explainsAGirthAndTwoSides(String query, String smallest, String bipartite) {
    Run run = Run.of("explain --json " + query).exits(0);
    assertThat(List.of(run.field("min_clique"), run.field("bipartite")))
        .containsExactly(smallest, bipartite);
    assertThat(List.of(run.field("bipartite_example"), run.field("not_bipartite_example")))
        .allMatch(example -> example.isEmpty() != bipartite.equals("some"));
  }
}
