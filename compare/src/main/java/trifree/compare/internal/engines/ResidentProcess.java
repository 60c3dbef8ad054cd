package trifree.compare.internal.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.internal.files.Failures;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;

/**
 * One life of a resident program: lines go in, and lines come out. A second thread writes, so that
 * a program that does not read cannot block us. Reading polls, which lets the replies of a quick
 * program gather in the pipe, and needs no thread to hand each one over.
 */
final class ResidentProcess implements AutoCloseable {
  private static final int MAX_LINE = 40_000_000;

  /** The longest pause between two looks at the pipe. A pause is also at most 2% of the wait. */
  private static final long MAX_PAUSE_NANOS = 2_000_000;

  private static final byte[] END = {};

  private final ChildProcess child;
  private final BlockingQueue<byte[]> unwritten = new LinkedBlockingQueue<>();
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean inputEnded;

  ResidentProcess(List<String> words) throws IOException {
    child = new ChildProcess(words, Deadline.never(), true);
    Threads.start("trifree-resident-input", this::write);
  }

  private void write() {
    try (OutputStream in = child.input()) {
      for (byte[] lines = unwritten.take(); lines.length > 0; lines = unwritten.take()) {
        in.write(lines);
        in.flush();
      }
    } catch (IOException | InterruptedException programEnded) {
      // The reader sees that it has ended, and says why.
    }
  }

  void send(String lines) {
    unwritten.add(lines.getBytes(UTF_8));
  }

  void endInput() {
    inputEnded = true;
    unwritten.add(END);
  }

  boolean takesInput() {
    return !inputEnded;
  }

  /**
   * The next line, stripped, or null if the program has ended with no whole line.
   *
   * @param leastPause the nanoseconds to pause at least, while nothing comes
   * @throws OutOfTime at the deadline
   */
  @Nullable String line(Deadline deadline, long leastPause) throws IOException {
    long since = System.nanoTime();
    for (int scanned = 0; ; ) {
      for (int at = start + scanned; at < end; at++, scanned++) {
        if (buffer[at] == '\n') {
          String line = new String(buffer, start, at - start, UTF_8);
          start = at + 1;
          return line.replace("\uFEFF", "").strip();
        }
      }
      deadline.check();
      if (Thread.currentThread().isInterrupted()) {
        throw new OutOfTime();
      }
      boolean alive = child.isAlive();
      if (!fill()) {
        if (!alive) {
          return null;
        }
        LockSupport.parkNanos(
            Math.max(leastPause, Math.min(MAX_PAUSE_NANOS, (System.nanoTime() - since) / 50)));
      }
    }
  }

  private boolean fill() throws IOException {
    int ready = child.output().available();
    if (ready == 0) {
      return false;
    }
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end >= MAX_LINE) {
      throw new IOException("a line is longer than " + Text.counted(MAX_LINE, "character"));
    }
    buffer = end < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * end);
    end += Math.max(0, child.output().read(buffer, end, Math.min(ready, buffer.length - end)));
    return true;
  }

  /** The start of what it has printed and we have not read, or the empty text. */
  String unread() throws IOException {
    fill();
    return new String(buffer, start, Math.min(200, end - start), UTF_8)
        .strip()
        .lines()
        .findFirst()
        .orElse("");
  }

  /** The exit code, if it ends so soon. */
  OptionalInt awaitExit(Duration most) {
    return child.awaitExit(Deadline.never().within(most));
  }

  String lastError() {
    return child.lastError();
  }

  @Override
  public void close() {
    endInput();
    try {
      child.close();
    } catch (IOException e) {
      throw Failures.of("stop", "a program", e);
    }
  }
}
