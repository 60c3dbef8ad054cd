package trifree.formats.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** The lines of a text as people save it: gzipped or not, in any Unicode encoding and line end. */
public final class Lines {
  private static final int MAX_LENGTH = 4_000_000;

  /** The graph6 of 20,000 vertices fits. */
  private static final int MAX_GRAPH_LENGTH = 40_000_000;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream in;
  private final Queue<byte[]> spares = new ConcurrentLinkedQueue<>();
  private @Nullable Lines owner;
  private byte[] buffer;
  private int start;
  private int end;
  private int at;
  private int filled;
  private boolean afterReturn;
  private boolean ended;
  private long number;

  /** Starts on what {@link Unwrapping#unpacked} gave. */
  Lines(InputStream unpacked) throws IOException {
    in = Unwrapping.inUtf8(unpacked);
    buffer = new byte[1 << 16];
  }

  /** The lines of some bytes, which follow the place that another has reached. */
  private Lines(byte[] text, int length, Lines before) {
    in = InputStream.nullInputStream();
    buffer = text;
    filled = length;
    ended = true;
    afterReturn = before.afterReturn;
    number = before.number;
  }

  /** The next whole lines, as many as are in hand and at least one, or null after the last. */
  @Nullable Lines ahead() throws IOException {
    start = at;
    int whole = filled;
    for (int known = 0; ; whole = filled) {
      while (whole > start + known && !isEnd(buffer[whole - 1])) {
        whole--;
      }
      if (whole > start + known) {
        break;
      }
      known = filled - start;
      at = filled;
      if (!fill()) {
        whole = filled;
        break;
      }
    }
    at = start;
    if (whole == at) {
      return null;
    }
    byte[] text = spares.poll();
    text = text != null && text.length >= whole - at ? text : new byte[buffer.length];
    System.arraycopy(buffer, at, text, 0, whole - at);
    Lines part = new Lines(text, whole - at, this);
    part.owner = this;
    return part;
  }

  /** Gives the array of what {@link #ahead} gave back for reuse, which keeps the heap small. */
  void release() {
    if (owner != null) {
      owner.spares.add(buffer);
      owner = null;
    }
  }

  /** A second cursor over what {@link #ahead} gave, before that is read. */
  Lines copy() {
    return new Lines(buffer, filled, this);
  }

  /** Moves past what {@link #ahead} gave, which has been read to its end. */
  void skip(Lines read) {
    at += read.filled;
    afterReturn = buffer[at - 1] == '\r';
    number = read.number;
  }

  /** Starts on a stream. It reads no further than it must, so a slow writer gets prompt answers. */
  public static Lines open(InputStream raw) throws IOException {
    return new Lines(Unwrapping.unpacked(raw));
  }

  /** The number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /** The next line, without its end or a byte-order mark, or null after the last. */
  public @Nullable String next() throws IOException {
    return advance() ? text() : null;
  }

  /** Moves to the next line without making a string of it, or returns false after the last. */
  public boolean advance() throws IOException {
    start = at;
    if (afterReturn && (at < filled || fill()) && buffer[at] == '\n') {
      start = ++at;
    }
    do {
      at = lineEnd(buffer, at, filled);
    } while (at == filled && fill());
    if (at == filled && at == start) {
      return false;
    }
    requireShort();
    end = at;
    afterReturn = at < filled && buffer[at++] == '\r';
    if (end - start >= 3
        && buffer[start] == (byte) 0xEF
        && buffer[start + 1] == (byte) 0xBB
        && buffer[start + 2] == (byte) 0xBF) {
      start += 3;
    }
    number++;
    return true;
  }

  private static boolean isEnd(byte character) {
    return character == '\n' || character == '\r';
  }

  /** Looks at eight bytes at once for one below 14, which is nearly always the end of the line. */
  private static int lineEnd(byte[] bytes, int from, int to) {
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i);
      long low = (word - 0x0E0E0E0E0E0E0E0EL) & ~word & 0x8080808080808080L;
      if (low != 0) {
        i += Long.numberOfTrailingZeros(low) / Byte.SIZE;
        break;
      }
    }
    while (i < to && !isEnd(bytes[i])) {
      i++;
    }
    return i;
  }

  public String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  /** The array in which the line stands, until the next one is read. */
  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int length() {
    return end - start;
  }

  private void requireShort() {
    if (at - start > MAX_LENGTH) {
      boolean graph = "~:;>{".indexOf(buffer[start]) >= 0 || "[(".indexOf(buffer[start + 1]) >= 0;
      if (!graph || at - start > MAX_GRAPH_LENGTH) {
        throw new BadInputException(
            "line "
                + (number + 1)
                + " is longer than the limit of "
                + Text.grouped(graph ? MAX_GRAPH_LENGTH : MAX_LENGTH)
                + " characters");
      }
    }
  }

  /** Reads more, and keeps the line that has begun. */
  private boolean fill() throws IOException {
    requireShort();
    if (ended) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      at -= start;
      start = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int read = in.read(buffer, filled, buffer.length - filled);
    ended = read < 0;
    filled += Math.max(0, read);
    return !ended;
  }
}
