package trifree.cli.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.TimeCharts;
import trifree.cli.internal.report.Verdict;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.bench.BenchTable;
import trifree.compare.bench.Scoreboard;
import trifree.compare.internal.rows.Field;
import trifree.compare.internal.rows.MethodNotes;
import trifree.compare.internal.rows.Results;
import trifree.compare.internal.rows.StoredRow;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * Reports the rows of a bench as they come, and makes the summary, the page and the plots. It sees
 * only the rows, so fresh ones and saved ones give the same.
 */
final class BenchReport {
  private static final List<Cell> SCORES =
      Cell.row("engine", "task", "solved", "inputs", "wrong", "PAR-2");

  private static final String BEST =
      "* marks a time whose interval lies below all others of its row.";

  /** A terminal gets a wide table of at most so many inputs. */
  private static final int MAX_WIDE = 100;

  private final Console console;
  private final Reporter reporter;
  private final String baseline;
  private final int engineWidth;
  private final BenchTable table;
  private final List<List<Cell>> cells = new ArrayList<>();
  private int faults;

  /** A report on some engines, which starts with the rows that a table has. */
  BenchReport(Console console, Reporter reporter, List<String> engines, BenchTable table) {
    this.table = table;
    this.console = console;
    this.reporter = reporter;
    baseline = Results.baseline(engines);
    engineWidth = engines.stream().mapToInt(String::length).reduce(7, Math::max);
    Results.of(table.rows()).lines().forEach(this::report);
  }

  BenchTable table() {
    return table;
  }

  /** Adds the engines' rows on one input at one task. */
  void add(List<? extends BenchRow> rows) {
    table.add(rows);
    report(new Results.Line(rows.stream().map(StoredRow.class::cast).toList()));
  }

  private void report(Results.Line line) {
    for (StoredRow row : line.rows()) {
      if (cells.isEmpty()) {
        reporter.text(line(BenchCells.header(baseline)));
      }
      cells.add(BenchCells.of(row, line.of(baseline)));
      reporter.add(new Result(Verdict.PASSED, line(cells.get(cells.size() - 1)), row.fields()));
      row.text(Field.FAULT).ifPresent(fault -> fail(row, row.engine() + " gets no time: " + fault));
    }
    if (line.answers().size() > 1) {
      fail(line.first(), "the engines disagree, and no second opinion came in time");
    }
  }

  private void fail(StoredRow row, String message) {
    faults++;
    console.fail(
        Console.Exit.CHECK_FAILED,
        Json.name(row.task()) + " " + Brief.of(row.sequence()) + ": " + message);
  }

  private String line(List<Cell> row) {
    return Cell.line(row, 16, 9, engineWidth, 9, 10, 8, 9, 4, 10, 22, 9);
  }

  /** Prints the summary and writes the page. Returns whether there is anything to report. */
  boolean finish() {
    if (cells.isEmpty()) {
      return false;
    }
    Results results = Results.of(table.rows()).ofEngines(table.engines());
    if (reporter.isText()) {
      summarize(results);
    }
    reporter.page(() -> page(results));
    return true;
  }

  private void summarize(Results results) {
    reporter.text("\n" + headline(results));
    boolean starred = false;
    for (Task task : results.tasks()) {
      Results own = results.ofTask(task);
      if (own.engines().size() > 1 && own.lines().size() <= MAX_WIDE) {
        List<List<Cell>> wide = BenchCells.wide(own);
        starred |= wide.stream().flatMap(List::stream).anyMatch(Cell::best);
        reporter.text("\n" + Cell.table(wide));
      }
    }
    if (starred) {
      reporter.text(BEST);
    }
    List<List<Cell>> scores = scores(results);
    if (scores.size() < cells.size()) {
      reporter.text("\n" + Cell.line(SCORES, engineWidth, 9));
      scores.forEach(row -> reporter.text(Cell.line(row, engineWidth, 9)));
    }
    reporter.text("");
    method(results).forEach(line -> reporter.text(Text.oneLine(line)));
    results.machines().forEach(machine -> reporter.text("Measured on " + machine));
  }

