package trifree.compare.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/** Reads the degrees in each row of a file, past its titles, headers and totals. */
final class SequenceRows {
  /** Makes sequences of the rows. */
  interface Sink {
    /** The degrees of a row. If it is whole, it is a sequence however short. */
    void degrees(long line, DegreeSequence degrees, boolean whole);

    /** A slash between the rows of two sides. */
    void slash(long line);

    /** A row of one empty cell. */
    void gap(long line);

    void error(long line, String message);

    void finish();
  }

  private final Source source;
  private final ReadAs reading;
  private final boolean spread;
  private final Sink sink;
  private final SequenceFiles.Listener listener;
  private final Map<Line, String> titles = new LinkedHashMap<>();
  private final Set<String> noted = new HashSet<>();
  private Layout layout;
  private boolean started;
  private long singles;
  private long sum;
  private long rows;
  private long weightedRows;

  SequenceRows(
      Source source, ReadAs reading, Layout layout, Sink sink, SequenceFiles.Listener listener) {
    this.source = source;
    this.reading = reading;
    spread = reading == ReadAs.DEGREES || reading == ReadAs.COUNTED;
    this.layout = layout;
    this.sink = sink;
    this.listener = listener;
  }

  void read() throws IOException {
    for (Line line = source.next(); line != null; line = source.next()) {
      if (line.text().equals("\"\"")) {
        sink.gap(line.number());
      } else if (line.text().matches("[\\h\",;]*/[\\h\",;]*")) {
        sink.slash(line.number());
      } else if (!line.isFiller()) {
        take(withContinuation(source.withQuotedBreaks(line)));
      }
    }
    titles.forEach((title, error) -> sink.error(title.number(), error));
    sink.finish();
    if (reading == ReadAs.AUTO && rows > 2 && weightedRows == rows) {
      listener.note(
          0,
          "each row was read as a sequence of three degrees; for edges with weights, say --read-as"
              + " edges");
    }
  }

  private void take(Line row) throws IOException {
    Optional<Layout> announced = Header.of(row.text()).flatMap(Layout::under);
    if (announced.isPresent()) {
      layout = announced.get();
      started = true;
    } else if (!layout.isRemark(row.text())) {
      List<DegreeSequence> found = new ArrayList<>();
      try {
        parse(row, found);
      } catch (BadInputException e) {
        refuse(row, String.valueOf(e.getMessage()));
        return;
      }
      accept(row, found.get(0));
    }
  }

  private void parse(Line row, List<DegreeSequence> found) {
    SequenceFiles.Listener once =
        new SequenceFiles.Listener() {
          @Override
          public void sequence(long line, DegreeSequence degrees) {
            found.add(degrees);
          }

          @Override
          public void error(long line, String message) {
            throw new BadInputException(message);
          }

          @Override
          public void note(long line, String message) {
            if (noted.add(message)) {
              listener.note(line, message);
            }
          }
        };
    ReadAs chosen = reading == ReadAs.COUNTED ? ReadAs.DEGREES : reading;
    if (!layout.isWholeLine()
        || row.text().contains("\"sequence\"")
        || !Printouts.read(row.text(), chosen, row.number(), once)) {
      String text = layout.sequenceOf(row.text());
      if (!Printouts.read(text, chosen, row.number(), once)) {
        found.add(DegreeSequence.parse(spread ? text.replaceAll("^\\h*/|/\\h*$", "") : text));
      }
    }
  }

  private void accept(Line row, DegreeSequence degrees) throws IOException {
    titles.keySet().forEach(title -> title.noteAsTitle(listener));
    titles.clear();
    started = true;
    if (isTotal(row, degrees)) {
      return;
    }
    rows++;
    weightedRows +=
        degrees.order() == 3
                && layout.equals(Layout.PLAIN)
                && row.text().matches("[\\d,;\\h]*")
                && degrees.degree(0) != degrees.degree(1)
            ? 1
            : 0;
    singles += degrees.order() == 1 ? 1 : 0;
    sum += degrees.order() == 1 ? degrees.degree(0) : 0;
    if (spread && row.text().strip().startsWith("/")) {
      sink.slash(row.number());
    }
    sink.degrees(row.number(), degrees, layout.isTableOfSequences());
    if (spread && row.text().strip().endsWith("/")) {
      sink.slash(row.number());
    }
  }

  /** A vertex may be called "sum" or "mean", so any word but "total" needs the number to fit. */
  private boolean isTotal(Line row, DegreeSequence degrees) throws IOException {
    boolean single = degrees.order() == 1;
    boolean isSum = single && singles > 1 && degrees.degree(0) == sum;
    boolean fits =
        isSum || (single && (degrees.degree(0) * singles == sum || degrees.degree(0) > singles));
    boolean called =
        row.text().toLowerCase(Locale.ROOT).contains("total")
            && (single || !layout.isTableOfSequences());
    if (!layout.isWholeLine() && (fits || called) && Totals.endsTheData(row, source, listener)) {
      return true;
    }
    // No vertex has more neighbours than there are others.
    if (isSum && sum > singles && source.rowsAhead(0, 1).isEmpty()) {
      if (!layout.isWholeLine() && !row.text().matches("[\\h\"]*\\d+\\D+\\d.*")) {
        Totals.note(row, listener);
        return true;
      }
      listener.note(
          row.number(),
          "the last degree is the sum of the others; if it is a total, label it Total");
    }
    return false;
  }

  private void refuse(Line row, String cause) throws IOException {
    if (!started && titles.size() < Preamble.MAX_TITLES && row.looksLikeTitle()) {
      titles.put(row, cause);
    } else if (!started || !Totals.endsTheData(row, source, listener)) {
      started = true;
      sink.error(row.number(), cause);
    }
  }

  /** Joins the lines that a console wrapped: those of R's vector, or up to a closing bracket. */
  private Line withContinuation(Line row) throws IOException {
    int more = 0;
    if (row.text().matches("\\h*\\[1]\\h+\\d.*")) {
      for (Line next = source.peek(0);
          next != null && next.text().matches("\\h*\\[(?!1]| ?\\d+[, ])(\\d+]\\h+\\S| reached ).*");
          next = source.peek(more)) {
        more++;
      }
      return source.joined(row, more);
    }
    String last = Text.withoutComment(row.text()).strip();
    for (int open = layout.isWholeLine() ? depth(last) : 0; open > 0; more++) {
      Line next = source.peek(more);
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
    return more == 0 ? row : source.joined(row, more);
  }

  private static int depth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
    }
    return depth;
  }
}
