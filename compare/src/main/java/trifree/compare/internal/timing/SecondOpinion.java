package trifree.compare.internal.timing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import trifree.compare.bench.Bench.Task;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.CheckedGraphs;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.Truth;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.Generators;

/**
 * Finds the truth for one task, off the clock, by a method other than the engine's own. A list is
 * held against the generator's, a number against the counter's or else the generator's, and a yes
 * or no against the portfolio of {@code decide}. Each of those runs at most once.
 */
final class SecondOpinion {
  /** The generator confirms a number by listing, which is hopeless past this. */
  private static final BigInteger MOST_LISTED = BigInteger.TEN.pow(9);

  private record Source(Engine engine, Prints task) {}

  private final Query query;
  private final Task task;
  private final Schedule schedule;
  private final Map<Source, Optional<Truth>> known = new HashMap<>();
  private final Source portfolio = new Source(Generators.search(), Prints.ANSWER);

  SecondOpinion(Query query, Task task, Schedule schedule) {
    this.query = query;
    this.task = task;
    this.schedule = schedule;
  }

  /** What an untimed run may take. Checking a graph can cost far more than making it. */
  static Duration toRepeat(Run run) {
    return Duration.ofSeconds(60 + (long) (100 * run.seconds()));
  }

  /** Takes note of a run that showed a graph, which settles whether there is one. */
  void learn(Run run) {
    if (run.reply() instanceof Reply.Yes yes && yes.witness().isPresent()) {
      known.put(portfolio, Optional.of(run.claim()));
    }
  }

  /** The truth to judge an engine's run by, unless no other method finishes in time. */
  Optional<Truth> on(Engine engine, Run run) {
    Duration limit = Duration.ofSeconds(10 + (long) (10 * run.seconds()));
    if (task == Task.DECIDE) {
      Budget budget = schedule.start().withTimeout(limit);
      return known.computeIfAbsent(
          portfolio,
          absent -> Engines.ifFinished(() -> Truth.find(query, Prints.ANSWER, 0, budget)));
    }
    if (run.graphs().isPresent()) {
      return from(Generators.search(), Prints.GRAPHS, engine, toRepeat(run));
    }
    return from(Generators.counter(), Prints.COUNT, engine, limit)
        .or(
            () ->
                run.claim().least().compareTo(MOST_LISTED) <= 0
                    ? from(Generators.search(), Prints.COUNT, engine, limit)
                    : Optional.empty());
  }

  private Optional<Truth> from(Engine source, Prints asked, Engine judged, Duration limit) {
    return source.equals(judged) || source.refusal(query).isPresent()
        ? Optional.empty()
        : known.computeIfAbsent(
            new Source(source, asked),
            absent ->
                Optional.of(
                        new Runner(source)
                            .run(
                                query, asked, schedule.start(), limit, CheckedGraphs.Observer.NONE))
                    .filter(Run::finished)
                    .map(Run::claim));
  }
}
