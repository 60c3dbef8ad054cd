package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

class SpotCommandTest {
  @TempDir Path folder;

  /** trifree's own list, as an outside program. */
  private static String lister(String options) {
    return Run.processCommand().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "))
        + " list {} "
        + options;
  }

  @Test
  void theChecksAreInTheJsonAndInBothReports() throws Exception {
    JsonNode line =
        Run.of(
                "compare --spot 2 --seed 1 3^14 --json --junit",
                folder.resolve("r.xml"),
                "--html",
                folder.resolve("r.html"))
            .exits(0)
            .json()
            .get(0);
    assertThat(line.get("status").asText()).isEqualTo("agree");
    assertThat(line.get("checks").findValuesAsText("name"))
        .containsExactly("completions", "split", "estimate");
    assertThat(line.get("checks").findValuesAsText("status")).containsOnly("agree");
    assertThat(line.get("checks").findValuesAsText("runs")).containsExactly("2", "2", "1");
    assertThat(
            CompareCommandTest.xml(Files.readString(folder.resolve("r.xml"))).getAttribute("tests"))
        .isEqualTo("3");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("completions", "split", "estimate", "verdict good");
  }

  @Test
  void withNothingToCheckItIsIncomplete() throws Exception {
    Run run =
        Run.of("compare --spot 2 --seed 1 4,3^6 --json --junit", folder.resolve("r.xml")).exits(3);
    assertThat(run.field("status")).isEqualTo("incomplete");
    assertThat(run.json().get(0).findValuesAsText("reason"))
        .hasSize(3)
        .allMatch(reason -> reason.contains("no realization"));
    assertThat(
            CompareCommandTest.xml(Files.readString(folder.resolve("r.xml")))
                .getAttribute("errors"))
        .isEqualTo("1");
  }

  @Test
  void aDisagreementIsShrunkAndItsCommandReplaysIt() throws Exception {
    String replay =
        Run.of(
                "compare --spot 1 --seed 1 4^500 --json --engines search --external",
                "true {} {with} {without}")
            .exits(1)
            .field("replay");
    assertThat(replay)
        .isEqualTo("trifree compare 0 --engines search --external 'true {} {with} {without}'");
  }

  @Test
  @Tag("slow")
  void anOutsideProgramGetsTheFixedPairs() {
    String line = "compare --spot 3 --seed 1 3^1000 --json --engines search --external";
    Run.of(line, lister("--with-edges {with} --without-edges {without}")).exits(0);
    assertThat(Run.of(line, lister("--with-edges {with} # {without}")).exits(1).field("replay"))
        .contains("--without-edges ");
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "3^30 --girth 5",
        "3^200 --girth 6",
        "4^20 --family bipartite",
        "5^14 --clique-free 4",
        "6^90 --clique-free 5",
        "7^16 --family all",
        "2^8,3^8 --connected",
        "3^12/4^9",
        "3^99/3^99",
        "3^20 --with-edges 0-1,1-2 --without-edges 0-3",
        "3^10000"
      })
  void everyKindIsChecked(String question) {
    assertThat(
            Run.of("compare --spot 3 --seed 1 --json " + question)
                .exits(0)
                .json()
                .get(0)
                .at("/checks/0/runs")
                .asInt())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--spot 0 3^8|--spot",
        "--spot 1 3^8 --unlabeled|--unlabeled",
        "--spot 1 --order 5|--order",
        "--spot 1 3^8 --engines search,reference|reference",
        "--spot 1 3^8 --external echo{}|{with}",
        "3^2000|--spot"
      })
  void refusesByName(String options, String name) {
    assertThat(Run.of("compare " + options).exits(2).err()).contains(name);
  }

  @Test
  void aPlainComparisonThatTimesOutNamesIt() {
    assertThat(Run.of("compare 4^24 --engines search --timeout 20ms").exits(3).out())
        .contains("--spot");
    assertThat(Run.of("compare 4^24 --engines search --timeout 20ms --json").exits(3).err())
        .contains("--spot");
  }
}
