package trifree.compare.internal.run;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;

/**
 * An engine that states what it gives and where it runs. Only the {@link Runner} asks it for a
 * reply. It may hold processes and files until it is closed, and can be used again after that.
 */
public abstract class TestedEngine implements Engine, AutoCloseable {
  /** Where an engine does its work. */
  public enum Place {
    IN_PROCESS,
    /** In a shell that is started for each query. */
    LAUNCHED,
    /** In a process that is started once, and reads one query after another. */
    RESIDENT
  }

  private final String name;
  private final Prints prints;
  private final Place place;

  protected TestedEngine(String name, Prints prints, Place place) {
    this.name = name;
    this.prints = prints;
    this.place = place;
  }

  /** Any engine as one of these. The public interface states only whether it lists. */
  public static TestedEngine of(Engine engine) {
    return engine instanceof TestedEngine tested ? tested : new JavaEngine(engine);
  }

  @Override
  public final String name() {
    return name;
  }

  /** The most that it gives. */
  public final Prints prints() {
    return prints;
  }

  public final Place place() {
    return place;
  }

  /** The command line of a program or solver. */
  public Optional<String> command() {
    return Optional.empty();
  }

  /** The version that it reports, if we know how to ask. */
  public Optional<String> version() {
    return Optional.empty();
  }

  /** Whether its input is trifree's model, as a solver's is, and not the degrees. */
  public boolean readsModel() {
    return false;
  }

  /** Whether it gives enough for a task. */
  public final boolean gives(Prints task) {
    return task == prints
        || switch (prints) {
          case GRAPHS -> task != Prints.SAMPLE;
          case SAMPLE -> Judge.decides(task);
          default -> task == Prints.ANSWER;
        };
  }

  /** Why it does not take a query for a task, if it does not. */
  public Optional<String> refusal(Query query, Prints task) {
    return refusal(query);
  }

  /**
   * Does a task that it {@link #gives}. It may also throw in place of a reply that is not finished.
   *
   * @param sink takes the graphs, if they are the task
   * @throws CannotRun if the fault is in how the user called it
   */
  protected abstract Reply reply(Query query, Prints task, Budget budget, GraphSink sink);

  /** Does a task against the clock. The time is that of the work alone, and graphs are dropped. */
  protected Run timed(Query query, Prints task, Budget budget) {
    long start = System.nanoTime();
    Reply reply = reply(query, task, budget, graph -> true);
    return new Run(query, reply, (System.nanoTime() - start) / 1e9);
  }

  /**
   * Tells it which queries come next, so that it may work ahead.
   *
   * @param last whether nothing follows them, so that it must end with their replies
   */
  protected void expect(List<Query> queries, boolean last) {}

  /** Tells it that queries may have fixed pairs, before the first that has. */
  public void expectPairs() {}

  /** The time limit of its next run, which is longer if it must start first. */
  protected Duration withStart(Duration limit) {
    return limit;
  }

  /** Refuses a sampler, which has no one right reply to compare or to time. */
  public final TestedEngine requireNoSampler() {
    if (prints == Prints.SAMPLE) {
      throw new BadInputException("only audit takes --prints sample");
    }
    return this;
  }

  /** Whether a {@link #timed} run leaves its answer unread. */
  public boolean dropsOutput() {
    return false;
  }

  /** Does what must not be on the clock before a query is {@link #timed}, and gives its undoing. */
  public Runnable prepareToTime(Query query) {
    return () -> {};
  }

  @Override
  public void close() {}

  @Override
  public final boolean lists() {
    return prints == Prints.GRAPHS;
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    return number(query, Prints.GRAPHS, budget, sink).map(BigInteger::longValue);
  }

  @Override
  public Outcome<BigInteger> count(Query query, Budget budget) {
    return number(query, Prints.COUNT, budget, graph -> true);
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    return Decision.of(
        finish(query, Prints.ANSWER, budget, graph -> true)
            .map(
                reply ->
                    !(reply instanceof Reply.Yes yes)
                        ? Engines.searched(name, Optional.empty())
                        : yes.witness().isPresent()
                            ? Engines.searched(name, yes.witness())
                            : new Decision.Unknown(name + " said yes, but showed no graph")));
  }

  private Outcome<BigInteger> number(Query query, Prints task, Budget budget, GraphSink sink) {
    return finish(query, task, budget, requireNonNull(sink, "sink"))
        .map(reply -> ((Reply.Count) reply).number());
  }

  private Outcome<Reply> finish(Query query, Prints task, Budget budget, GraphSink sink) {
    if (!gives(task)) {
      throw new BadInputException(
          name + (task == Prints.GRAPHS ? " prints no graphs" : " gives no count"));
    }
    Engines.require(refusal(query, task));
    try {
      return Outcome.of(() -> reply(query, task, budget, sink));
    } catch (CannotRun usage) {
      throw usage.asBadInput();
    }
  }
}
