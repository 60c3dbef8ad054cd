package trifree.compare.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands before a file's first row of data. It is only looked at; no line is taken.
 *
 * @param length how many lines come before that row
 * @param header the row of column names, if there is one
 * @param first the first row of data, or the start of a graph that states its size
 */
record Preamble(
    int length,
    List<String> comments,
    List<Line> titles,
    Optional<Header> header,
    Optional<Line> first) {
  static final int MAX_TITLES = 5;

  private static final Pattern STATED =
      Pattern.compile("(?i)(?:nodes|vertices): ?(\\d{1,18})\\h+edges: ?\\d+.*");
  private static final Pattern KONECT = Pattern.compile("(a?sym|bip)( \\w+)?");

  static Preamble of(Source source) throws IOException {
    List<String> comments = new ArrayList<>();
    List<Line> titles = new ArrayList<>();
    Optional<Header> header = Optional.empty();
    int at = 0;
    for (Line line = source.peek(0); line != null; line = source.peek(++at)) {
      if (SizedGraphs.isStart(line)) {
        return new Preamble(at, comments, titles, header, Optional.of(line));
      }
      if (line.isComment()) {
        comments.add(line.text().replaceFirst("^[#%\\h]+", "").strip());
      } else if (!line.isFiller() && !line.text().matches("c(\\h.*)?")) {
        Line row = source.rowsAhead(at, 1).get(0);
        Optional<Header> names =
            header.isPresent() ? Optional.empty() : Header.of(row.text()).filter(Preamble::isKnown);
        if (names.isPresent()) {
          header = names;
        } else if (header.isEmpty()
            && titles.size() < MAX_TITLES
            && row.looksLikeTitle()
            && !startsGraphs(source, at, row)) {
          titles.add(row);
        } else {
          return new Preamble(at, comments, titles, header, Optional.of(row));
        }
        at += source.quotedBreaks(line, at + 1);
      }
    }
    return new Preamble(at, comments, titles, header, Optional.empty());
  }

  private static boolean isKnown(Header header) {
    return header.isOfEdges()
        || Layout.under(header).isPresent()
        || (!header.isProse() && Histogram.under(header).isPresent());
  }

  /** A word such as "Graphs" is graph6 too, so it takes a second graph, or the end, to be one. */
  private static boolean startsGraphs(Source source, int at, Line row) throws IOException {
    if (!GraphLines.isGraph(row) || !row.text().matches("[A-Za-z]+")) {
      return GraphLines.isGraph(row);
    }
    return source.rowsAhead(at + 1, 1).stream()
        .allMatch(
            next ->
                next.text().startsWith(";")
                    || (GraphLines.isGraph(next)
                        && (row.text().length() < 4
                            || !row.text().matches("[A-Z][a-z]+")
                            || next.text().charAt(0) == row.text().charAt(0))));
  }

  /** Takes these lines, and says which were titles. */
  void skip(Source source, SequenceFiles.Listener listener) throws IOException {
    source.skip(length);
    titles.forEach(title -> title.noteAsTitle(listener));
  }

  /** The header row, or else the last comment that names as many columns as the first row has. */
  Optional<Header> columns() {
    return header.or(
        () ->
            comments.stream()
                .map(comment -> comment.replaceFirst("(?i)^(columns|format):", "").strip())
                .flatMap(comment -> Header.of(comment).stream())
                .filter(
                    names ->
                        names.names().size() > 1
                            && names.isAllKnown()
                            && !names.has(Header.Role.SEQUENCE)
                            && (names.names().size() == width()
                                || (names.isOfEdges() && width() > 1)))
                .reduce((earlier, later) -> later));
  }

  private int width() {
    return first
        .filter(row -> !Layout.hasExponent(row.text()))
        .map(row -> RowSplitter.orNone(row.text()).size())
        .orElse(0);
  }

  /** Whether a comment has some words in it. */
  boolean mentions(String words) {
    return comments.stream()
        .anyMatch(Pattern.compile(words, Pattern.CASE_INSENSITIVE).asPredicate());
  }

  /** Whether the header, a comment or NetworkX's attributes show an edge list. */
  boolean showsEdges() {
    String row =
        titles.stream()
            .findFirst()
            .filter(title -> title.text().endsWith("}"))
            .or(() -> first)
            .map(Line::text)
            .orElse("");
    return columns().filter(Header::isOfEdges).isPresent()
        || hasAttributes(row.strip())
        || (width() > 1
            && (statedOrder().isPresent()
                || comments.stream().anyMatch(KONECT.asMatchPredicate())));
  }

  /** Whether a row is two ends and a dict, as NetworkX writes an edge. */
  private static boolean hasAttributes(String row) {
    int dict = row.indexOf('{');
    return dict > 0
        && row.endsWith("}")
        && (row.startsWith("{}", dict) || row.startsWith("{'", dict))
        && " \t,;".indexOf(row.charAt(dict - 1)) >= 0
        && !row.substring(0, dict).matches("(?s).*([=:]|View\\().*")
        && RowSplitter.orNone(row.substring(0, dict)).size() > 1;
  }

  /** Whether KONECT's comment says that the two columns are two sides. */
  boolean showsTwoSides() {
    return comments.stream()
        .anyMatch(comment -> comment.startsWith("bip") && KONECT.matcher(comment).matches());
  }

  /** The number of vertices in SNAP's comment. */
  Optional<Long> statedOrder() {
    return comments.stream()
        .map(STATED::matcher)
        .filter(Matcher::matches)
        .map(found -> Long.valueOf(found.group(1)))
        .findFirst();
  }
}
