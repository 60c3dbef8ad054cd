package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trifree.cli.internal.report.Cell;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Interval;
import trifree.compare.bench.Measurement;
import trifree.compare.bench.Timing;
import trifree.core.internal.text.Figures;
import trifree.formats.internal.json.Json;

/** One measurement beside that of the baseline, as fields for programs and as cells for people. */
record BenchRow(Measurement row, Optional<Measurement> baseline) {
  static List<Cell> header(String baseline) {
    return Cell.row(
        "sequence",
        "task",
        "engine",
        "answer",
        "median",
        "interval",
        "runs",
        "nodes",
        "vs " + baseline,
        "note");
  }

  /** Its time over the baseline's. That is a lower bound if it did not finish. */
  private Optional<Double> ratio() {
    return baseline
        .flatMap(Measurement::finished)
        .flatMap(base -> row.timing().map(runs -> runs.median() / base.median()));
  }

  private boolean isBaseline() {
    return baseline.filter(base -> base.engine().equals(row.engine())).isPresent();
  }

  private Optional<Interval> ratioInterval() {
    return baseline.flatMap(row::ratioTo).map(range -> isBaseline() ? new Interval(1, 1) : range);
  }

  private Optional<Long> nodes() {
    return row.timing().map(Timing::nodes).filter(nodes -> nodes > 0);
  }

  private String status() {
    return row.fault().isPresent() ? "wrong" : row.finished().isPresent() ? "finished" : "timeout";
  }

  Json fields(BenchSetup setup, Map<String, Object> machine) {
    Optional<Timing> runs = row.finished();
    Optional<Double> ratio = runs.flatMap(any -> ratio());
    Optional<String> base = baseline.map(Measurement::engine);
    Json fields = new Json();
    fields.put("sequence", row.query().degrees().toString());
    fields.put("kind", row.query().kind());
    fields.put("task", Json.name(row.task()));
    fields.put("engine", row.engine());
    fields.put("status", status());
    fields.put("answer", runs.flatMap(Timing::answer));
    fields.put("median_seconds", runs.map(Timing::median));
    fields.put("at_least_seconds", row.timing().filter(any -> runs.isEmpty()).map(Timing::median));
    fields.put("spread", runs.map(Timing::spread));
    fields.put("nodes", nodes().map(Object::toString));
    fields.put(
        "graphs_per_second",
        runs.filter(any -> row.task() == Task.ENUMERATE)
            .map(all -> Double.parseDouble(all.answer().orElseThrow()) / all.median()));
    fields.put("ratio_to_search", base.filter("search"::equals).flatMap(any -> ratio));
    fields.put("threads", setup.threads());
    fields.put("repeats", runs.map(all -> all.seconds().size()).orElse(0));
    machine.forEach(fields::put);
    fields.put("steady", row.steady());
    fields.put("too_short", row.tooShort());
    fields.put("checked", row.checked());
    fields.put("fault", row.fault());
    fields.put("low_seconds", row.interval().map(Interval::low));
    fields.put("high_seconds", row.interval().map(Interval::high));
    fields.put("launch_seconds", row.launchSeconds());
    fields.put("baseline", base);
    fields.put("ratio", ratio);
    fields.put("ratio_low", ratioInterval().map(Interval::low));
    fields.put("ratio_high", ratioInterval().map(Interval::high));
    fields.put(
        "par2_seconds", runs.map(Timing::median).or(() -> setup.limit().map(limit -> 2 * limit)));
    return fields;
  }

  List<Cell> cells() {
    Optional<Timing> runs = row.finished();
    return List.of(
        Cell.of(row.query().degrees()),
        Cell.of(Json.name(row.task())),
        Cell.of(row.engine()),
        runs.flatMap(Timing::answer)
            .map(
                answer ->
                    row.task() == Task.DECIDE
                        ? Cell.of(answer)
                        : Cell.count(new BigInteger(answer)))
            .orElse(Cell.of(status())),
        row.timing().map(all -> Cell.time(all.median(), runs.isEmpty())).orElse(Cell.NONE),
        row.interval().map(range -> margin(range, runs.orElseThrow().median())).orElse(Cell.NONE),
        runs.map(all -> Cell.count(all.seconds().size())).orElse(Cell.NONE),
        nodes().map(Cell::count).orElse(Cell.NONE),
        ratioCell(),
        Cell.of(note()));
  }

  /** The farther end of the interval, as a share of the median. */
  private static Cell margin(Interval range, double median) {
    double share = Math.max(range.high() / median - 1, 1 - range.low() / median);
    return new Cell(share > 9.99 ? "> 999%" : "±" + (int) Math.ceil(100 * share) + "%", share);
  }

  /**
   * There is none if a time is too short, or if not even the ratio's order of magnitude is known.
   */
  private Cell ratioCell() {
    if (ratio().isEmpty()
        || row.tooShort()
        || baseline.orElseThrow().tooShort()
        || ratioInterval().filter(ends -> ends.high() > 10 * ends.low()).isPresent()) {
      return Cell.NONE;
    }
    String range =
        ratioInterval()
            .filter(any -> !isBaseline())
            .map(
                ends ->
                    " ("
                        + Figures.rounded(ends.low())
                        + " to "
                        + Figures.rounded(ends.high())
                        + ")")
            .orElse("");
    double ratio = ratio().orElseThrow();
    return new Cell(
        (row.finished().isEmpty() ? "> " : "") + Figures.rounded(ratio) + "x" + range, ratio);
  }

  private String note() {
    List<String> notes = new ArrayList<>();
    if (row.finished().isPresent() && !row.steady()) {
      notes.add(row.tooShort() ? "too short" : "unsteady");
    }
    if (row.finished().isPresent() && !row.checked()) {
      notes.add("unchecked");
    }
    return String.join(", ", notes);
  }
}
