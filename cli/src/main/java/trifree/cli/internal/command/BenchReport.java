package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.TimeCharts;
import trifree.cli.internal.report.Verdict;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Measurement;
import trifree.compare.bench.Scoreboard;
import trifree.compare.internal.rows.Machine;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Prints measurements as they come, and makes the scores, the page and the plots. */
final class BenchReport {
  private static final List<Cell> SCORES =
      Cell.row("engine", "task", "solved", "inputs", "wrong", "PAR-2");

  private final Console console;
  private final Reporter reporter;
  private final BenchSetup setup;
  private final String baseline;
  private final int sequenceWidth;
  private final int engineWidth;
  private final Map<String, Object> machine = Machine.facts();
  private final List<List<Cell>> rows = new ArrayList<>();
  private final Map<Task, Scoreboard> boards = new EnumMap<>(Task.class);
  private final DoubleSummaryStatistics launches = new DoubleSummaryStatistics();
  private final List<String> faults = new ArrayList<>();
  private int bounds;
  private int unchecked;
  private int unsteady;

  /** A report whose ratios are to {@code search}, or else to the first engine. */
  BenchReport(
      Console console,
      Reporter reporter,
      List<Engine> engines,
      BenchSetup setup,
      int sequenceWidth) {
    this.console = console;
    this.reporter = reporter;
    this.setup = setup;
    this.sequenceWidth = sequenceWidth;
    List<String> names = engines.stream().map(Engine::name).toList();
    baseline = names.contains("search") ? "search" : names.get(0);
    engineWidth = Math.max(7, names.stream().mapToInt(String::length).max().orElse(0));
  }

  /** Adds the engines' measurements of one task. */
  void add(List<Measurement> measurements) {
    Optional<Measurement> base =
        measurements.stream().filter(each -> each.engine().equals(baseline)).findFirst();
    for (Measurement row : measurements) {
      print(new BenchRow(row, base));
      boards.computeIfAbsent(row.task(), task -> new Scoreboard()).add(row);
      if (row.launchSeconds() > 0) {
        launches.accept(row.launchSeconds());
      }
      bounds += row.timing().isPresent() && row.finished().isEmpty() ? 1 : 0;
      unsteady += row.finished().isPresent() && !row.steady() ? 1 : 0;
      unchecked += row.finished().isPresent() && !row.checked() ? 1 : 0;
      row.fault().ifPresent(fault -> fail(row, row.engine() + " gets no time: " + fault));
    }
    Stream<String> answers =
        measurements.stream()
            .flatMap(row -> row.finished().stream())
            .flatMap(runs -> runs.answer().stream());
    if (answers.distinct().count() > 1) {
      fail(measurements.get(0), "the engines disagree, and no second opinion came in time");
    }
  }

  private void fail(Measurement row, String message) {
    faults.add(Json.name(row.task()) + " " + Brief.of(row.query().degrees()) + ": " + message);
    console.fail(Console.Exit.CHECK_FAILED, faults.get(faults.size() - 1));
  }

  private void print(BenchRow row) {
    if (rows.isEmpty()) {
      reporter.text(line(BenchRow.header(baseline)));
    }
    rows.add(row.cells());
    reporter.add(new Result(Verdict.PASSED, line(row.cells()), row.fields(setup, machine)));
  }

  private String line(List<Cell> cells) {
    return Cell.line(cells, sequenceWidth, 9, engineWidth, 9, 10, 8, 4, 10, 22, 9);
  }

  /** With no time limit, an input that is not solved has no penalty and there is no PAR-2. */
  private List<List<Cell>> scores() {
    List<List<Cell>> lines = new ArrayList<>();
    boards.forEach(
        (task, board) -> {
          for (Scoreboard.Score score : board.scores(setup.timeout())) {
            boolean known = setup.limit().isPresent() || score.solved() == score.inputs();
            lines.add(
                List.of(
                    Cell.of(score.engine()),
                    Cell.of(Json.name(task)),
                    Cell.count(score.solved()),
                    Cell.count(score.inputs()),
                    Cell.count(score.wrong()),
                    known ? Cell.time(score.par2Seconds(), false) : Cell.of("-")));
          }
        });
    return lines;
  }

  /** The scores and the plots take every time at its word, so this says how many are in doubt. */
  private List<String> method() {
    List<String> lines = new ArrayList<>(setup.describe(launches.getAverage()));
    if (unsteady > 0) {
      lines.add(
          0,
          "Too short or too unsteady to compare: %d of %d timings."
              .formatted(unsteady, rows.size()));
    }
    return lines;
  }

  private String verdict() {
    return (!faults.isEmpty()
            ? "The engines DISAGREE: "
                + Text.counted(faults.size(), "answer")
                + " failed the check."
            : "The engines agree wherever they finished.")
        + (bounds == 0
            ? ""
            : " Stopped, and shown as lower bounds: " + bounds + " of " + rows.size() + " timings.")
        + (unchecked == 0
            ? ""
            : " No second opinion came in time for " + Text.counted(unchecked, "answer") + ".");
  }

  /** Prints the summary, and returns whether there is anything to report. */
  boolean finish() {
    if (reporter.isText() && !rows.isEmpty()) {
      console.println("\n" + verdict());
      List<List<Cell>> scores = scores();
      if (scores.size() < rows.size()) {
        console.println("\n" + Cell.line(SCORES, engineWidth, 9));
        scores.forEach(cells -> console.println(Cell.line(cells, engineWidth, 9)));
        console.println("");
      }
      method().forEach(console::println);
      console.println("Measured on " + Machine.describe());
    }
    return !rows.isEmpty();
  }

  HtmlPage page(Query kind) {
    Verdict tone =
        !faults.isEmpty()
            ? Verdict.FAILED
            : bounds + unchecked > 0 ? Verdict.UNFINISHED : reporter.verdict();
    HtmlPage page = new HtmlPage("trifree bench: " + kind.kind() + " graphs", tone, verdict());
    method().forEach(page::note);
    page.note(Machine.describe())
        .list("Not timed", console.failures())
        .table("Scores", SCORES, scores());
    boards.forEach(
        (task, board) ->
            page.charts(
                switch (task) {
                  case ENUMERATE -> "Enumerating";
                  case DECIDE -> "Deciding";
                  case COUNT -> "Counting";
                },
                new TimeCharts(board)));
    return page.table("Results", BenchRow.header(baseline), rows);
  }

  /** The plots, by the names of their files. */
  Map<String, String> plots() {
    Map<String, String> files = new LinkedHashMap<>();
    boards.forEach((task, board) -> files.putAll(new TimeCharts(board).files(Json.name(task))));
    return files;
  }
}
