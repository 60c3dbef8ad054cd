package trifree.compare.internal.store;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.threads.Threads;

/** Syncs a file some time after each write, whether or not another write follows. */
final class PeriodicSync implements Closeable {

  private final Flushable sync;
  private final AtomicBoolean dirty = new AtomicBoolean();
  // An interrupt would close the file, so the thread is stopped by a latch.
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;
  private volatile @Nullable IOException failure;

  PeriodicSync(Duration period, Flushable sync) {
    this.sync = sync;
    thread = Threads.start("trifree-sync", () -> repeat(period));
  }

  private void repeat(Duration period) {
    try {
      while (!closed.await(period.toNanos(), TimeUnit.NANOSECONDS)) {
        if (dirty.getAndSet(false)) {
          sync.flush();
        }
      }
    } catch (IOException e) {
      failure = e;
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  /** Notes a write, and throws the failure of an earlier sync. */
  void written() throws IOException {
    dirty.set(true);
    requireNoFailure();
  }

  private void requireNoFailure() throws IOException {
    IOException failed = failure;
    if (failed != null) {
      throw new IOException(failed.getMessage(), failed);
    }
  }

  @Override
  public void close() throws IOException {
    closed.countDown();
    Threads.join(thread);
    requireNoFailure();
    if (dirty.getAndSet(false)) {
      sync.flush();
    }
  }
}
