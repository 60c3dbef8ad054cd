package trifree.compare.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.internal.rows.StoredRow.EngineType;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;

/** How some rows were measured, and so what their times include, in sentences. */
public record MethodNotes(Results results) {
  /** What each time is, and what it includes. */
  public List<String> timing() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Each time is the median of its runs, by the wall clock. The interval holds the true median"
            + " with 95% confidence.");
    int threads =
        results.distinct(row -> row.number(Field.THREADS).orElseThrow().intValue()).stream()
            .reduce(1, Math::max);
    if (has(EngineType.BUILT_IN)) {
      lines.add(
          "A built-in engine had "
              + (results.distinct(row -> row.text(Field.THREADS)).size() > 1 ? "up to " : "")
              + Text.counted(threads, "thread")
              + (threads > 1 ? ", of which reference and all deciding use one" : "")
              + ". Its time includes building its model and its graphs, but not starting Java or"
              + " printing.");
    }
    if (any(row -> row.kind().startsWith("unlabeled "))) {
      lines.add("For reference, choco and sat4j it also includes dropping isomorphic graphs.");
    }
    if (has(EngineType.PROGRAM)) {
      lines.add("A program's time includes its own start and printing to a pipe.");
    }
    if (has(EngineType.RESIDENT)) {
      lines.add(
          "A resident program's time runs from writing its input to the end of its reply, and"
              + " leaves out its start.");
    }
    if (has(EngineType.SOLVER)) {
      lines.add(
          "A solver's time includes its own start and reading the model, but not writing the"
              + " model.");
    }
    results.stream()
        .filter(StoredRow::launched)
        .mapToDouble(row -> row.number(Field.LAUNCH_SECONDS).orElseThrow())
        .average()
        .ifPresent(
            mean ->
                lines.add("The start of a shell, about " + Figures.time(mean) + ", is taken off."));
    lines.addAll(results.plotNotes());
    results.stream()
        .filter(StoredRow::usedMoreCores)
        .map(row -> row.engine() + " used more cores than a built-in engine had threads.")
        .distinct()
        .forEach(lines::add);
    if (any(row -> row.status() == Status.NOT_RUN)) {
      lines.add(
          "After timeouts on two sizes in a row of a family, an engine was not run on larger"
              + " ones.");
    }
    results.doubts().forEach(doubt -> lines.add("Beware: " + doubt + "."));
    return lines;
  }

  private boolean any(Predicate<StoredRow> test) {
    return results.stream().anyMatch(test);
  }

  private boolean has(EngineType type) {
    return any(row -> row.types().contains(type));
  }

  /** The limit that the scores go by: the longest. */
  public Optional<Double> limit() {
    return results.limits().stream().reduce(Math::max);
  }

  /** What the score PAR-2 is. */
  public String score() {
    boolean uneven =
        results.tasks().stream()
            .map(results::ofTask)
            .anyMatch(
                own -> own.stream().count() < (long) own.lines().size() * own.engines().size());
    String unlimited =
        results.someHadNoLimit()
            ? "; with no --timeout, only an engine that solves all has one"
            : "";
    String penalty = ", where one that is not solved counts as twice the limit of ";
    return "PAR-2 is the mean time over the inputs"
        + limit().map(seconds -> penalty + Figures.time(seconds)).orElse(unlimited)
        + (uneven ? ". The engines did not all have the same inputs." : ".");
  }

  /** A line for each program and solver, with its command. */
  public List<String> commands() {
    return results.stream()
        .flatMap(
            row ->
                command(row).map(line -> Text.oneLine(row.engine() + " ran as: " + line)).stream())
        .distinct()
        .toList();
  }

  static Optional<String> command(StoredRow row) {
    return row.command()
        .map(line -> line + row.version().map(known -> " (version " + known + ")").orElse(""));
  }

  /** The machines, and the versions of all that ran. */
  String setting() {
    return "Measured on "
        + String.join(" and on ", results.machines())
        + results.stream()
            .flatMap(row -> row.version().map(known -> ", " + row.engine() + " " + known).stream())
            .distinct()
            .collect(Collectors.joining())
        + ".";
  }
}
