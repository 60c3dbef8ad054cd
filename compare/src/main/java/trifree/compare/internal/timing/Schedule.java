package trifree.compare.internal.timing;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import trifree.core.Budget;
import trifree.core.Statistics;

/**
 * How often a bench runs each engine, and what a run may use.
 *
 * @param open whether runs go on past the repeats until the median is steady
 * @param warmed the seconds of warm-up so far, by engine and task. Compiled code stays compiled, so
 *     later inputs need less.
 */
public record Schedule(
    int warmUps,
    int repeats,
    boolean open,
    Duration timeout,
    Budget budget,
    Map<String, Double> warmed) {
  /** A schedule with no engine warm yet. */
  public Schedule(int warmUps, int repeats, boolean open, Duration timeout, Budget budget) {
    this(warmUps, repeats, open, timeout, budget, new ConcurrentHashMap<>());
  }

  public Schedule untilSteady() {
    return new Schedule(warmUps, repeats, true, timeout, budget, warmed);
  }

  /** The time limit of a run, in seconds. */
  double limit() {
    return timeout.getSeconds() + timeout.getNano() / 1e9;
  }

  /** A budget with counters of its own. */
  Budget start() {
    return budget.withStatistics(new Statistics());
  }
}
