package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.cli.internal.report.Cell;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Interval;
import trifree.compare.internal.rows.Field;
import trifree.compare.internal.rows.Results;
import trifree.compare.internal.rows.StoredRow;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** The tables of a bench for people: the long one, a row for each time, and the wide one. */
final class BenchCells {
  private BenchCells() {}

  static List<Cell> header(String baseline) {
    return Cell.row(
        "sequence",
        "task",
        "engine",
        "answer",
        "median",
        "interval",
        "cpu",
        "runs",
        "nodes",
        "vs " + Text.oneLine(baseline),
        "note");
  }

  /** A row of the long table. */
  static List<Cell> of(StoredRow row, Optional<StoredRow> baseline) {
    return List.of(
        Cell.of(row.sequence()),
        Cell.of(Json.name(row.task())),
        Cell.of(Text.oneLine(row.engine())),
        row.answer()
            .map(answer -> row.task() == Task.DECIDE ? Cell.of(answer) : count(answer))
            .orElse(status(row)),
        time(row).orElse(Cell.NONE),
        row.interval().map(range -> margin(range, row.seconds().orElseThrow())).orElse(Cell.NONE),
        row.cpuSeconds()
            .filter(any -> !row.is(Field.TOO_SHORT))
            .map(cpu -> Cell.time(cpu, false))
            .orElse(Cell.NONE),
        row.text(Field.REPEATS)
            .filter(any -> row.finished())
            .map(BenchCells::count)
            .orElse(Cell.NONE),
        row.text(Field.NODES).map(BenchCells::count).orElse(Cell.NONE),
        baseline.flatMap(base -> ratio(row, base)).orElse(Cell.NONE),
        Cell.of(note(row)));
  }

  /**
   * The wide table of one task, under its header: a row for each input, a column for each engine.
   */
  static List<List<Cell>> wide(Results results) {
    Task task = results.tasks().get(0);
    List<Cell> header =
        new ArrayList<>(Cell.row(Json.name(task), task == Task.DECIDE ? "answer" : "graphs"));
    results.engines().forEach(engine -> header.add(Cell.of(Text.oneLine(engine))));
    List<List<Cell>> table = new ArrayList<>(List.of(header));
    for (Results.Line line : results.lines()) {
      boolean counted = task != Task.DECIDE && line.answers().size() == 1;
      List<Cell> cells = new ArrayList<>();
      cells.add(Cell.of(Text.oneLine(Brief.of(results.label(line)))));
      cells.add(counted ? count(line.answers().get(0)) : Cell.of(line.answer()));
      for (String engine : results.engines()) {
        cells.add(line.of(engine).map(row -> wide(row, line.isBest(row))).orElse(Cell.NONE));
      }
      table.add(cells);
    }
    return table;
  }

  private static Cell wide(StoredRow row, boolean best) {
    Cell time = time(row).orElse(status(row));
    boolean floored = row.finished() && time.value() < row.plottedSeconds().orElseThrow();
    String text = floored ? "< " + Figures.time(StoredRow.SHORTEST_PROGRAM) : time.text();
    return new Cell(
        (best ? "* " : "") + text + (row.is(Field.COUNTS_TO_DECIDE) ? " (counts)" : ""),
        time.value(),
        best);
  }

  private static Cell count(String digits) {
    return Cell.count(new BigInteger(digits));
  }

  private static Cell status(StoredRow row) {
    return Cell.of(Json.name(row.status()).replace('-', ' '));
  }

  private static Optional<Cell> time(StoredRow row) {
    return row.seconds().map(seconds -> Cell.time(seconds, !row.finished()));
  }

  /** The farther end of the interval, as a share of the median. */
  private static Cell margin(Interval range, double median) {
    double share = Math.max(range.high() / median - 1, 1 - range.low() / median);
    return new Cell(share > 9.99 ? "> 999%" : "±" + (int) Math.ceil(100 * share) + "%", share);
  }

  /** There is none if a time is too short, or if not even its order of magnitude is known. */
  private static Optional<Cell> ratio(StoredRow row, StoredRow base) {
    Optional<Interval> range = row.ratioInterval(base);
    if (row.is(Field.TOO_SHORT)
        || base.is(Field.TOO_SHORT)
        || range.filter(ends -> ends.high() > 10 * ends.low()).isPresent()) {
      return Optional.empty();
    }
    String ends =
        range
            .filter(any -> !row.engine().equals(base.engine()))
            .map(
                both ->
                    " ("
                        + Figures.rounded(both.low())
                        + " to "
                        + Figures.rounded(both.high())
                        + ")")
            .orElse("");
    String bound = row.finished() ? "" : "> ";
    return row.ratioTo(base)
        .map(ratio -> new Cell(bound + Figures.rounded(ratio) + "x" + ends, ratio));
  }

  private static String note(StoredRow row) {
    List<String> notes = new ArrayList<>();
    if (row.finished() && !row.is(Field.STEADY)) {
      notes.add(row.is(Field.TOO_SHORT) ? "too short" : "unsteady");
    }
    if (row.finished() && !row.is(Field.CHECKED)) {
      notes.add("unchecked");
    }
    if (row.usedMoreCores()) {
      notes.add("several cores");
    }
    if (row.is(Field.COUNTS_TO_DECIDE)) {
      notes.add("counts to decide");
    }
    return String.join(", ", notes);
  }
}
