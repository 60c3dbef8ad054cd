package trifree.core.internal.work;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.threads.Threads;

/**
 * Makes a search of work that cannot return half done. The work has threads of its own, and between
 * turns they wait in {@link Meter#tick}. If it runs out of memory, it leaves the race to the
 * others.
 */
public final class PausedJob<T> implements ResumableSearch<T> {
  /** The threads that a job starts inherit it. */
  private static final InheritableThreadLocal<PausedJob<?>> JOB = new InheritableThreadLocal<>();

  private final FutureTask<T> task;
  private final LongUnaryOperator queue;
  private volatile boolean running;
  private @Nullable Thread thread;
  private long spent;
  private boolean outOfMemory;

  /**
   * A job that polls the deadline of its race.
   *
   * @param queue turns the nanoseconds that it has had into its place
   */
  public PausedJob(Supplier<T> work, LongUnaryOperator queue) {
    this.queue = queue;
    task =
        new FutureTask<>(
            () -> {
              JOB.set(this);
              return work.get();
            });
  }

  /** Waits while this thread works for a job whose turn it is not. */
  static void awaitTurn() {
    PausedJob<?> job = JOB.get();
    if (job != null && !job.running) {
      job.await();
    }
  }

  private synchronized void await() {
    try {
      while (!running) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private synchronized void resume() {
    running = true;
    notifyAll();
  }

  @Override
  public Optional<T> advance(long effort) {
    resume();
    thread = thread == null ? Threads.start("trifree-race", task) : thread;
    try {
      return Optional.of(task.get(effort, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      spent += TimeUnit.MILLISECONDS.toNanos(effort);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    } catch (ExecutionException e) {
      // A job with no memory has the last place, so it gets another turn only if all have none.
      if (outOfMemory || !(e.getCause() instanceof OutOfMemoryError)) {
        throw Threads.rethrow(Objects.requireNonNull(e.getCause()));
      }
      outOfMemory = true;
    } finally {
      running = false;
    }
    return Optional.empty();
  }

  @Override
  public long place() {
    return outOfMemory ? Long.MAX_VALUE : queue.applyAsLong(spent);
  }

  @Override
  public void stop() {
    resume();
    if (thread != null) {
      Threads.join(thread);
    }
  }
}
