package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Machine;
import trifree.cli.internal.report.TimeCharts;
import trifree.compare.bench.Bench;
import trifree.compare.bench.Timing;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Prints timings as they come, checks that the engines agree, and makes the page. */
final class BenchReport {
  /** How timings are printed. */
  enum Style {
    TABLE,
    JSON,
    CSV
  }

  private static final List<Cell> HEADER =
      Stream.of(
              "sequence",
              "task",
              "engine",
              "answer",
              "median",
              "spread",
              "nodes",
              "graphs/s",
              "vs search")
          .map(Cell::of)
          .toList();

  private final Console console;
  private final Style style;
  private final int threads;
  private final int repeats;
  private final Map<String, Object> machine = Machine.facts();
  private final List<List<Cell>> rows = new ArrayList<>();
  private final TimeCharts enumerating = new TimeCharts();
  private final TimeCharts deciding = new TimeCharts();
  private int disagreements;
  private int bounds;

  BenchReport(Console console, Style style, int threads, int repeats) {
    this.console = console;
    this.style = style;
    this.threads = threads;
    this.repeats = repeats;
  }

  /** Adds the engines' timings of one task. */
  void add(List<Timing> timings) {
    Optional<Timing> search =
        timings.stream()
            .filter(timing -> timing.engine().equals("search") && timing.answer().isPresent())
            .findFirst();
    for (Timing timing : timings) {
      Optional<Double> ratio = search.map(base -> timing.median() / base.median());
      Optional<Double> rate =
          timing
              .answer()
              .filter(count -> timing.task() == Bench.Task.ENUMERATE)
              .map(count -> Double.parseDouble(count) / timing.median());
      Map<String, @Nullable Object> fields = fields(timing, rate, ratio);
      if (rows.isEmpty() && style != Style.JSON) {
        console.println(
            style == Style.CSV
                ? CSVFormat.DEFAULT.format(fields.keySet().toArray())
                : line(HEADER));
      }
      rows.add(row(timing, rate, ratio));
      console.println(
          switch (style) {
            case TABLE -> line(rows.get(rows.size() - 1));
            case JSON -> Json.of(fields);
            case CSV ->
                CSVFormat.DEFAULT.format(
                    fields.values().stream()
                        .map(value -> value instanceof Double number ? Json.decimal(number) : value)
                        .toArray());
          });
      bounds += timing.answer().isEmpty() ? 1 : 0;
      (timing.task() == Bench.Task.ENUMERATE ? enumerating : deciding)
          .add(
              timing.query().degrees().toString(),
              timing.engine(),
              timing.median(),
              timing.answer().isPresent());
    }
    if (timings.stream().flatMap(timing -> timing.answer().stream()).distinct().count() > 1) {
      disagreements++;
      console.fail(Console.Exit.CHECK_FAILED, "the engines disagree on " + timings.get(0).query());
    }
  }

  private Map<String, @Nullable Object> fields(
      Timing timing, Optional<Double> rate, Optional<Double> ratio) {
    boolean finished = timing.answer().isPresent();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("sequence", timing.query().degrees().toString());
    fields.put("kind", timing.query().kind());
    fields.put("task", Json.name(timing.task()));
    fields.put("engine", timing.engine());
    fields.put("status", finished ? "finished" : "timeout");
    fields.put("answer", timing.answer().orElse(null));
    fields.put("median_seconds", finished ? timing.median() : null);
    fields.put("at_least_seconds", finished ? null : timing.median());
    fields.put("spread", finished ? timing.spread() : null);
    fields.put("nodes", Long.toString(timing.nodes()));
    fields.put("graphs_per_second", rate.orElse(null));
    fields.put("ratio_to_search", ratio.filter(value -> finished).orElse(null));
    fields.put("threads", threads);
    fields.put("repeats", repeats);
    fields.putAll(machine);
    return fields;
  }

  private static List<Cell> row(Timing timing, Optional<Double> rate, Optional<Double> ratio) {
    boolean bound = timing.answer().isEmpty();
    return List.of(
        Cell.of(timing.query().degrees()),
        Cell.of(Json.name(timing.task())),
        Cell.of(timing.engine()),
        timing
            .answer()
            .map(
                answer ->
                    timing.task() == Bench.Task.ENUMERATE
                        ? Cell.count(new BigInteger(answer))
                        : Cell.of(answer))
            .orElse(Cell.of("timeout")),
        Cell.time(timing.median(), bound),
        bound ? Cell.of("-") : new Cell(Math.round(100 * timing.spread()) + "%", timing.spread()),
        Cell.count(timing.nodes()),
        rate.map(value -> Cell.count(Math.round(value))).orElse(Cell.of("-")),
        ratio
            .map(value -> new Cell((bound ? "> " : "") + Cell.rounded(value) + "x", value))
            .orElse(Cell.of("-")));
  }

  private static String line(List<Cell> cells) {
    return Cell.line(cells, 20, 9, 9, 9, 11, 6, 10, 11, 10);
  }

  private String method() {
    return "Median of "
        + Text.counted(repeats, "run")
        + "; spread is (slowest - fastest) / median. Each engine got "
        + Text.counted(threads, "thread")
        + (threads > 1 ? ", and only search uses more than one." : ".");
  }

  private String verdict() {
    return disagreements > 0
        ? "The engines DISAGREE on " + Text.counted(disagreements, "task") + "."
        : "The engines agree wherever they finished."
            + (bounds == 0
                ? ""
                : " Stopped, and shown as lower bounds: "
                    + bounds
                    + " of "
                    + rows.size()
                    + " timings.");
  }

  /** Prints the summary, and returns whether there is anything to report. */
  boolean finish() {
    if (style == Style.TABLE && !rows.isEmpty()) {
      console.println("\n" + verdict() + "\n" + method() + "\nMeasured on " + Machine.describe());
    }
    return !rows.isEmpty();
  }

  HtmlPage page(Query kind) {
    return new HtmlPage(
            "trifree bench: " + kind.kind() + " graphs",
            disagreements > 0
                ? HtmlPage.Tone.BAD
                : bounds > 0 ? HtmlPage.Tone.OPEN : HtmlPage.Tone.GOOD,
            verdict())
        .note(method())
        .note(Machine.describe())
        .charts("Enumerating", enumerating)
        .charts("Deciding", deciding)
        .table(HEADER, rows);
  }
}
