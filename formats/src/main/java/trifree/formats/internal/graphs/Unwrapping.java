package trifree.formats.internal.graphs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import trifree.core.BadInputException;
import trifree.core.internal.files.BlockInput;

/** Takes off what a file is wrapped in: compression, and an encoding other than UTF-8. */
final class Unwrapping {
  private Unwrapping() {}

  /** The bytes of a stream, gzipped or not. The result can be peeked at. */
  static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    if (peek(in, 2).equals("1f8b")) {
      in = new BufferedInputStream(new GzipMembers(in));
    }
    String start = peek(in, 2);
    if (start.matches("504b|d0cf") && peek(in, 4).matches("504b0304|d0cf11e0")) {
      throw new BadInputException("this is a workbook or a zip archive, not text; save it as CSV");
    }
    if (start.matches("425a|fd37|28b5") && peek(in, 4).matches("425a683.|fd377a58|28b52ffd")) {
      String packer = start.equals("425a") ? "bzip2" : start.equals("fd37") ? "xz" : "zstd";
      throw new BadInputException(
          "this is packed with " + packer + ", and only gzip is read; unpack it first");
    }
    return in;
  }

  /** The text of unpacked bytes in UTF-8, whichever Unicode encoding its start shows. */
  static InputStream inUtf8(InputStream in) throws IOException {
    String start = peek(in, 2);
    String charset =
        start.equals("0000")
            ? "UTF-32BE"
            : start.matches("fffe|..00")
                ? peek(in, 4).matches("....0000") ? "UTF-32LE" : "UTF-16LE"
                : start.matches("feff|00..") ? "UTF-16BE" : "";
    return charset.isEmpty()
        ? in
        : new Recoded(new InputStreamReader(in, Charset.forName(charset)));
  }

  /** The next bytes in hexadecimal, left unread. */
  static String peek(InputStream in, int bytes) throws IOException {
    in.mark(bytes);
    byte[] start = in.readNBytes(bytes);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  private static final class Recoded extends BlockInput {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private ByteBuffer ready = ByteBuffer.allocate(0);

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!ready.hasRemaining()) {
        int read = reader.read(chars);
        if (read < 0) {
          return -1;
        }
        ready = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, read));
      }
      int given = Math.min(length, ready.remaining());
      ready.get(into, offset, given);
      return given;
    }
  }
}
