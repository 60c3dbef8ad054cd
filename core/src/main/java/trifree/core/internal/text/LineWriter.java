package trifree.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/**
 * Writes lines to a channel: in batches while they come fast, and at once while they come slowly.
 */
public final class LineWriter implements AutoCloseable {
  private static final int BATCH = 1 << 15;
  private static final long PATIENCE_NANOS = 50_000_000;

  private final WritableByteChannel channel;
  private final StringBuilder pending = new StringBuilder();
  private long lastFlush = System.nanoTime() - PATIENCE_NANOS;

  /** A writer that leaves the channel open. Its methods throw {@link UncheckedIOException}. */
  public LineWriter(WritableByteChannel channel) {
    this.channel = channel;
  }

  /** Adds a line. It returns true, as a sink that wants more does. */
  public boolean add(String line) {
    pending.append(line).append('\n');
    if (pending.length() > BATCH || System.nanoTime() - lastFlush > PATIENCE_NANOS) {
      close();
    }
    return true;
  }

  /** Writes bytes now. */
  public void write(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the lines in hand. The writer stays usable. */
  @Override
  public void close() {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    write(ByteBuffer.wrap(bytes));
    lastFlush = System.nanoTime();
  }
}
