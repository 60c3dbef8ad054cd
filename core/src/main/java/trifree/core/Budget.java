package trifree.core;

import java.time.Duration;
import java.util.Objects;

/** What one piece of work may use, and where it records what it did. Immutable. */
public final class Budget {
  private static final int MAX_THREADS = 1024;

  private final Deadline deadline;
  private final int threads;
  private final long memory;
  private final Statistics statistics;

  private Budget(Deadline deadline, int threads, long memory, Statistics statistics) {
    this.deadline = Objects.requireNonNull(deadline, "deadline");
    this.threads = threads;
    this.memory = memory;
    this.statistics = Objects.requireNonNull(statistics, "statistics");
  }

  /** No time limit, all cores, and half of the heap for caches. */
  public static Budget standard() {
    Runtime runtime = Runtime.getRuntime();
    return new Budget(
        Deadline.never(),
        Math.min(runtime.availableProcessors(), MAX_THREADS),
        runtime.maxMemory() / 2,
        new Statistics());
  }

  /** The same, ending at the latest after this time from now. */
  public Budget withTimeout(Duration timeout) {
    return withDeadline(deadline.within(timeout));
  }

  /** The same with another deadline. */
  public Budget withDeadline(Deadline other) {
    return new Budget(other, threads, memory, statistics);
  }

  /** The same with 1 to 1,024 threads. Results do not depend on it. */
  public Budget withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new BadInputException("the number of threads is 1 to 1,024, not " + count);
    }
    return new Budget(deadline, count, memory, statistics);
  }

  /** The same with another cap on caches, in bytes. It is lowered to what the heap can hold. */
  public Budget withMemory(long bytes) {
    if (bytes <= 0) {
      throw new BadInputException("the cap on memory must be positive, not " + bytes);
    }
    return new Budget(
        deadline, threads, Math.min(bytes, Runtime.getRuntime().maxMemory() / 4 * 3), statistics);
  }

  /** The same, recording into other counters. */
  public Budget withStatistics(Statistics other) {
    return new Budget(deadline, threads, memory, other);
  }

  /** When to stop. */
  public Deadline deadline() {
    return deadline;
  }

  /** How many threads may work. */
  public int threads() {
    return threads;
  }

  /** The cap on caches, in bytes. */
  public long memory() {
    return memory;
  }

  /** Where work is recorded. */
  public Statistics statistics() {
    return statistics;
  }
}
