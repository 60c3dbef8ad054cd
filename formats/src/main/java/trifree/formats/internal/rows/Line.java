package trifree.formats.internal.rows;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.printout.SequenceCode;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;

/** A line of a file, and its number from 1. */
public record Line(long number, String text) {
  private static final Pattern BLANK =
      Pattern.compile(
          "[\\h\\v,;\"\\x1A]*|```([A-Za-z{].*)?|\"?sep=.?\"?|(?=.*([|+]|-{5}|={5}))[-=+|:\\h]+");

  /** Whether it has no cell: it is blank, a fence, a rule or a console's command. */
  boolean isBlank() {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    // Most rows start with a letter or a digit, quoted or not, and are spared the pattern.
    char inner = first == '"' && text.length() > 1 ? text.charAt(1) : first;
    return Transcript.isCommand(text)
        || ((!Character.isLetterOrDigit(inner) || text.startsWith("sep=", first == '"' ? 1 : 0))
            && !isMarked()
            && BLANK.matcher(text.replaceFirst("(?s)#\\h[^\",;]*$", "")).matches());
  }

  /** Whether it starts as a comment does, perhaps inside quotes. Only {@link Input} knows more. */
  public boolean isMarked() {
    String bare = text.stripLeading();
    bare = bare.startsWith("\"") ? bare.substring(1) : bare;
    return bare.startsWith("%") || (bare.startsWith("#") && Text.withoutComment(bare).isEmpty());
  }

  /** Words, and nothing that could be a mistyped sequence or stand for a missing number. */
  public boolean looksLikeTitle() {
    return text.length() < 1000
        && !(SequenceCode.shows(text) && asSequence().isPresent())
        && !text.matches("(?i)[\"\\h]*(#.*|nan|-?inf(inity)?|n/?a|null|none|missing)[\"\\h,;]*")
        && text.matches("(?s)[^0-9]*\\p{L}{2}.*|[^0-9]*\\p{L}[^0-9]*")
        && !text.matches("(?s).*(\\d\\h*\\^|\\d[,;\\h]+\\d+[,;\\h]+\\d|\\([\\[{]).*");
  }

  /** Whether it is a graph that shows its own order. */
  public boolean isGraph() {
    String bare = text.strip();
    try {
      return bare.startsWith(">>graph6<<")
          || bare.startsWith(">>sparse6<<")
          || (!bare.isEmpty()
              && !Character.isDigit(bare.charAt(0))
              && !bare.contains("\"sequence\"")
              && GraphText.parse(bare, 0, null).order() > 0);
    } catch (BadInputException e) {
      return false;
    }
  }

  /** The sequence that it is, if it is one. */
  public Optional<DegreeSequence> asSequence() {
    try {
      return Optional.of(DegreeSequence.parse(text));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Whether it is written as only a sequence is. */
  public boolean hasExponent() {
    return text.chars().anyMatch(c -> "^⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) >= 0)
        || (text.matches("(?s).*(\\*|[a-z]\\().*")
            && SequenceCode.shows(text)
            && asSequence().isPresent());
  }

  /** Its cells, parted by whatever parts them. A row that is broken has none. */
  public List<String> cells() {
    return RowSplitter.orNone(text);
  }

  /** Like {@link #cells()}, with a known delimiter. */
  public List<String> cells(char delimiter) {
    return RowSplitter.orNone(text, delimiter);
  }

  /** What stands between its blanks, commas, semicolons and quotes, before any comment. */
  public List<String> words() {
    return Transcript.words(
        Text.withoutComment(text)
            .replace(',', ' ')
            .replace(';', ' ')
            .replace('"', ' ')
            .replace('\u00A0', ' '));
  }

  /** How many cells it has, if all are bare numbers and there are few; otherwise 0. */
  public int bareWidth() {
    List<String> cells =
        text.length() > 200 ? List.of() : RowSplitter.orNone(Text.withoutComment(text));
    return cells.stream().allMatch(RowSplitter::isNumber) ? cells.size() : 0;
  }

  /** The whole number in a range that one of its words must be. */
  public long number(List<String> words, int at, long least, long most) {
    long value = at < words.size() ? RowSplitter.integer(words.get(at)).orElse(-1) : -1;
    if (value < least || value > most) {
      String range = least + (most == Long.MAX_VALUE ? " up" : " to " + most);
      throw refusal(
          Text.quote(text) + " needs a whole number from " + range + " at place " + (at + 1));
    }
    return value;
  }

  /** The entry of a matrix that one of its cells must be. */
  public double entry(String cell) {
    double value = RowSplitter.real(cell);
    if (Double.isNaN(value)) {
      throw noEntry(cell);
    }
    return value;
  }

  public BadInputException noEntry(String cell) {
    return refusal(
        cell.isEmpty()
            ? "an entry is empty"
            : "the entry " + Text.quote(cell) + " is not a number");
  }

  /** The refusal of a file that has not as many of something as this line states. */
  public BadInputException miscount(long stated, long found, String things) {
    return refusal(miscounted(stated, found, things));
  }

  public String miscounted(long stated, long found, String things) {
    return "it states %s %s, but %s follow"
        .formatted(Text.grouped(stated), things, Text.grouped(found));
  }

  public BadInputException refusal(@Nullable String cause) {
    return refusal(number, cause);
  }

  /** The refusal of a file at one of its lines. */
  public static BadInputException refusal(long line, @Nullable String cause) {
    return new BadInputException("line " + line + ": " + cause);
  }
}
