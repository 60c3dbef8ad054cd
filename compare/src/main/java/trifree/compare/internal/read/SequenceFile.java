package trifree.compare.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/**
 * Reads a file of sequences, one a line, and hands each over as soon as it is certain. Lines of one
 * bare degree wait: if the file has nothing else, they are a column, and one sequence.
 */
public final class SequenceFile {
  /** Receives what the file holds. */
  public interface Listener {
    /** A sequence, and the line on which it starts. */
    void sequence(long line, DegreeSequence degrees);

    /** A line that could not be read. */
    void error(long line, String message);

    /** A line that was passed over. */
    void note(long line, String message);
  }

  private static final int MAX_COLUMN = 100_000;

  /** In a list this is a blank line, but in a column it is a degree that is missing. */
  private static final String EMPTY_CELL = "the cell is empty";

  /** A line that waits, with its sequence of one degree or else its error. */
  private record Held(long line, @Nullable DegreeSequence degree, String error) {}

  private final Listener listener;
  private final List<Held> held = new ArrayList<>();
  private final List<Held> titles = new ArrayList<>();
  private Layout layout = Layout.PLAIN;
  private boolean hasHeader;
  private boolean isList;
  private int bareLines;

  private SequenceFile(Listener listener) {
    this.listener = listener;
  }

  /** Reads a stream to its end. */
  public static void read(InputStream in, Listener listener) throws IOException {
    SequenceFile file = new SequenceFile(listener);
    Lines lines = Lines.open(in);
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.equals("\"\"") && !file.isList) {
        file.hold(new Held(lines.number(), null, EMPTY_CELL));
      } else if (!Text.withoutComment(line).matches("[\\h\\v,;\"\\x1A]*|```\\w*|\"?sep=.?\"?")) {
        file.take(lines.number(), line);
      }
    }
    file.finish();
  }

  private void take(long number, String line) {
    Optional<Layout> header = Layout.ofHeader(line);
    if (header.isPresent()) {
      layout = header.get();
      hasHeader = true;
      return;
    }
    if (layout.isRemark(line)) {
      return;
    }
    try {
      DegreeSequence degrees = DegreeSequence.parse(layout.sequenceOf(line));
      noteTitles();
      if (degrees.order() > 1 || isList || layout.isTableOfSequences()) {
        release();
        listener.sequence(number, degrees);
      } else {
        bareLines++;
        hold(new Held(number, degrees, ""));
      }
    } catch (BadInputException e) {
      Held bad = new Held(number, null, String.valueOf(e.getMessage()));
      if (isList) {
        listener.error(number, bad.error());
      } else if (!hasHeader && held.isEmpty() && titles.size() < 5 && looksLikeTitle(line)) {
        titles.add(bad);
      } else {
        hold(bad);
      }
    }
  }

  /** Words, and nothing that could be a mistyped sequence or stand for a missing number. */
  private static boolean looksLikeTitle(String line) {
    return line.length() < 1000
        && !line.matches("(?i)[\"\\h]*(#.*|nan|-?inf(inity)?|n/?a|null|none|missing)[\"\\h,;]*")
        && line.matches("[^0-9]*\\p{L}{2}.*|[^0-9]*\\p{L}[^0-9]*")
        && !line.matches(".*(\\d\\h*\\^|\\d[,;\\h]+\\d+[,;\\h]+\\d).*");
  }

  private void noteTitles() {
    titles.forEach(title -> listener.note(title.line(), "taken as a title, and passed over"));
    titles.clear();
  }

  private void hold(Held line) {
    held.add(line);
    if (bareLines > MAX_COLUMN) {
      throw new BadInputException(
          "the column of degrees is longer than the limit of 100,000 vertices");
    }
    if (held.size() - bareLines > 100 && bareLines < 2) {
      release();
    }
  }

  /** The file has turned out to be a list of sequences. */
  private void release() {
    isList = true;
    for (Held line : held) {
      DegreeSequence degree = line.degree();
      if (degree != null) {
        listener.sequence(line.line(), degree);
      } else if (!line.error().equals(EMPTY_CELL)) {
        listener.error(line.line(), line.error());
      }
    }
    held.clear();
  }

  private void finish() {
    titles.forEach(title -> listener.error(title.line(), title.error()));
    if (isList || bareLines < 2) {
      if (!isList && held.isEmpty() && titles.isEmpty()) {
        throw new BadInputException("it holds no sequence");
      }
      release();
    } else if (bareLines == held.size()) {
      listener.sequence(
          held.get(0).line(),
          DegreeSequence.of(
              held.stream().mapToInt(line -> requireNonNull(line.degree()).degree(0)).toArray()));
    } else {
      held.stream()
          .filter(line -> line.degree() == null)
          .forEach(
              line ->
                  listener.error(
                      line.line(), line.error() + " (so the column of degrees is not answered)"));
    }
  }
}
