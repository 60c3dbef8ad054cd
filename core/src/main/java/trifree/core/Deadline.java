package trifree.core;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.threads.OutOfTime;

/** The moment at which work must stop. Any thread may poll or cancel it. */
public final class Deadline {
  private static final Duration FOREVER = Duration.ofDays(100 * 365);

  private final @Nullable Deadline parent;
  private final long end;
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, Duration wait) {
    this.parent = parent;
    this.end = System.nanoTime() + (wait.compareTo(FOREVER) < 0 ? wait : FOREVER).toNanos();
  }

  /** A deadline that passes only if it is cancelled. */
  public static Deadline never() {
    return new Deadline(null, FOREVER);
  }

  /** A deadline that passes with this one, or after the wait if that is sooner. */
  public Deadline within(Duration wait) {
    return new Deadline(this, wait);
  }

  /** A deadline that passes with this one, and can be cancelled without it. */
  public Deadline child() {
    return within(FOREVER);
  }

  /** Makes it pass now. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether work must stop. */
  public boolean passed() {
    return cancelled || System.nanoTime() - end >= 0 || (parent != null && parent.passed());
  }

  /** Unwinds to the enclosing {@link Outcome#of} if work must stop. */
  public void check() {
    if (passed()) {
      throw new OutOfTime();
    }
  }
}
