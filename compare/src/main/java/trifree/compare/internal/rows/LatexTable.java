package trifree.compare.internal.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.internal.rows.Results.Line;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * One task's rows as a booktabs table, with a line for each input. Each engine has two columns that
 * meet at the decimal point, which aligns the figures with no further package.
 */
public final class LatexTable {
  /** So many lines fit on a page beside the caption. A longer table is continued. */
  private static final int LINES_PER_PAGE = 25;

  private static final int LONGEST_CELL = 24;

  /** A mark after a time, and what the caption says of it. */
  private record Footnote(String mark, Predicate<StoredRow> applies, String meaning) {}

  private static final List<Footnote> FOOTNOTES =
      List.of(
          new Footnote(
              "\\dagger",
              row -> row.finished() && !row.is(Field.STEADY),
              "too short or too unsteady to compare"),
          new Footnote("\\ddagger", StoredRow::usedMoreCores, "used several cores"),
          new Footnote(
              "\\S", row -> row.is(Field.COUNTS_TO_DECIDE), "counts, and does not only decide"),
          new Footnote(
              "?",
              row -> row.finished() && !row.is(Field.CHECKED),
              "no second opinion on the answer"));

  private final Results results;
  private final Task task;
  private final boolean milliseconds;

  private LatexTable(Results results, Task task) {
    this.results = results;
    this.task = task;
    DoubleSummaryStatistics times =
        results.stream()
            .flatMap(row -> row.plottedSeconds().stream())
            .mapToDouble(time -> time)
            .summaryStatistics();
    milliseconds = times.getMin() < 0.01 && times.getMax() < 1000;
  }

  /** The tables of all tasks, under comments that keep the command lines. */
  public static String of(Results results) {
    StringBuilder text =
        new StringBuilder("% Written by trifree bench. It needs \\usepackage{booktabs}.\n");
    new MethodNotes(results)
        .commands()
        .forEach(line -> text.append("% ").append(line).append('\n'));
    results.tasks().forEach(task -> new LatexTable(results.ofTask(task), task).appendTo(text));
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    List<Line> lines = results.lines();
    String header =
        "Sequence & "
            + (task == Task.DECIDE ? "Answer" : "Graphs")
            + results.engines().stream()
                .map(engine -> " & " + across("c", Latex.escape(engine)))
                .collect(Collectors.joining());
    for (int from = 0; from < lines.size(); from += LINES_PER_PAGE) {
      String caption =
          from == 0
              ? "\\caption["
                  + title()
                  + "]{"
                  + caption()
                  + "}\n\\label{tab:bench-"
                  + Json.name(task)
                  + "}"
              : "\\caption{" + title() + ", continued.}";
      text.append(from == 0 ? "" : "\\clearpage\n")
          .append("\\begin{table}[htbp]\n\\centering\n" + caption + "\n\\medskip\\small\n")
          .append("\\begin{tabular}{lr" + "r@{}l".repeat(results.engines().size()) + "}\n")
          .append("\\toprule\n" + header + " \\\\\n\\midrule\n");
      lines.stream().skip(from).limit(LINES_PER_PAGE).forEach(line -> text.append(line(line)));
      text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n");
    }
  }

  private String title() {
    String graphs = "{" + Latex.escape(results.kinds()) + "} graph";
    return (milliseconds ? "Milliseconds" : "Seconds")
        + switch (task) {
          case ENUMERATE -> " to list all " + graphs + "s";
          case COUNT -> " to count the " + graphs + "s";
          case DECIDE -> " to decide whether there is any " + graphs;
        }
        + " with a degree sequence";
  }

