package trifree.formats.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.Lines;

/**
 * A file that is being read, with a look ahead that reads no further than it is asked to.
 *
 * <p>It also keeps the account: every cell is used, or is in a comment, or is named in a note, or
 * the file is refused. So only this class says what is a comment, a reader that does not use a row
 * or a column hands it to {@link #passOver} or {@link #passOverColumns}, and a row that is left at
 * the end refuses the file.
 */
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
  private final Comments comments = new Comments();
  private final Set<String> noted = new HashSet<>();
  private @Nullable Charset declared;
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

  /** Takes notes on what starts at a line, or with 0 on the whole file. */
  public Consumer<String> notes(long line) {
    return message -> out.note(line, message);
  }

  public Preamble preamble() {
    return Objects.requireNonNull(preamble);
  }

  /** Says something about a line, unless it was said about an earlier one. */
  public void noteOnce(Line line, String message) {
    if (noted.add(message)) {
      out.note(line.number(), message);
    }
  }

  /** Accounts for a row that is not used, such as "a title". */
  public void passOver(Line row, String what) {
    out.note(row.number(), "taken as " + what + ", and passed over");
  }

  /** Accounts for the columns under a header that are not used. */
  public void passOverColumns(Header header, List<Integer> used) {
    List<String> others = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      String name = header.names().get(i);
      if (!used.contains(i)) {
        others.add(name.isEmpty() ? String.valueOf(i + 1) : Text.quote(name));
      }
    }
    if (!others.isEmpty()) {
      String some = others.stream().limit(8).collect(Collectors.joining(", "));
      String more = others.size() > 8 ? " and " + (others.size() - 8) + " more" : "";
      noteOnce(
          new Line(0, ""),
          "passed over the column" + (others.size() > 1 ? "s " : " ") + some + more);
    }
  }

  /** Refuses the file if its reader has left a row. */
  public void requireEnd() throws IOException {
    Line row = nextRow();
    if (row != null) {
      throw row.refusal(Text.quote(row.text()) + " comes after the end of the data");
    }
  }

  /** Takes the lines up to one of a number. Their rows are titles, or the header. */
  public void takeTitles(long last) throws IOException {
    while (last > 0 && peek(0) != null && ahead.get(first).number() <= last) {
      Line row = asRow(Objects.requireNonNull(next()));
      if (row != null && preamble().header().filter(names -> names.isRepeatedIn(row)).isEmpty()) {
        passOver(row, "a title");
      }
    }
  }

  /** The line that comes after so many others, or null past the end or too far ahead. */
  public @Nullable Line peek(int after) throws IOException {
    while (ahead.size() - first <= after) {
      if (after >= MAX_AHEAD || characters > MAX_CHARACTERS_AHEAD || !lines.advance()) {
        return null;
      }
      Line line = current();
      ahead.add(line);
      characters += line.text().length();
    }
    return ahead.get(first + after);
  }

  /** Takes the next line, comment or not, or returns null after the last. */
  public @Nullable Line next() throws IOException {
    if (ahead.isEmpty()) {
      return lines.advance() ? current() : null;
    }
    Line line = ahead.get(first++);
    characters -= line.text().length();
    if (2 * first >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
    return line;
  }

  /** The line that was read last. If it is not UTF-8, it is in the encoding that XML declares. */
  public Line current() {
    String text = lines.text();
    if (declared != null && text.indexOf('\uFFFD') >= 0) {
      text = new String(lines.bytes(), lines.start(), lines.length(), declared);
    } else if (text.startsWith("<?xml")) {
      String name =
          text.replaceFirst("(?is)[^>]*?encoding ?= ?[\"'](?!utf)(\\p{Alpha}[-\\w]*).*|.*", "$1");
      declared = !name.isEmpty() && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
    Line line = new Line(lines.number(), text);
    comments.see(line);
    return line;
  }

  /** All the lines that may be looked at, as a file of their own. None is taken. */
  public byte[] copyAhead() throws IOException {
    peek(MAX_AHEAD - 1);
    return ahead.stream()
        .skip(first)
        .map(line -> line.text() + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The lines themselves, for a reader of bytes, unless some have been looked at and not taken. */
  public @Nullable Lines direct() {
    return ahead.isEmpty() ? lines : null;
  }

  /** Whether a line holds no data: it has no cell, or is a comment. */
  public boolean isFiller(Line line) throws IOException {
    return !verdict(line).isRow();
  }

  private Comments.LineKind verdict(Line line) throws IOException {
    if (!line.isMarked()) {
      return line.isBlank() ? Comments.LineKind.FILLER : Comments.LineKind.ROW;
    } else if (!Comments.needsVerdict(line)) {
      return Comments.LineKind.FILLER;
    }
    while (comments.wantsMore() && peek(ahead.size() - first) != null) {
      // Each line that is looked at is evidence.
    }
    return comments.on(line);
  }

  /** Takes the next line that is not filler, with the lines that a quoted cell of it runs over. */
  public @Nullable Line nextRow() throws IOException {
    for (Line line = next(); line != null; line = next()) {
      Line row = asRow(line);
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  /** A line just taken, joined to those that close its quote, or null if it is filler. */
  public @Nullable Line asRow(Line line) throws IOException {
    Comments.LineKind verdict = verdict(line);
    if (verdict == Comments.LineKind.LIKELY_COMMENT) {
      noteOnce(
          line,
          "taken as a comment, as are any like it; if it is a row, put its first name in quotes");
    } else if (verdict == Comments.LineKind.LIKELY_ROW) {
      noteOnce(line, "read as a row, as are any like it; if it is a comment, take it out");
    }
    return verdict.isRow() ? joined(line, quotedBreaks(line, 0)) : null;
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
    if (more == 0) {
      return line;
    }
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
      if (!isFiller(line)) {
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
    takeTitles(opening.number() - 1);
    next();
    return opening;
  }

  /** Whether the rows are pairs of bare numbers, which a comment calls no sequences. */
  public boolean hasBarePairs() throws IOException {
    return !preamble().mentions("sequence")
        && preamble().first().filter(row -> row.bareWidth() == 2).isPresent()
        && !sampleIf(SAMPLE, row -> row.bareWidth() == 2 || row.asSequence().isEmpty()).isEmpty();
  }
}
