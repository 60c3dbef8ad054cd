package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.Totals;

/** Reads the degrees in each row of a file, past its titles, headers and totals. */
abstract class SequenceRows {
  final Input in;
  private final boolean spread;
  private SequenceColumns columns;
  private long singles;
  private long length;
  private long sum;

  /** If they are spread, the rows are parts of one sequence. */
  SequenceRows(Input in, boolean spread) {
    this.in = in;
    this.spread = spread;
    columns = in.preamble().header().isPresent() ? SequenceColumns.PLAIN : SequenceColumns.of(in);
    columns.account(in, spread);
  }

  abstract void degrees(Line row, NamedDegrees found);

  abstract void error(Line row, String cause);

  /** A slash between the rows of two sides. */
  void slash(Line row) {
    error(row, "a / needs a side before it and a side after it");
  }

  /** Whether the last header says that each row is a sequence. */
  final boolean isNamedSequence() {
    return columns.namesSequences();
  }

  final void read() throws IOException {
    for (Line line = in.next(); line != null; line = in.next()) {
      if (spread && line.text().equals("\"\"")) {
        error(line, "the cell is empty");
      } else if (line.text().matches("[\\h\",;]*/[\\h\",;]*")) {
        slash(line);
      } else {
        Line row = in.asRow(line);
        if (row != null) {
          take(withContinuation(row));
        }
      }
    }
  }

  private void take(Line row) throws IOException {
    Optional<SequenceColumns> announced = Header.of(row.text()).flatMap(SequenceColumns::under);
    boolean early =
        in.preamble().first().filter(first -> first.number() > row.number()).isPresent();
    if (announced.isPresent()) {
      columns = announced.get();
      if (!early) {
        in.noteOnce(row, "taken as a header, as are any like it");
      }
      columns.account(in, spread);
      return;
    } else if (columns.isRemark(row.text())) {
      in.noteOnce(row, "passed over the remarks under the table");
      return;
    }
    NamedDegrees found;
    try {
      found = parse(row);
    } catch (BadInputException e) {
      if (early && row.looksLikeTitle()) {
        in.passOver(row, "a title");
      } else if (!Totals.endsTheData(
          row,
          in,
          false,
          () -> !spread || Totals.states(row, length, (double) sum, (double) length))) {
        error(row, String.valueOf(e.getMessage()));
      }
      return;
    }
    DegreeSequence degrees = found.degrees();
    if (!isTotal(row, degrees)) {
      singles += degrees.order() == 1 ? 1 : 0;
      length += degrees.order();
      sum += degrees.sum();
      degrees(row, found);
    }
  }

  private NamedDegrees parse(Line row) {
    Consumer<String> once = note -> in.noteOnce(row, note);
    Reading reading = spread ? Reading.DEGREES : in.reading;
    boolean whole = columns.isWholeLine() && !row.text().contains("\"sequence\"");
    Optional<NamedDegrees> printed =
        whole ? Printouts.parse(row.text(), reading, once) : Optional.empty();
    if (printed.isPresent()) {
      return printed.get();
    }
    String text = columns.sequenceOf(row);
    String terms = spread ? text.replaceAll("^\\h*/|/\\h*$", "") : text;
    return Printouts.parse(text, reading, once)
        .orElseGet(
            () ->
                new NamedDegrees(
                    DegreeSequence.parse(terms), spread ? columns.nameIn(row) : List.of()));
  }

  private boolean isTotal(Line row, DegreeSequence degrees) throws IOException {
    boolean single = degrees.order() == 1;
    boolean isSum = single && singles > 1 && degrees.degree(0) == sum;
    if (!columns.isWholeLine() && (single || !columns.isTableOfSequences())) {
      boolean vertex = spread && single && degrees.degree(0) <= length;
      if (Totals.endsTheData(row, in, vertex, () -> Totals.states(row, length, (double) sum))) {
        return true;
      }
    }
    // No vertex has more neighbours than there are others.
    if (isSum && sum > singles && in.rowsAhead(0, 1).isEmpty()) {
      if (!columns.isWholeLine() && !row.text().matches("[\\h\"]*\\d+\\D+\\d.*")) {
        Totals.note(row, in);
        return true;
      }
      in.out.note(
          row.number(),
          "the last degree is the sum of the others; if it is a total, label it Total");
    }
    return false;
  }

  /** Joins the lines that a console wrapped: those of R's vector, or up to a closing bracket. */
  private Line withContinuation(Line row) throws IOException {
    int more = 0;
    if (row.text().matches("\\h*\\[1]\\h+\\d.*")) {
      for (Line next = in.peek(0);
          next != null && next.text().matches("\\h*\\[(?!1]| ?\\d+[, ])(\\d+]\\h+\\S| reached ).*");
          next = in.peek(more)) {
        more++;
      }
      return in.joined(row, more);
    }
    String last = Text.withoutComment(row.text()).strip();
    for (int open = columns.isWholeLine() ? depth(last) : 0; open > 0; more++) {
      Line next = in.peek(more);
      String text = next == null ? "" : next.text();
      if (next == null
          || !(spread
              || depth(text) < 0
              || text.matches("[\\h,].*")
              || last.matches("(?s).*[,\\[({]"))) {
        return row;
      }
      open += depth(text);
      last = text.isBlank() ? last : text.strip();
    }
    return more == 0 ? row : in.joined(row, more);
  }

  /** How many more brackets a text opens than it closes. */
  static int depth(String text) {
    return Text.depth(text, "([{", ")]}");
  }
}
