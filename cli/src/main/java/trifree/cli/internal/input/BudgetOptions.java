package trifree.cli.internal.input;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trifree.core.Budget;
import trifree.core.Deadline;

/** The options that limit the work. */
public final class BudgetOptions {
  public static final Duration NO_LIMIT = Duration.ofDays(36_500);

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The limit for each sequence and engine, as in 500ms, 90s, 5m or 2h.")
  @Nullable String timeout;

  @Option(
      names = "--threads",
      paramLabel = "K",
      description = "How many threads may work. Results do not depend on it.")
  public @Nullable Integer threads;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The cap on the counter's cache, as in 512m or 4g.")
  @Nullable String memory;

  private Deadline end = Deadline.never();

  /** Makes every budget end when the run is cancelled. */
  public void endWith(Deadline run) {
    end = run;
  }

  public Duration timeoutOr(Duration fallback) {
    return timeout == null ? fallback : Values.duration(timeout);
  }

  /** The bytes that {@code --memory} asks for, whatever this heap can hold. */
  public @Nullable Long askedMemory() {
    return memory == null ? null : Values.bytes(memory);
  }

  /** The threads and the memory, with no time limit. */
  public Budget untimed() {
    timeoutOr(NO_LIMIT);
    Budget usual = Budget.standard().withDeadline(end);
    Budget budget = threads == null ? usual : usual.withThreads(threads);
    return memory == null ? budget : budget.withMemory(Values.bytes(memory));
  }

  /** A budget whose time starts now. */
  public Budget start() {
    return untimed().withTimeout(timeoutOr(NO_LIMIT));
  }
}
