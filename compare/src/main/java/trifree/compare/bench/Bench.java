package trifree.compare.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.compare.decide.Decider;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.Statistics;

/**
 * Times an engine after warming it up. Every engine does the same work and gets the same budget.
 */
public final class Bench {
  private static final double WARM_UP_SECONDS = 0.1;

  /** What is timed. */
  public enum Task {
    /** Building every realization as a {@code Graph}. */
    ENUMERATE,
    /** Finding one realization, or that there is none. */
    DECIDE
  }

  private final int warmUps;
  private final int repeats;
  private final Duration timeout;
  private final Budget budget;

  /** A bench with at least so many unmeasured and measured runs, and a time limit for each. */
  public Bench(int warmUps, int repeats, Duration timeout, Budget budget) {
    if (warmUps < 0 || repeats < 1) {
      throw new BadInputException("a bench needs 0 or more warm-ups and 1 or more repeats");
    }
    this.warmUps = warmUps;
    this.repeats = repeats;
    this.timeout = timeout;
    this.budget = budget;
  }

  /**
   * Times one task. Quick ones are warmed up for a tenth of a second. A timeout ends the repeats.
   */
  public Timing time(Engine engine, Query query, Task task) {
    List<Double> seconds = new ArrayList<>();
    double warmed = 0;
    for (int run = 0; ; run++) {
      Budget own = budget.withStatistics(new Statistics()).withTimeout(timeout);
      long start = System.nanoTime();
      Optional<String> answer = answer(engine, query, task, own);
      double took = (System.nanoTime() - start) / 1e9;
      if (answer.isEmpty()) {
        return new Timing(
            query,
            task,
            engine.name(),
            answer,
            List.of(Math.min(took, timeout.toMillis() / 1e3)),
            own.statistics().get("nodes"));
      }
      if (run < warmUps || (warmUps > 0 && warmed < WARM_UP_SECONDS)) {
        warmed += took;
        continue;
      }
      seconds.add(took);
      if (seconds.size() == repeats) {
        return new Timing(
            query,
            task,
            engine.name(),
            answer,
            seconds.stream().sorted().toList(),
            own.statistics().get("nodes"));
      }
    }
  }

  private static Optional<String> answer(Engine engine, Query query, Task task, Budget budget) {
    if (task == Task.ENUMERATE) {
      return engine.list(query, budget, graph -> true) instanceof Outcome.Finished<Long> count
          ? Optional.of(count.value().toString())
          : Optional.empty();
    }
    Decision decision = Decider.decide(query, engine, budget);
    return decision instanceof Decision.Unknown
        ? Optional.empty()
        : Optional.of(decision instanceof Decision.Yes ? "yes" : "no");
  }
}
