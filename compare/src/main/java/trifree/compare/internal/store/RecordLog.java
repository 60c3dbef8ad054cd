package trifree.compare.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.files.LockedFile;

/**
 * A file of lines that is only ever appended to, each line with its CRC-32 in front. A last line
 * with no line feed is a torn write, and does not count. One process at a time may hold the file.
 */
final class RecordLog implements Closeable {
  private static final int PREFIX = 9;
  private static final Duration SYNC_PERIOD = Duration.ofSeconds(5);

  private final Path file;
  private final LockedFile held;
  private final FileChannel channel;
  private final InputStream in;
  private long end;
  private long torn;
  private long line;
  private @Nullable PeriodicSync sync;
  private String tail = "";

  RecordLog(Path file, boolean writable) throws IOException {
    this(file, writable, LockedFile.Locking.SYSTEM);
  }

  RecordLog(Path file, boolean writable, LockedFile.Locking locking) throws IOException {
    this.file = file;
    if (writable && file.toFile().createNewFile()) {
      AtomicFile.syncFolderOf(file);
    }
    held = LockedFile.open(file, writable, locking).orElseThrow(() -> inUse(file));
    channel = held.channel();
    in = new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
  }

  private static BadInputException inUse(Path file) {
    return new BadInputException(
        "the checkpoint " + file.getParent() + " is in use by another process");
  }

  /** Goes back to the first record. */
  RecordLog rewind() throws IOException {
    in.skipNBytes(in.available());
    channel.position(0);
    end = 0;
    line = 0;
    return this;
  }

  /** The next whole record, or null at the end. */
  @Nullable String next() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0) {
        tail = bytes.toString(UTF_8);
        torn = bytes.size();
        return null;
      }
      bytes.write(b);
    }
    line++;
    String text = bytes.toString(UTF_8);
    if (text.length() < PREFIX || !text.equals(frame(text.substring(PREFIX)))) {
      throw damaged("its checksum is wrong");
    }
    end += bytes.size() + 1;
    return text.substring(PREFIX);
  }

  /** Whether the torn text after the last record could be the start of this one, or unwritten. */
  boolean tailCouldStart(String record) {
    return frame(record).startsWith(tail.replace("\0", ""));
  }

  BadInputException damaged(String cause) {
    String place = "the checkpoint " + file + " is damaged at line " + Math.max(1, line);
    return new BadInputException(place + ": " + cause + "; nothing was changed");
  }

  /** Adds a record after the last that was read, in place of a torn one. */
  void append(String record) throws IOException {
    // Where there are no locks, a second writer shows as a file that has grown.
    if (channel.size() != end + torn) {
      throw inUse(file);
    }
    if (sync == null) {
      channel.truncate(end);
      torn = 0;
      sync = new PeriodicSync(SYNC_PERIOD, this::force);
    }
    ByteBuffer bytes = UTF_8.encode(frame(record) + "\n");
    while (bytes.hasRemaining()) {
      end += channel.write(bytes, end);
    }
    sync.written();
  }

  private void force() throws IOException {
    if (channel.isOpen()) {
      channel.force(false);
    }
  }

  private static String frame(String record) {
    CRC32 crc = new CRC32();
    crc.update(record.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue()) + " " + record;
  }

  @Override
  public void close() throws IOException {
    try (held) {
      if (sync != null) {
        sync.close();
      }
    }
  }
}
