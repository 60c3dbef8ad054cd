package trifree.formats.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.formats.internal.graphs.Lines;

/** A file that is being read, with a look ahead that reads no further than it is asked to. */
public final class Input {
  public static final int MAX_ORDER = 100_000;

  /** How far a reader may look: one line for each vertex, and some to spare. */
  public static final int MAX_AHEAD = 110_000;

  /** So many rows of one shape settle what a file is. */
  public static final int SAMPLE = 1000;

  private static final int MAX_CHARACTERS_AHEAD = 50_000_000;

  /** The value of {@code --read-as}. */
  public final Reading reading;

  public final Receiver out;
  private final Lines lines;
  private final List<Line> ahead = new ArrayList<>();
  private int first;
  private long characters;
  private @Nullable Preamble preamble;

  public Input(InputStream in, Reading reading, Receiver out) throws IOException {
    lines = Lines.open(in);
    this.reading = reading;
    this.out = out;
    preamble = Preamble.of(this);
  }

  public static void requireOrder(long order) {
    if (order > MAX_ORDER) {
      throw new BadInputException("the graph has more vertices than the limit of 100,000");
    }
  }

  public boolean isAuto() {
    return reading == Reading.AUTO;
  }

  /** Says something about the whole file. */
  public void note(String message) {
    out.note(0, message);
  }

  public Preamble preamble() {
    return Objects.requireNonNull(preamble);
  }

  /** Takes the lines before the first row of data, and says which were titles. */
  public void skipPreamble() throws IOException {
    for (int i = 0; i < preamble().length(); i++) {
      next();
    }
    preamble().titles().forEach(title -> title.noteAsTitle(out));
  }

  /** The line that comes after so many others, or null past the end or too far ahead. */
  public @Nullable Line peek(int after) throws IOException {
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
  public @Nullable Line next() throws IOException {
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
  public @Nullable Lines direct() {
    return ahead.isEmpty() ? lines : null;
  }

  /** Takes the next line that is not filler, with the lines that a quoted cell of it runs over. */
  public @Nullable Line nextRow() throws IOException {
    Line line = next();
    while (line != null && line.isFiller()) {
      line = next();
    }
    return line == null ? null : withQuotedBreaks(line);
  }

  /** A line just taken, joined to those that close its quote. A quote never closed joins none. */
  public Line withQuotedBreaks(Line line) throws IOException {
    int more = quotedBreaks(line, 0);
    return more == 0 ? line : joined(line, more);
  }

  /** How many lines, from a place ahead, belong to the quoted cell that a line leaves open. */
  int quotedBreaks(Line line, int from) throws IOException {
    int most = RowSplitter.leavesQuoteOpen(line.text()) ? 10_000 : 0;
    Line later;
    for (int i = 0; i < most && (later = peek(from + i)) != null; i++) {
      if (RowSplitter.hasOddQuotes(later.text())) {
        return RowSplitter.closesQuote(later.text()) ? i + 1 : 0;
      }
    }
    return 0;
  }

  /** A line just taken, and so many more. */
  public Line joined(Line line, int more) throws IOException {
    StringBuilder text = new StringBuilder(line.text());
    for (int i = 0; i < more; i++) {
      text.append('\n').append(Objects.requireNonNull(next()).text());
    }
    return new Line(line.number(), text.toString());
  }

  /** At most so many of the lines that are not filler, from a place ahead. None is taken. */
  public List<Line> rowsAhead(int from, int most) throws IOException {
    return rowsAhead(from, most, row -> true);
  }

  /** Like {@link #rowsAhead(int, int)}, but the first row that fails a test is the last. */
  public List<Line> rowsAhead(int from, int most, Predicate<Line> test) throws IOException {
    List<Line> rows = new ArrayList<>();
    Line line;
    for (int i = from; rows.size() < most && (line = peek(i)) != null; i++) {
      if (!line.isFiller()) {
        StringBuilder text = new StringBuilder(line.text());
        for (int more = quotedBreaks(line, i + 1); more > 0; more--) {
          text.append('\n').append(Objects.requireNonNull(peek(++i)).text());
        }
        rows.add(new Line(line.number(), text.toString()));
        if (!test.test(rows.get(rows.size() - 1))) {
          break;
        }
      }
    }
    return rows;
  }

  /** The first rows of data if they all pass a test, and otherwise none. */
  public List<Line> sampleIf(int most, Predicate<Line> test) throws IOException {
    List<Line> rows = rowsAhead(preamble().length(), most, test);
    return rows.isEmpty() || test.test(rows.get(rows.size() - 1)) ? rows : List.of();
  }

  /** The first line that matches a pattern, if it is the first row of data or comes before it. */
  public Optional<Line> opening(Pattern pattern) {
    return ahead.stream()
        .limit(preamble().length() + 1L)
        .filter(line -> pattern.matcher(line.text()).matches())
        .findFirst();
  }

  /** Takes the lines up to and with the {@link #opening}, and returns that. */
  public Line takeOpening(Pattern pattern) throws IOException {
    Line opening = opening(pattern).orElseThrow();
    while (!opening.equals(next())) {
      // What comes before it is a comment or a title.
    }
    return opening;
  }

  /** Whether the rows are pairs of bare numbers, which a comment calls no sequences. */
  public boolean hasBarePairs() throws IOException {
    return !preamble().mentions("sequence")
        && preamble().first().filter(row -> row.bareWidth() == 2).isPresent()
        && !sampleIf(SAMPLE, row -> row.bareWidth() == 2 || row.asSequence().isEmpty()).isEmpty();
  }
}
