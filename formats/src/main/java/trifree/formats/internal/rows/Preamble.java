package trifree.formats.internal.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What stands before a file's first row of data. It is only looked at; no line is taken.
 *
 * @param length how many lines come before that row
 * @param header the row of column names, if there is one
 * @param first the first row of data
 */
public record Preamble(
    int length,
    List<String> comments,
    List<Line> titles,
    Optional<Header> header,
    Optional<Line> first) {
  public static final int MAX_TITLES = 5;

  static Preamble of(Input in) throws IOException {
    List<String> comments = new ArrayList<>();
    List<Line> titles = new ArrayList<>();
    Optional<Header> header = Optional.empty();
    int at = 0;
    for (Line line = in.peek(0); line != null; line = in.peek(++at)) {
      if (line.isMarked() && in.isFiller(line)) {
        comments.add(line.text().replaceFirst("^[\"#%\\h]+", "").strip());
      } else if (!in.isFiller(line) && !line.text().matches("c(\\h.*)?")) {
        Line row = in.rowsAhead(at, 1).get(0);
        Optional<Header> names =
            Header.of(row.text())
                .filter(Header::isKnown)
                .filter(any -> !row.text().contains("|") || !row.isGraph());
        if (names.isPresent()
            && header
                .map(above -> !above.namesInFull() && names.get().namesInFull())
                .orElse(true)) {
          header = names;
        } else if (header.isEmpty()
            && titles.size() < MAX_TITLES
            && row.looksLikeTitle()
            && !startsGraphs(in, at, row)) {
          titles.add(row);
        } else {
          return new Preamble(at, comments, titles, header, Optional.of(row));
        }
        at += in.quotedBreaks(line, at + 1);
      }
    }
    return new Preamble(at, comments, titles, header, Optional.empty());
  }

  /** A word such as "Graphs" is graph6 too, so it takes a second graph, or the end, to be one. */
  private static boolean startsGraphs(Input in, int at, Line row) throws IOException {
    if (!row.isGraph() || !row.text().matches("[A-Za-z]+")) {
      return row.isGraph();
    }
    boolean word = row.text().matches("[A-Z][a-z]{3,}");
    return in.rowsAhead(at + 1, 1).stream()
        .allMatch(
            next ->
                next.text().startsWith(";")
                    || (next.isGraph()
                        && (!word || next.text().charAt(0) == row.text().charAt(0))));
  }

  /** The header row, or else the last comment that names as many columns as the first row has. */
  public Optional<Header> columns() {
    return header.or(
        () ->
            comments.stream()
                .map(comment -> comment.replaceFirst("(?i)^(columns|format):", "").strip())
                .flatMap(comment -> Header.of(comment).stream())
                .filter(this::couldNameColumns)
                .reduce((earlier, later) -> later));
  }

  private boolean couldNameColumns(Header comment) {
    return comment.names().size() > 1
        && comment.isAllKnown()
        && !comment.has(Header.Role.SEQUENCE)
        && (comment.names().size() == width()
            || (comment.isOfEdges()
                && comment.namesInFull()
                && !comment.names().contains("a")
                && width() > 1));
  }

  /** How many cells the first row has, or 0 if it is plainly a sequence. */
  public int width() {
    return first.filter(row -> !row.hasExponent()).map(row -> row.cells().size()).orElse(0);
  }

  /** Whether a comment has some words in it. */
  public boolean mentions(String words) {
    return comments.stream().anyMatch(comment -> comment.matches("(?i).*(" + words + ").*"));
  }
}
