package trifree.compare.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;

/** The lines of a text as people save it: gzipped or not, in any Unicode encoding and line end. */
public final class Lines {
  private static final int MAX_LENGTH = 4_000_000;

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int filled;
  private boolean afterReturn;
  private long number;

  private Lines(Reader reader) {
    this.reader = reader;
  }

  /** Starts on a stream. It reads no further than it must, so a slow writer gets prompt answers. */
  public static Lines open(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    if (peek(in, 2).equals("1f8b")) {
      in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
    }
    String start = peek(in, 2);
    if (start.matches("504b|d0cf") && peek(in, 4).matches("504b0304|d0cf11e0")) {
      throw new BadInputException("this is a workbook or a zip archive, not text; save it as CSV");
    }
    String charset =
        start.equals("0000")
            ? "UTF-32BE"
            : start.matches("fffe|..00")
                ? peek(in, 4).matches("....0000") ? "UTF-32LE" : "UTF-16LE"
                : start.matches("feff|00..") ? "UTF-16BE" : "UTF-8";
    return new Lines(new InputStreamReader(in, Charset.forName(charset)));
  }

  private static String peek(InputStream in, int bytes) throws IOException {
    in.mark(bytes);
    byte[] start = in.readNBytes(bytes);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  /** The number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /** The next line, without its end or a byte-order mark, or null after the last. */
  public @Nullable String next() throws IOException {
    line.setLength(0);
    while (at < filled || fill()) {
      at += afterReturn && buffer[at] == '\n' ? 1 : 0;
      afterReturn = false;
      int start = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      line.append(buffer, start, at - start);
      if (line.length() > MAX_LENGTH) {
        throw new BadInputException(
            "line " + (number + 1) + " is longer than the limit of 4,000,000 characters");
      }
      if (at < filled) {
        afterReturn = buffer[at++] == '\r';
        return finish();
      }
    }
    return line.length() == 0 ? null : finish();
  }

  /** The next line that should hold a graph: not blank, and not a header alone. */
  public @Nullable String nextGraph() throws IOException {
    for (String text = next(); text != null; text = next()) {
      String bare = text.strip();
      if (!bare.isEmpty()
          && !bare.equals(">>graph6<<")
          && !bare.equals(">>sparse6<<")
          && !bare.equals("\u001A")) {
        return bare;
      }
    }
    return null;
  }

  private String finish() {
    number++;
    return line.substring(line.length() > 0 && line.charAt(0) == '\uFEFF' ? 1 : 0);
  }

  private boolean fill() throws IOException {
    at = 0;
    filled = Math.max(0, reader.read(buffer));
    return filled > 0;
  }
}
