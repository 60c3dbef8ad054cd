package trifree.formats.internal.graphs;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import trifree.core.internal.files.BlockInput;

/**
 * All members of a gzip stream (RFC 1952). The JDK's reader ends without a word when the next
 * member has not arrived yet, or is damaged in its header, and a check of half a stream could pass.
 */
final class GzipMembers extends BlockInput {
  private static final String PADDING = "\0\t\n\r \u001A";
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  private final InputStream source;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final ByteBuffer packed = ByteBuffer.allocate(1 << 14).limit(0);
  private boolean inMember;

  GzipMembers(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (inMember || startMember()) {
      int made = inflate(into, offset, length);
      if (made > 0 || length == 0) {
        crc.update(into, offset, made);
        return made;
      }
      if (inflater.finished()) {
        if (number(4) != (int) crc.getValue() || number(4) != (int) inflater.getBytesWritten()) {
          throw new ZipException("the gzip data is damaged: its checksum is wrong");
        }
        inMember = false;
      } else if (!hasMore()) {
        throw new EOFException("the gzip data ends too early");
      }
    }
    return -1;
  }

  private int inflate(byte[] into, int offset, int length) throws ZipException {
    try {
      inflater.setInput(packed);
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw new ZipException("the gzip data is damaged: " + e.getMessage());
    }
  }

  /** Reads a header, or returns false if only padding is left. */
  private boolean startMember() throws IOException {
    int first = 0;
    while (PADDING.indexOf(first) >= 0) {
      if (!hasMore()) {
        return false;
      }
      first = number(1);
    }
    if (first != 0x1F || number(2) != 0x088B) {
      throw new ZipException("something that is not gzip follows the gzip data");
    }
    int flags = number(1);
    skipBytes(6);
    skipBytes((flags & EXTRA) == 0 ? 0 : number(2));
    for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    skipBytes((flags & HEADER_CRC) == 0 ? 0 : 2);
    inflater.reset();
    crc.reset();
    inMember = true;
    return true;
  }

  private void skipBytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      number(1);
    }
  }

  /** The next few bytes, lowest first. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasMore()) {
        throw new EOFException("the gzip data ends too early");
      }
      value |= (packed.get() & 0xFF) << (8 * i);
    }
    return value;
  }

  @SuppressWarnings("ByteBufferBackingArray") // It was allocated here, whole.
  private boolean hasMore() throws IOException {
    if (!packed.hasRemaining()) {
      int read = source.read(packed.array());
      packed.clear().limit(Math.max(0, read));
    }
    return packed.hasRemaining();
  }
}