  /** With no time limit, an input that is not solved has no penalty and there is no PAR-2. */
  private List<List<Cell>> scores(Results results) {
    Optional<Double> limit = new MethodNotes(results).limit();
    List<List<Cell>> lines = new ArrayList<>();
    for (Task task : results.tasks()) {
      for (Scoreboard.Score score :
          table.scoreboard(task).scores(Duration.ofNanos(Math.round(1e9 * limit.orElse(0.0))))) {
        boolean known = limit.isPresent() || score.solved() == score.inputs();
        lines.add(
            List.of(
                Cell.of(Text.oneLine(score.engine())),
                Cell.of(Json.name(task)),
                Cell.count(score.solved()),
                Cell.count(score.inputs()),
                Cell.count(score.wrong()),
                known ? Cell.time(score.par2Seconds(), false) : Cell.NONE));
      }
    }
    return lines;
  }

  private static long count(Results results, Predicate<StoredRow> test) {
    return results.stream().filter(test).count();
  }

  /** The scores and the plots take every time at its word, so this says how many are in doubt. */
  private static List<String> method(Results results) {
    MethodNotes method = new MethodNotes(results);
    List<String> lines = new ArrayList<>();
    long unsteady = count(results, row -> row.finished() && !row.is(Field.STEADY));
    if (unsteady > 0) {
      lines.add("Too short or too unsteady to compare: " + share(unsteady, results));
    }
    lines.addAll(method.timing());
    lines.add(method.score());
    lines.addAll(method.commands());
    return lines;
  }

  private static String share(long some, Results results) {
    return some + " of " + count(results, row -> true) + " timings.";
  }

  private String headline(Results results) {
    long bounds = count(results, row -> row.status() == Status.TIMEOUT);
    long skipped = count(results, row -> row.status() == Status.NOT_RUN);
    long unchecked = count(results, row -> row.finished() && !row.is(Field.CHECKED));
    return (faults > 0
            ? "The engines DISAGREE: " + Text.counted(faults, "answer") + " failed the check."
            : "The engines agree wherever they finished.")
        + (bounds == 0 ? "" : " Stopped, and shown as lower bounds: " + share(bounds, results))
        + (skipped == 0 ? "" : " Not run: " + share(skipped, results))
        + (unchecked == 0
            ? ""
            : " No second opinion came in time for " + Text.counted(unchecked, "answer") + ".");
  }

  private HtmlPage page(Results results) {
    boolean open = count(results, row -> !row.finished() || !row.is(Field.CHECKED)) > 0;
    Verdict verdict = faults > 0 ? Verdict.FAILED : open ? Verdict.UNFINISHED : reporter.verdict();
    HtmlPage page =
        new HtmlPage("trifree bench: " + results.kinds() + " graphs", verdict, headline(results));
    method(results).forEach(page::note);
    results.machines().forEach(page::note);
    page.list("Not timed", console.failures()).table("Scores", SCORES, scores(results));
    for (Task task : results.tasks()) {
      String title =
          switch (task) {
            case ENUMERATE -> "Enumerating";
            case DECIDE -> "Deciding";
            case COUNT -> "Counting";
          };
      page.charts(title, charts(task));
      Results own = results.ofTask(task);
      if (own.engines().size() > 1) {
        List<List<Cell>> wide = BenchCells.wide(own);
        page.table(title + ": the engines side by side", wide.get(0), wide.subList(1, wide.size()))
            .note(BEST);
      }
    }
    return page.table("Results", BenchCells.header(baseline), cells);
  }

  private TimeCharts charts(Task task) {
    return new TimeCharts(table.scoreboard(task), Optional.of(table.growthPlot(task)));
  }

  /** The plots, by the names of their files. */
  Map<String, String> plots() {
    Map<String, String> files = new LinkedHashMap<>();
    table.rows().stream()
        .map(BenchRow::task)
        .distinct()
        .forEach(task -> files.putAll(charts(task).files(Json.name(task))));
    return files;
  }
}
