package trifree.compare.internal.rows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.bench.Interval;
import trifree.core.BadInputException;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Stored rows by their input and task, with one row for each engine. */
public final class Results {
  /** The engines' rows on one input at one task: a line of a wide table. */
  public record Line(List<StoredRow> rows) {
    /** Any row, for what they share. */
    public StoredRow first() {
      return rows.get(0);
    }

    public Optional<StoredRow> of(String engine) {
      return rows.stream().filter(row -> row.engine().equals(engine)).findFirst();
    }

    /** The different answers of those that finished. More than one is a fault. */
    public List<String> answers() {
      return rows.stream().flatMap(row -> row.answer().stream()).distinct().toList();
    }

    /** The answer for a table, with its digits in groups. */
    public String answer() {
      List<String> all = answers();
      return all.size() != 1
          ? "?"
          : first().task() == Task.DECIDE ? all.get(0) : Text.grouped(new BigInteger(all.get(0)));
    }

    /** Whether a row's interval lies wholly below the interval, or bound, of every other time. */
    public boolean isBest(StoredRow row) {
      List<StoredRow> others =
          rows.stream()
              .filter(other -> !other.engine().equals(row.engine()))
              .filter(other -> other.status() != Status.WRONG && !other.is(Field.COUNTS_TO_DECIDE))
              .toList();
      double high = row.interval().map(range -> row.floored(range.high())).orElse(Double.NaN);
      return !others.isEmpty()
          && answers().size() == 1
          && !row.is(Field.COUNTS_TO_DECIDE)
          && others.stream().allMatch(other -> high < least(other));
    }

    /** One that was not run had reached its limit on smaller inputs. */
    private static double least(StoredRow row) {
      return (row.finished()
              ? row.interval().map(Interval::low)
              : row.seconds().or(row::timeoutSeconds))
          .orElse(0.0);
    }
  }

  private final Map<List<Object>, Map<String, StoredRow>> byInput = new LinkedHashMap<>();
  private final Set<String> engines = new LinkedHashSet<>();
  private final Set<String> kinds = new LinkedHashSet<>();
  private final Set<String> passedOver = new LinkedHashSet<>();

  /** The results of some rows. */
  public static Results of(List<? extends BenchRow> rows) {
    Results results = new Results();
    rows.forEach(row -> results.add((StoredRow) row));
    return results;
  }

  /** Adds a row in place of an earlier one. A fault stays, and a skip replaces nothing. */
  public void add(StoredRow row) {
    engines.add(row.engine());
    kinds.add(row.kind());
    byInput
        .computeIfAbsent(
            List.of(row.sequence(), row.kind(), row.pairs(), row.task()),
            key -> new LinkedHashMap<>())
        .merge(
            row.engine(),
            row,
            (earlier, later) -> {
              warn(
                  Text.quote(row.engine())
                      + " has several rows for one input; the last is used, unless one is wrong");
              return earlier.status() == Status.WRONG || later.status() == Status.NOT_RUN
                  ? earlier
                  : later;
            });
  }

  public void warn(String message) {
    passedOver.add(message);
  }

  public List<Line> lines() {
    return byInput.values().stream().map(rows -> new Line(List.copyOf(rows.values()))).toList();
  }

  /** All rows. One whose stored ratios are to another baseline gets new ones. */
  public List<StoredRow> rows() {
    List<StoredRow> all = new ArrayList<>();
    for (Line line : lines()) {
      Optional<StoredRow> base = line.of(baseline(engines()));
      for (StoredRow row : line.rows()) {
        StoredRow fresh = row.against(base);
        all.add(sameRatio(row, fresh) ? row : fresh);
      }
    }
    return all;
  }

  /** Version 0 took its ratios before rounding the times, so their last digit may differ. */
  private static boolean sameRatio(StoredRow stored, StoredRow fresh) {
    double ratio = fresh.number(Field.RATIO).orElse(0.0);
    return stored.text(Field.BASELINE).equals(fresh.text(Field.BASELINE))
        && Math.abs(stored.number(Field.RATIO).orElse(0.0) - ratio) <= 1e-4 * ratio;
  }

