package trifree.cli.internal.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import trifree.cli.internal.output.Console;
import trifree.compare.internal.rows.Csv;
import trifree.core.internal.files.AtomicFile;

/**
 * Hands the results of one run to the writers that its options ask for: text, {@code --json} or
 * {@code --csv} on standard output, and the files of {@code --junit} and {@code --html}. A command
 * only declares those options.
 */
public final class Reporter {
  private final CommandSpec command;
  private final boolean json;
  private final boolean csv;
  private final @Nullable JunitWriter junit;
  private final Map<Verdict, Long> tally = new EnumMap<>(Verdict.class);
  private @Nullable AtomicFile page;
  private @Nullable Console console;
  private boolean headed;
  private boolean batching;

  /** The reporter of a command whose options are parsed. Nothing is written yet. */
  public Reporter(CommandSpec command) {
    this.command = command;
    json = Boolean.TRUE.equals(option("--json"));
    csv = Boolean.TRUE.equals(option("--csv"));
    junit =
        option("--junit") instanceof Path path
            ? new JunitWriter(path, command.name().replace(' ', '.'))
            : null;
  }

  private @Nullable Object option(String name) {
    OptionSpec option = command.findOption(name);
    return option == null ? null : option.getValue();
  }

  /** Starts the files before the work, so that a bad path fails at once. */
  public void begin(Console streams) {
    console = streams;
    if (junit != null) {
      junit.begin();
    }
    page = option("--html") instanceof Path path ? AtomicFile.create(path) : null;
  }

  private Console console() {
    return requireNonNull(console);
  }

  /** Whether standard output is for a person. */
  public boolean isText() {
    return !json && !csv;
  }

  /** Whether {@link #page} will ask for a page, and so whether its rows must be kept. */
  public boolean wantsPage() {
    return page != null;
  }

  /** Raises the exit code to a result's, records its cases, and prints it. */
  public void add(Result result) {
    if (!headed) {
      header(result.fields().toMap().keySet());
    }
    tally.merge(result.verdict(), 1L, Long::sum);
    console().raise(result.verdict().exit);
    if (junit != null) {
      result.cases().forEach(junit::add);
    }
    Object line =
        csv ? Csv.line(result.fields().toMap().values()) : json ? result.fields() : result.text();
    if (batching) {
      console().printSoon(line);
    } else {
      console().println(line);
    }
  }

  /** Starts CSV with these columns, unless it has begun. A table with no row needs the call. */
  public void header(Collection<String> columns) {
    if (csv && !headed) {
      headed = true;
      console().println(Csv.line(columns));
    }
  }

  /** Does work that adds very many results, which are then printed in batches. */
  public <T> T inBatches(Supplier<T> work) {
    batching = true;
    try {
      return work.get();
    } finally {
      batching = false;
      console().flush();
    }
  }

  /** Whether standard output is comma-separated values. */
  public boolean isCsv() {
    return csv;
  }

  /** Prints what only a person needs, such as a table's header. */
  public void text(String lines) {
    if (isText()) {
      console().println(lines);
    }
  }

  /** Prints what must be seen. Beside rows for a program it goes to standard error. */
  public void remark(String lines) {
    if (isText()) {
      console().println(lines);
    } else {
      console().note(lines);
    }
  }

  /** How many results so far had a verdict. */
  public long count(Verdict verdict) {
    return tally.getOrDefault(verdict, 0L);
  }

  public long total() {
    return tally.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The verdict on the run so far. It passes only if something passed and nothing went wrong. */
  public Verdict verdict() {
    return count(Verdict.FAILED) > 0
        ? Verdict.FAILED
        : console().exitCode() != 0 || count(Verdict.PASSED) == 0
            ? Verdict.UNFINISHED
            : Verdict.PASSED;
  }

  /** Writes the page, if one was asked for. */
  public void page(Supplier<HtmlPage> content) {
    if (page != null) {
      page.write(content.get().toString());
      page.commit();
    }
  }

  /** Drops a page that was not written, and writes the JUnit file. */
  public void end(int exitCode, List<String> failures) {
    try (AtomicFile unused = page) {
      if (junit != null) {
        junit.end(exitCode, failures);
      }
    }
  }
}
