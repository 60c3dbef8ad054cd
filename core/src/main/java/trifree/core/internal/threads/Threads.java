package trifree.core.internal.threads;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads that never keep the process alive, and for which an interrupt is a passed deadline. */
public final class Threads {
  private Threads() {}

  /** Starts a daemon thread that ends quietly when it runs out of time. */
  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (where, failure) -> {
          if (!(failure instanceof OutOfTime)) {
            where.getThreadGroup().uncaughtException(where, failure);
          }
        });
    thread.start();
    return thread;
  }

  /** Waits for a thread, unless the waiting one is interrupted. */
  public static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Restores the interrupt, and returns what to throw for it. */
  public static OutOfTime interrupted() {
    Thread.currentThread().interrupt();
    return new OutOfTime();
  }

  /** Returns another thread's failure for this one to throw, or throws it if it is an error. */
  public static RuntimeException rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  /** A pool of daemon threads, which grows as needed. A thread that is idle for a second ends. */
  public static ExecutorService pool(String name) {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        1,
        TimeUnit.SECONDS,
        new SynchronousQueue<>(),
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Waits for work on another thread, and throws what that threw. */
  public static void await(Future<?> work) {
    try {
      work.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      throw rethrow(Objects.requireNonNull(e.getCause()));
    }
  }
}
