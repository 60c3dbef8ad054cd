package trifree.compare.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trifree.formats.internal.graphs.Lines;

/** The lines of a file, with a look ahead that reads no further than it is asked to. */
final class Source {
  /** How far a reader may look: one line for each vertex, and some to spare. */
  static final int MAX_AHEAD = 110_000;

  private static final int MAX_CHARACTERS_AHEAD = 50_000_000;

  private final Lines lines;
  private final List<Line> ahead = new ArrayList<>();
  private int first;
  private long characters;

  Source(InputStream in) throws IOException {
    lines = Lines.open(in);
  }

  /** The line that comes after so many others, or null past the end or too far ahead. */
  @Nullable Line peek(int after) throws IOException {
    while (ahead.size() - first <= after) {
      String text = after >= MAX_AHEAD || characters > MAX_CHARACTERS_AHEAD ? null : lines.next();
      if (text == null) {
        return null;
      }
      ahead.add(new Line(lines.number(), text));
      characters += text.length();
    }
    return ahead.get(first + after);
  }

  /** Takes the next line, or returns null after the last. */
  @Nullable Line next() throws IOException {
    if (ahead.isEmpty()) {
      String text = lines.next();
      return text == null ? null : new Line(lines.number(), text);
    }
    Line line = ahead.get(first++);
    characters -= line.text().length();
    if (2 * first >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
    return line;
  }

  /** The lines themselves, for a reader of bytes, unless some have been looked at and not taken. */
  @Nullable Lines direct() {
    return ahead.isEmpty() ? lines : null;
  }

  void skip(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  /** Takes the next line that is not filler, with the lines that a quoted cell of it runs over. */
  @Nullable Line nextRow() throws IOException {
    for (Line line = next(); line != null; line = next()) {
      if (!line.isFiller()) {
        return withQuotedBreaks(line);
      }
    }
    return null;
  }

  /**
   * A line just taken, joined to those that close its quote. A quote never closed joins nothing.
   */
  Line withQuotedBreaks(Line line) throws IOException {
    int more = quotedBreaks(line, 0);
    return more == 0 ? line : joined(line, more);
  }

  /** How many lines, from a place ahead, belong to the quoted cell that a line leaves open. */
  int quotedBreaks(Line line, int from) throws IOException {
    if (!RowSplitter.leavesQuoteOpen(line.text())) {
      return 0;
    }
    int quotes = 1;
    for (int i = from; i < from + 10_000; i++) {
      Line later = peek(i);
      if (later == null) {
        break;
      }
      quotes += (int) later.text().chars().filter(c -> c == '"').count();
      if (quotes % 2 == 0) {
        return RowSplitter.closesQuote(later.text()) ? i - from + 1 : 0;
      }
    }
    return 0;
  }

  /** A line just taken, and so many more. */
  Line joined(Line line, int more) throws IOException {
    StringBuilder text = new StringBuilder(line.text());
    for (int i = 0; i < more; i++) {
      text.append('\n').append(Objects.requireNonNull(next()).text());
    }
    return new Line(line.number(), text.toString());
  }

  /** At most so many of the lines that are not filler, from a place ahead. None is taken. */
  List<Line> rowsAhead(int from, int most) throws IOException {
    List<Line> rows = new ArrayList<>();
    for (int i = from; rows.size() < most; i++) {
      Line line = peek(i);
      if (line == null) {
        break;
      }
      if (!line.isFiller()) {
        StringBuilder text = new StringBuilder(line.text());
        for (int more = quotedBreaks(line, i + 1); more > 0; more--) {
          text.append('\n').append(Objects.requireNonNull(peek(++i)).text());
        }
        rows.add(new Line(line.number(), text.toString()));
      }
    }
    return rows;
  }
}
