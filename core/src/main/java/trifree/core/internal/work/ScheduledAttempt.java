package trifree.core.internal.work;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.core.Decision;

/**
 * An attempt with its place in a portfolio. It is built when it first gets a turn, since most
 * questions are settled before the costly members join.
 */
public final class ScheduledAttempt implements Attempt {
  /** The effort of a round once the rounds have their full length. */
  public static final long FULL_EFFORT = 128;

  private final String name;
  private final boolean exhaustive;
  private final long firstEffort;
  private final int divisor;
  private final Supplier<Attempt> factory;
  private @Nullable Attempt attempt;
  private long spent;

  private ScheduledAttempt(
      String name, boolean exhaustive, long firstEffort, int divisor, Supplier<Attempt> factory) {
    this.name = name;
    this.exhaustive = exhaustive;
    this.firstEffort = firstEffort;
    this.divisor = divisor;
    this.factory = factory;
  }

  /** A member that answers in the end, given time. */
  public static ScheduledAttempt exhaustive(String name, Supplier<Attempt> factory) {
    return new ScheduledAttempt(name, true, 0, 1, factory);
  }

  /** A member that may never answer. */
  public static ScheduledAttempt heuristic(String name, Supplier<Attempt> factory) {
    return new ScheduledAttempt(name, false, 0, 1, factory);
  }

  /** The same, sitting out the rounds of less than this effort. */
  public ScheduledAttempt from(long effort) {
    return new ScheduledAttempt(name, exhaustive, effort, divisor, factory);
  }

  /** The same, with the effort of each round divided by a number. */
  public ScheduledAttempt dividedBy(int number) {
    return new ScheduledAttempt(name, exhaustive, firstEffort, number, factory);
  }

  /** What it does, in words that can follow "tried". */
  public String name() {
    return name;
  }

  /** Whether it answers in the end. */
  public boolean isExhaustive() {
    return exhaustive;
  }

  /** The effort of its turns so far. */
  public long spent() {
    return spent;
  }

  /** Whether it has had a turn. */
  public boolean hasRun() {
    return attempt != null;
  }

  @Override
  public Optional<Decision> advance(long effort) {
    if (attempt == null) {
      if (effort < firstEffort) {
        return Optional.empty();
      }
      attempt = factory.get();
    }
    long turn = Math.max(1, effort / divisor);
    spent += turn;
    return attempt.advance(turn);
  }

  @Override
  public void stop() {
    if (attempt != null) {
      attempt.stop();
    }
  }
}
