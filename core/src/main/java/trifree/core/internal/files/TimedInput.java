package trifree.core.internal.files;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.internal.threads.Threads;

/**
 * A stream whose reads end at a deadline, however long its writer stalls. A read that may block is
 * done by a second thread, which closing interrupts. The source itself is left open, unless it is a
 * file in the middle of such a read.
 */
public final class TimedInput extends BlockInput {
  private final InputStream source;
  private final Supplier<Deadline> deadline;
  private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
  private @Nullable Thread reader;
  private volatile boolean closed;

  /** Wraps a stream. The deadline is asked for anew at each read. */
  public TimedInput(InputStream source, Supplier<Deadline> deadline) {
    this.source = source;
    this.deadline = deadline;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    deadline.get().check();
    boolean file = source.getClass() == FileInputStream.class;
    if (source.getClass() == ByteArrayInputStream.class || (file && source.available() > 0)) {
      return source.read(into, offset, length);
    }
    // An interrupt ends the read of a file's channel, and not that of its stream.
    FutureTask<Integer> read =
        new FutureTask<>(
            () ->
                file
                    ? ((FileInputStream) source)
                        .getChannel()
                        .read(ByteBuffer.wrap(into, offset, length))
                    : source.read(into, offset, length));
    if (reader == null) {
      reader = Threads.start("trifree-input", this::serve);
    }
    requests.add(read);
    return await(read);
  }

  private void serve() {
    try {
      // A source may swallow the interrupt.
      while (!closed) {
        requests.take().run();
      }
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private int await(FutureTask<Integer> read) throws IOException {
    while (true) {
      try {
        return read.get(20, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        deadline.get().check();
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof IOException failure) {
          throw failure;
        }
        throw Threads.rethrow(Objects.requireNonNull(e.getCause()));
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    if (reader != null) {
      reader.interrupt();
      try {
        reader.join(50);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
