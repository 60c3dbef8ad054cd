package trifree.compare.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow.Status;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.testdata.Peers;
import trifree.testdata.Tables;

/** Stored rows, and what is made of them. Nothing is timed here. */
class BenchTableTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "'=x",
          "-a--b",
          "@x",
          "null",
          "a,\"b\"\nc",
          "\\input{x}%$#&_^~<|>`",
          "Erdős 中 😀");

  private static BenchTable read(String text) throws IOException {
    return new BenchTable().read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** A finished count of 7 graphs, whose interval reaches 10% each way. */
  private static Json row(String sequence, String engine, double seconds) {
    Json row = new Json();
    Json.readFlat(Tables.text("bench-1.jsonl").lines().findFirst().orElseThrow()).forEach(row::put);
    return row.put("sequence", sequence)
        .put("order", null)
        .put("engine", engine)
        .put("answer", "7")
        .put("steady", true)
        .put("median_seconds", seconds)
        .put("low_seconds", 0.9 * seconds)
        .put("high_seconds", 1.1 * seconds);
  }

  private static Json timeout(String sequence, String engine, double seconds) {
    Json row = row(sequence, engine, 1).put("status", "timeout").put("at_least_seconds", seconds);
    List.of("answer", "median_seconds", "low_seconds", "high_seconds")
        .forEach(key -> row.put(key, null));
    return row;
  }

  private static BenchTable of(List<Json> rows) throws IOException {
    return read(String.join("\n", rows.stream().map(Json::toString).toList()));
  }

  private static List<String> json(BenchTable table) {
    return table.rows().stream().map(BenchRow::toJson).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench-0.jsonl", "bench-0.csv"})
  void rowsOfTheFirstReleaseOpenWhole(String file) throws IOException {
    BenchTable table = read(Tables.text(file));
    assertThat(table.rows()).hasSize(21);
    assertThat(table.warnings()).isEmpty();
    assertThat(table.scoreboard(Task.COUNT).engines())
        .containsExactly("search", "reference", "=1+1");
    assertThat(table.rows())
        .filteredOn(row -> row.status() == Status.TIMEOUT)
        .hasSize(2)
        .allMatch(row -> row.timeoutSeconds().orElseThrow() == 0.3);
    assertThat(table.rows()).filteredOn(row -> row.status() == Status.WRONG).hasSize(2);
    assertThat(read(table.toCsv()).latex()).isEqualTo(table.latex());
  }

  @Test
  void everyValueOfAnOldRowIsWrittenAgain() throws IOException {
    List<String> old = Tables.text("bench-0.jsonl").lines().toList();
    List<String> again = json(read(String.join("\n", old)));
    for (int i = 0; i < old.size(); i++) {
      assertThat(again.get(i)).startsWith(old.get(i).replaceAll("}$", ",\"order\":"));
    }
  }

  @Test
  void bothFormsOfVersionOneHoldTheSame() throws IOException {
    assertThat(json(read(Tables.text("bench-1.csv"))))
        .isEqualTo(Tables.text("bench-1.jsonl").lines().toList());
    assertThat(read(Tables.text("bench-1.jsonl")).toCsv()).isEqualTo(Tables.text("bench-1.csv"));
  }

  @Test
  void fileThatASpreadsheetSavedGivesTheSameRows() throws IOException {
    String csv = Tables.text("bench-1.csv");
    String saved =
        csv.replaceAll(",(?! |3\\^6\")", ";")
            .replaceAll("(?<=;\\d{1,9})\\.(?=\\d+;)", ",")
            .replace("true", "TRUE")
            .replace("\n", "\r\n");
    BenchTable table = new BenchTable().read(new ByteArrayInputStream(saved.getBytes(UTF_16)));
    assertThat(table.toCsv()).isEqualTo(csv);
  }

  @Test
  void fileThatWasTidiedOrWentThroughADataFrameGivesTheSameRows() throws IOException {
    String csv = Tables.text("bench-1.csv");
    String header = csv.lines().findFirst().orElseThrow();
    String saved =
        header.toUpperCase(Locale.ROOT).replace(",", " , ")
            + csv.substring(header.length()).replaceAll("(?m)(?<=,)(\\d+)(?=,|$)", " $1.0");
    assertThat(read(saved).toCsv()).isEqualTo(csv);
  }

  @Test
  void noCellIsAFormulaAndEachNameReadsBack() throws IOException {
    BenchTable table =
        of(AWKWARD.stream().map(name -> row("3^8", name, 1).put("command", name)).toList());
    assertThat(table.toCsv()).doesNotContainPattern(",\"?[-=+@]").contains("'=1+1");
    BenchTable again = read(table.toCsv());
    assertThat(again.rows().stream().map(BenchRow::engine)).isEqualTo(AWKWARD);
    assertThat(json(again)).isEqualTo(json(table));
  }

  @ParameterizedTest
  @CsvSource({
    "median_seconds, -1, median_seconds is '-1'",
    "median_seconds, NaN, median_seconds is 'NaN'",
    "median_seconds, 5, not between",
    "median_seconds, , median_seconds is empty",
    "high_seconds, , not between",
    "status, timeout, answer has a value",
    "status, done, not one of",
    "answer, 1.23E+15, not a count",
    "task, decide, not yes or no",
    "sequence, 3^x, 3^x",
    "order, 9, not the length",
    "engine, , engine is empty",
    "checked, maybe, not true or false",
    "format_version, 2, later release"
  })
  void damagedRowIsRefusedWithItsLine(String field, String value, String cause) {
    assertThatThrownBy(() -> of(List.of(row("3^6", "a", 1), row("3^8", "a", 1).put(field, value))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("line 2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench-1.jsonl", "bench-1.csv"})
  void rowThatIsCutAnywhereIsRefused(String file) {
    List<String> lines = Tables.text(file).lines().toList();
    for (int kept = 1; kept < lines.get(1).length(); kept++) {
      String text = lines.get(0) + "\n" + lines.get(1).substring(0, kept);
      assertThatThrownBy(() -> read(text)).as(text).hasMessageStartingWith("line 2: ");
    }
  }

  @Test
  void mergedRowsWarnOfWhatDiffersAndKeepAFault() throws IOException {
    Json wrong =
        timeout("3^8", "b", 1)
            .put("status", "wrong")
            .put("at_least_seconds", null)
            .put("fault", "no");
    BenchTable table =
        of(
            List.of(
                row("3^8", "a", 1),
                wrong,
                row("3^8", "a", 2).put("cores", 64).put("timeout_seconds", null),
                row("3^8", "b", 3)));
    assertThat(table.rows().stream().map(row -> row.seconds().orElse(0.0)))
        .containsExactly(2.0, 0.0);
    assertThat(String.join("\n", table.warnings()))
        .contains("several rows", "different machines", "64 cores", "time limits: 300 ms | none");
  }

  @Test
  void selectionTakesANewBaseline() throws IOException {
    BenchTable table = of(List.of(row("3^8", "search", 1), row("3^8", "a", 2), row("3^8", "b", 8)));
    assertThat(json(table.ofEngines(List.of("b", "a"))).get(1))
        .contains(
            "\"engine\":\"a\"", "\"baseline\":\"b\",\"ratio\":0.25,", "\"ratio_to_search\":null");
    assertThatThrownBy(() -> table.ofEngines(List.of("c"))).hasMessageContaining("search, a, b");
    assertThatThrownBy(() -> table.ofTask(Task.DECIDE)).hasMessageContaining("task decide");
  }

  @Test
  void onlyATimeThatIsClearOfTheRestIsBold() throws IOException {
    String latex =
        of(List.of(
                row("2^5", "a", 1), row("2^5", "b", 1.3),
                row("2^6", "a", 1), row("2^6", "b", 1.2),
                row("2^7", "a", 1), timeout("2^7", "b", 1.05),
                row("2^8", "a", 1), timeout("2^8", "b", 1234.9),
                row("2^9", "a", 1),
                    row("2^9", "b", 5).put("low_seconds", null).put("high_seconds", null),
                row("2^10", "a", 1).put("counts_to_decide", true), row("2^10", "b", 5)))
            .latex();
    assertThat(latex.lines().filter(line -> line.startsWith("$2")))
        .containsExactly(
            "$2^{5}$ & 7 & \\textbf{1}&\\textbf{.00} & 1&.30 \\\\",
            "$2^{6}$ & 7 & 1&.00 & 1&.20 \\\\",
            "$2^{7}$ & 7 & 1&.00 & $>$\\,1&.05 \\\\",
            "$2^{8}$ & 7 & \\textbf{1}&\\textbf{.00} & $>$\\,1,230& \\\\",
            "$2^{9}$ & 7 & 1&.00 & 5&.00 \\\\",
            "$2^{10}$ & 7 & 1&.00$^{\\S}$ & 5&.00 \\\\");
  }

  @Test
  void latexCompilesWithAnyNamesAndManyInputs(@TempDir Path folder) throws Exception {
    Peers.assume("pdflatex");
    List<Json> rows = new ArrayList<>();
    IntStream.range(3, 70).forEach(n -> rows.add(row("2^" + n, "search", n)));
    rows.add(row("3,2,1,".repeat(50) + "2", "search", 1).put("answer", "9".repeat(80)));
    rows.add(
        row("2^3 / 3^2", "search", 1)
            .put("kind", "two-sided")
            .put("with_edges", "0-3")
            .put("checked", false));
    AWKWARD.forEach(
        name ->
            rows.add(
                row("2^3", name, 1)
                    .put("command", name)
                    .put("version", name)
                    .put("counts_to_decide", true)));
    Files.writeString(folder.resolve("a.tex"), of(rows).latex());
    Files.writeString(folder.resolve("b.tex"), read(Tables.text("bench-0.csv")).latex());
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\listoftables\\input{a}\\input{b}\\end{document}");
    Peers.Result run =
        Peers.execute(
            "",
            "sh",
            "-c",
            "cd \"$0\" && pdflatex -halt-on-error -interaction=nonstopmode paper",
            folder.toString());
    assertThat(run.exit()).as(run.output()).isZero();
    assertThat(run.output()).doesNotContain("Float too large");
    assertThat(folder.resolve("a.tex"))
        .content(UTF_8)
        .contains("Erd\\H{o}s [U+4E2D]", "\\textbackslash{}input\\{x\\}\\%");
  }

  /** The texts that are centred and are no number or axis label. */
  private static List<String> titles(String svg) {
    return Pattern.compile("text-anchor='middle'>(.*)</text>")
        .matcher(svg)
        .results()
        .map(match -> match.group(1).replace("<tspan dy='-4'", "^<").replaceAll("<[^>]*>", ""))
        .filter(text -> !text.matches("\\d+|vertices|time"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3^12 4^8 3^8 4^9 3^10|3^n;4^n",
        "1^2 1^4 1^6|1^n",
        "4,3^6 4,3^8 2^5|4,3^k;2^5",
        "3^4/3^4 3^5/3^5|3^k / 3^k",
        "4^2,3^6 4^2,3^8 4^4,3^4 4^4,3^6|4^2,3^k;4^4,3^k",
        "2^5 3^8|each sequence"
      })
  void eachFamilyGetsAPanel(String sequences, String titles) throws IOException {
    BenchTable table =
        of(List.of(sequences.split(" ")).stream().map(each -> row(each, "a", 1)).toList());
    assertThat(titles(table.growthPlot(Task.COUNT))).containsExactly(titles.split(";"));
  }

  @Test
  void wholeLengthsAreDrawnAsTotals() throws Exception {
    List<Json> rows = new ArrayList<>();
    for (int order = 3; order <= 5; order++) {
      GraphicalSequences.forEach(
          order,
          new int[0],
          degrees -> {
            String sequence = DegreeSequence.of(degrees).toString();
            rows.add(row(sequence, "<a>", 2));
            rows.add(sequence.equals("2^5") ? timeout(sequence, "b", 3) : row(sequence, "b", 1));
          });
    }
    String svg = of(rows).growthPlot(Task.COUNT);
    assertThat(titles(svg)).containsExactly("all sequences, in total");
    assertThat(svg)
        .contains(
            "on length 3: 4 s",
            "on length 5: 40 s",
            "b on length 4: 7 s",
            "b on length 5: &#62; 22 s");
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(of(rows.subList(0, rows.size() - 2)).growthPlot(Task.COUNT))
        .contains("length 4")
        .doesNotContain("length 5");
  }

  @Test
  void inputThatWasNotRunCountsAsUnsolved() throws IOException {
    BenchTable table =
        of(
            List.of(
                row("3^6", "a", 1),
                timeout("3^8", "a", 1).put("status", "not-run").put("at_least_seconds", null)));
    assertThat(table.scoreboard(Task.COUNT).scores(Duration.ofSeconds(3)))
        .containsExactly(new Scoreboard.Score("a", 2, 1, 0, 3.5));
  }
}