  private String caption() {
    MethodNotes method = new MethodNotes(results);
    List<String> sentences = new ArrayList<>(List.of(title() + "."));
    method.timing().forEach(sentence -> sentences.add(Latex.escape(sentence)));
    if (results.engines().size() > 1) {
      sentences.add("A time is in bold if its interval lies below all others of its row.");
    }
    method
        .limit()
        .ifPresent(
            limit ->
                sentences.add(
                    "The limit of a run was " + Figures.time(limit).replace(' ', '~') + "."));
    if (results.stream().anyMatch(row -> row.status() == Status.TIMEOUT)) {
      sentences.add("$>$~marks a run that was stopped.");
    }
    FOOTNOTES.stream()
        .filter(note -> results.stream().anyMatch(note.applies))
        .forEach(note -> sentences.add("${}^{" + note.mark + "}$:~" + note.meaning + "."));
    sentences.add(Latex.escape(method.setting()));
    return String.join("\n  ", sentences);
  }

  private String line(Line line) {
    String sequence = Brief.of(line.first().sequence());
    String size = sequence.contains(" [") ? sequence.substring(sequence.indexOf(" [")) : "";
    String math =
        "$"
            + sequence.replace(size, "").replaceAll("\\^(\\d+)", "^{$1}").replace("...", "\\ldots")
            + "$";
    String rest = Latex.escape(size + Text.shorten(results.qualifier(line.first())));
    StringBuilder text =
        new StringBuilder(
            sequence.replace("^", "").length() + rest.length() <= 2 * LONGEST_CELL
                ? math + rest
                : "\\parbox[t]{12em}{\\raggedright "
                    + math.replace(",", ",\\allowbreak ")
                    + rest
                    + "}");
    text.append(" & ").append(answer(line));
    for (String engine : results.engines()) {
      text.append(" & ")
          .append(line.of(engine).map(row -> time(row, line)).orElse(across("c", "--")));
    }
    return text.append(" \\\\\n").toString();
  }

  /** A count too long for a column is rounded. */
  private String answer(Line line) {
    if (line.answer().length() <= LONGEST_CELL) {
      return line.answer();
    }
    BigDecimal count = new BigDecimal(line.answers().get(0), new MathContext(4));
    int exponent = count.precision() - count.scale() - 1;
    return "$\\approx "
        + count.movePointLeft(exponent).toPlainString()
        + "\\times 10^{"
        + exponent
        + "}$";
  }

  private static String across(String alignment, String text) {
    return "\\multicolumn{2}{" + alignment + "}{" + text + "}";
  }

  /** The two cells of a time: its whole part, and the rest with its marks. */
  private String time(StoredRow row, Line line) {
    if (row.seconds().isEmpty()) {
      return across("c", row.status() == Status.WRONG ? "wrong" : "not run");
    }
    double seconds = row.plottedSeconds().orElseThrow();
    String sign = !row.finished() ? "$>$\\," : seconds > row.seconds().get() ? "$<$\\," : "";
    BigDecimal exact = BigDecimal.valueOf(seconds).movePointRight(milliseconds ? 3 : 0);
    BigDecimal rounded =
        exact.round(new MathContext(3, row.finished() ? RoundingMode.HALF_UP : RoundingMode.DOWN));
    // A measured time shows its three digits, even where the last is 0.
    BigDecimal shown =
        sign.isEmpty()
            ? rounded.setScale(Math.max(0, rounded.scale() + 3 - rounded.precision()))
            : rounded.stripTrailingZeros();
    String[] parts = Arrays.copyOf(shown.toPlainString().split("(?=\\.)"), 2);
    String whole = Text.grouped(Long.parseLong(parts[0]));
    String fraction = parts[1] == null ? "" : parts[1];
    String marks =
        FOOTNOTES.stream()
            .filter(note -> note.applies.test(row))
            .map(Footnote::mark)
            .collect(Collectors.joining(" "));
    String cell = line.isBest(row) ? "\\textbf{%s}" : "%s";
    return sign
        + cell.formatted(whole)
        + "&"
        + (fraction.isEmpty() ? "" : cell.formatted(fraction))
        + (marks.isEmpty() ? "" : "$^{" + marks + "}$");
  }
}
