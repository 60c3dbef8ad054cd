package trifree.formats.internal.networks;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;

/**
 * The lines of a file for an XML parser, without any document type. So the parser learns of no
 * entity, and has nothing outside the file to open.
 */
final class XmlText extends Reader {
  private static final Pattern PLAIN_TYPE = Pattern.compile("<!DOCTYPE[^<>\\[]*+>");

  private final Input in;
  private String text = "";
  private int at;
  private long skipped;

  XmlText(Input in) {
    this.in = in;
  }

  /** The file's number for a line of the parser's, which sees no blank line at the start. */
  long line(int parsed) {
    return skipped + Math.max(1, parsed);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (at == text.length()) {
      Line line = in.next();
      if (line == null) {
        return -1;
      }
      String bare = text.isEmpty() ? line.text().stripLeading() : line.text();
      if (bare.contains("<!DOCTYPE")) {
        bare = PLAIN_TYPE.matcher(bare).replaceAll(" ");
      }
      // yEd keeps whole SVG files in its data, but there each < is escaped.
      if (bare.contains("<!DOCTYPE") || bare.contains("<!ENTITY")) {
        throw line.refusal(
            "a document type may declare XML entities, which are not read; remove it");
      }
      skipped += text.isEmpty() && bare.isEmpty() ? 1 : 0;
      text = text.isEmpty() && bare.isEmpty() ? "" : bare + "\n";
      at = 0;
    }
    int given = Math.min(length, text.length() - at);
    text.getChars(at, at + given, into, offset);
    at += given;
    return given;
  }

  @Override
  public void close() {
    // The stream is the caller's.
  }
}
