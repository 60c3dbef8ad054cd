package trifree.cli.internal.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;

/**
 * A channel whose writes end soon after a deadline, however long its reader stalls. A second thread
 * watches the writer and interrupts it. That write throws {@link OutOfTime}, and later ones are
 * dropped.
 */
final class TimedOutput implements WritableByteChannel {
  private static final int LOOK_MILLIS = 20;

  /** After the deadline, writes may wait for so many looks in all, so that the last lines pass. */
  private static final int GRACE_LOOKS = 20;

  /** A pipe takes a write of up to this many bytes whole or not at all. */
  private static final int ATOMIC_BYTES = 4096;

  private final WritableByteChannel target;
  private @Nullable Deadline deadline;
  private boolean pipe;
  private @Nullable Thread writer;
  private boolean watched;
  private int lateLooks;
  private volatile boolean abandoned;

  TimedOutput(OutputStream out) {
    target = out instanceof FileOutputStream file ? file.getChannel() : Channels.newChannel(out);
  }

  /** Sets the deadline. A pipe is then written in pieces, so that it never ends in half a line. */
  synchronized void limit(Deadline end, boolean isPipe) {
    deadline = end;
    pipe = isPipe;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    if (deadline == null) {
      return target.write(bytes);
    }
    int length = bytes.remaining();
    if (abandoned) {
      bytes.position(bytes.limit());
      return length;
    }
    begin(deadline);
    try {
      while (bytes.hasRemaining()) {
        ByteBuffer piece = bytes.slice(bytes.position(), pieceLength(bytes));
        bytes.position(bytes.position() + target.write(piece));
      }
    } catch (IOException e) {
      if (!abandoned) {
        throw e;
      }
    } finally {
      end();
    }
    if (abandoned) {
      throw new OutOfTime();
    }
    return length;
  }

  private int pieceLength(ByteBuffer bytes) {
    int length = pipe && bytes.remaining() > ATOMIC_BYTES ? ATOMIC_BYTES : 0;
    while (length > 0 && bytes.get(bytes.position() + length - 1) != '\n') {
      length--;
    }
    return length > 0 ? length : bytes.remaining();
  }

  private synchronized void begin(Deadline end) {
    writer = Thread.currentThread();
    if (!watched) {
      watched = true;
      Threads.start("trifree-output", () -> watch(end));
    }
  }

  private synchronized void end() {
    writer = null;
    if (abandoned) {
      Thread.interrupted();
    }
  }

  /** Ends when it finds no write under way, so it needs no closing. */
  private synchronized void watch(Deadline end) {
    try {
      do {
        wait(LOOK_MILLIS);
        if (writer != null && end.passed() && ++lateLooks > GRACE_LOOKS) {
          abandoned = true;
          writer.interrupt();
        }
      } while (writer != null && !abandoned);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    } finally {
      watched = false;
    }
  }

  /** False once a write has been given up. */
  @Override
  public boolean isOpen() {
    return !abandoned;
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