  public Stream<StoredRow> stream() {
    return byInput.values().stream().flatMap(rows -> rows.values().stream());
  }

  /** The different values of something about the rows, in the order of their first use. */
  <T> List<T> distinct(Function<StoredRow, T> property) {
    return stream().map(property).distinct().toList();
  }

  public List<String> engines() {
    return List.copyOf(engines);
  }

  /** The engine that others are held against: {@code search}, or else the first. */
  public static String baseline(List<String> engines) {
    return engines.contains("search") ? "search" : engines.get(0);
  }

  public List<Task> tasks() {
    return stream().map(StoredRow::task).distinct().sorted().toList();
  }

  /** The kinds of graph, as in "triangle-free". */
  public String kinds() {
    return String.join(" and ", kinds);
  }

  /** What tells an input from others with its degrees, after a space. */
  String qualifier(StoredRow row) {
    return (kinds.size() > 1 ? " " + row.kind() : "") + row.pairs();
  }

  public String label(Line line) {
    return line.first().sequence() + qualifier(line.first());
  }

  public Results ofEngines(List<String> wanted) {
    for (String engine : wanted) {
      if (!engines.contains(engine)) {
        throw new BadInputException(
            "no row is of the engine "
                + Text.quote(engine)
                + "; there are "
                + String.join(", ", engines));
      }
    }
    List<String> once = wanted.stream().distinct().toList();
    return with(
        once,
        lines().stream().flatMap(line -> once.stream().flatMap(name -> line.of(name).stream())));
  }

  public Results ofTask(Task task) {
    if (!tasks().contains(task)) {
      throw new BadInputException("no row is of the task " + Json.name(task));
    }
    return with(engines(), stream().filter(row -> row.task() == task));
  }

  private Results with(List<String> order, Stream<StoredRow> rows) {
    Results chosen = of(rows.toList());
    List<String> present = order.stream().filter(chosen.engines::contains).toList();
    chosen.engines.clear();
    chosen.engines.addAll(present);
    chosen.passedOver.addAll(passedOver);
    return chosen;
  }

  /** The machines that the rows were measured on. */
  public List<String> machines() {
    return distinct(Machine::describe);
  }

  /** The time limits that are known, the shortest first. */
  public List<Double> limits() {
    return stream().flatMap(row -> row.timeoutSeconds().stream()).distinct().sorted().toList();
  }

  boolean someHadNoLimit() {
    return stream().anyMatch(row -> row.knowsItsLimit() && row.timeoutSeconds().isEmpty());
  }

  /** What a plot must say, since it may be shown with no table. */
  public List<String> plotNotes() {
    return stream()
        .filter(row -> row.is(Field.COUNTS_TO_DECIDE))
        .map(row -> row.engine() + " counts all graphs, where the others only decide.")
        .distinct()
        .toList();
  }

  /** Why the rows may not be comparable. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    List<String> limits = new ArrayList<>(limits().stream().map(Figures::time).toList());
    if (someHadNoLimit()) {
      limits.add("none");
    }
    differ("machines or versions", machines(), doubts);
    differ("time limits", limits, doubts);
    differ("numbers of threads", distinct(row -> row.text(Field.THREADS).orElseThrow()), doubts);
    for (String engine : engines) {
      differ(
          "commands for " + engine,
          stream()
              .filter(row -> row.engine().equals(engine))
              .flatMap(row -> MethodNotes.command(row).stream())
              .distinct()
              .toList(),
          doubts);
    }
    return doubts;
  }

  private static void differ(String what, List<String> values, List<String> doubts) {
    if (values.size() > 1) {
      doubts.add("the rows have different " + what + ": " + String.join(" | ", values));
    }
  }

  public List<String> warnings() {
    return Stream.concat(passedOver.stream(), doubts().stream()).toList();
  }
}
