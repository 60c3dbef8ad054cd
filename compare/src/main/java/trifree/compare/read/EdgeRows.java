package trifree.compare.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;
import trifree.formats.internal.graphs.Lines;

/**
 * The rows of an edge list. Columns beyond the two ends are ignored.
 *
 * @param header the names of the columns, of which there may be none
 */
record EdgeRows(Header header, int fromColumn, int toColumn) {
  static final EdgeRows BARE = new EdgeRows(Header.NONE, 0, 1);

  private static final Pattern DASHED = Pattern.compile("\\h*\\d+-\\d+([,;\\h].*)?");
  private static final Set<String> ARROWS = Set.of("-", "--", "->", "<->", "–");
  private static final Set<String> MISSING = Set.of("NaN", "nan", "<NA>");

  /** Takes the titles and the header, which come next. A row is an edge if its names come again. */
  static EdgeRows after(Source source, SequenceFiles.Listener listener) throws IOException {
    List<Line> rows = source.rowsAhead(0, 1000);
    Map<String, Integer> uses = new HashMap<>();
    rows.stream()
        .map(Line::text)
        .distinct()
        .forEach(row -> ends(row).forEach(name -> uses.merge(name, 1, Integer::sum)));
    String usual = rows.isEmpty() ? "" : rows.get(Math.min(7, rows.size() * 3 / 4)).text();
    boolean numbered = ends(usual).stream().allMatch(RowSplitter::isNumber);
    EdgeRows found = BARE;
    for (Line row : rows.subList(0, Math.min(6, rows.size()))) {
      Optional<Header> header = Header.of(row.text());
      if (header.isPresent()
          && header.get().isOfEdges()
          && (numbered
              || (header.get().names().get(header.get().column(Header.Role.FROM)).length() > 1
                  && ends(row.text()).stream().allMatch(name -> uses.getOrDefault(name, 0) < 2)))) {
        source.nextRow();
        return new EdgeRows(
            header.get(),
            header.get().column(Header.Role.FROM),
            header.get().column(Header.Role.TO));
      }
      if ((!row.looksLikeTitle() && header.isEmpty())
          || row.text().strip().endsWith("}")
          || (ends(row.text()).size() > 1
              && ends(row.text()).stream()
                  .anyMatch(
                      name -> !RowSplitter.isNumber(name) && uses.getOrDefault(name, 0) > 1))) {
        break;
      }
      // R and pandas write an index first, under no name.
      boolean indexed =
          header.isPresent()
              && header.get().names().size() > 2
              && header.get().names().get(0).isEmpty();
      if (!numbered
          && !indexed
          && RowSplitter.delimiterOf(row.text()) == RowSplitter.delimiterOf(usual)
          && RowSplitter.orNone(row.text()).size() == RowSplitter.orNone(usual).size()) {
        listener.note(
            row.number(),
            Text.quote(row.text()) + " is read as an edge; if it is a header, put # before it");
        break;
      }
      source.nextRow();
      row.noteAsTitle(listener);
      found =
          indexed
              ? new EdgeRows(header.get(), 1, 2)
              : header
                  .filter(Header::indexed)
                  .filter(names -> names.names().size() == 2)
                  .map(names -> new EdgeRows(names, 0, 1))
                  .orElse(BARE);
    }
    return found;
  }

  private static List<String> ends(String row) {
    return RowSplitter.orNone(row).stream().limit(2).toList();
  }

  /** Whether a row is written as in {@code 0-1,2-5}. */
  static boolean isDashed(Line row) {
    return DASHED.matcher(row.text()).matches();
  }

  /** Numbers the vertices, and receives the edges. */
  interface Ends {
    /** The number, 0 or more, of the vertex that a name means at the end 0 or 1 of an edge. */
    int vertex(int end, String name);

    void add(int from, int to);

    /** Whether a name means another vertex at each end. */
    default boolean twoSided() {
      return false;
    }
  }

  /** Hands over the two ends of each of the rows that come next. */
  void read(Source source, SequenceFiles.Listener listener, Ends edges) throws IOException {
    List<Line> first = source.rowsAhead(0, 1);
    char delimiter =
        first.isEmpty() || header.delimiter() != RowSplitter.BLANKS
            ? header.delimiter()
            : delimiterOf(first.get(0).text());
    boolean dashed = !first.isEmpty() && header.names().isEmpty() && isDashed(first.get(0));
    KnownEnds known =
        dashed || header.indexed()
            ? null
            : new KnownEnds(delimiter, fromColumn, toColumn, edges.twoSided());
    while (true) {
      Lines lines = source.direct();
      if (lines != null && !lines.advance()) {
        return;
      }
      boolean plain =
          lines != null
              && known != null
              && known.locate(lines.bytes(), lines.start(), lines.start() + lines.length());
      if (plain && known != null && known.vertex(0) >= 0 && known.vertex(1) >= 0) {
        edges.add(known.vertex(0), known.vertex(1));
        continue;
      }
      Line line =
          lines != null
              ? new Line(lines.number(), lines.text())
              : Objects.requireNonNull(source.next());
      Line row = line.isFiller() ? null : source.withQuotedBreaks(line);
      if (row != null && !isNoEdge(row, firstWord(row.text()), source, listener)) {
        try {
          if (dashed) {
            addDashed(row.text(), edges);
          } else {
            add(row.text(), delimiter, edges, plain ? known : null);
          }
        } catch (BadInputException e) {
          throw row.refusal(e.getMessage());
        }
      }
    }
  }

  /** Between numbers, tabs and spaces are alike. */
  private static char delimiterOf(String row) {
    return row.matches("(?s)\\h*\\d+\\h+\\d+(\\h.*)?")
        ? RowSplitter.BLANKS
        : RowSplitter.delimiterOf(row);
  }

  private static void addDashed(String text, Ends edges) {
    int[] ends = GraphText.pairs(Text.withoutComment(text));
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(
          edges.vertex(0, Integer.toString(ends[i])),
          edges.vertex(1, Integer.toString(ends[i + 1])));
    }
  }

  private static String firstWord(String text) {
    int start = text.startsWith("\"") ? 1 : 0;
    int end = start;
    while (end < text.length()
        && Character.isLetterOrDigit(text.charAt(end))
        && Character.isLetter(text.charAt(start))) {
      end++;
    }
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** Few rows could be a total or the header again, and their first word tells which. */
  private boolean isNoEdge(Line row, String word, Source source, SequenceFiles.Listener listener)
      throws IOException {
    return (word.equals("total")
            && !row.text().matches("(?i)\"?total.*\\p{L}.*")
            && Totals.endsTheData(row, source, listener))
        || (!word.isEmpty()
            && !header.names().isEmpty()
            && word.equals(header.names().get(0))
            && Header.of(row.text()).filter(header::equals).isPresent());
  }

  private void add(String text, char delimiter, Ends edges, @Nullable KnownEnds known) {
    List<String> cells = RowSplitter.of(text, delimiter);
    int width = cells.size();
    cells = header.under(cells.size() < 2 ? RowSplitter.of(text) : cells);
    int to =
        cells.size() > toColumn + 1 && ARROWS.contains(cells.get(toColumn))
            ? toColumn + 1
            : toColumn;
    if (cells.size() <= Math.max(fromColumn, to)
        || isMissing(cells.get(fromColumn))
        || isMissing(cells.get(to))) {
      throw new BadInputException(Text.quote(text) + " does not have the two ends of an edge");
    }
    if (cells.size() > 3
        && delimiter == RowSplitter.BLANKS
        && header.names().isEmpty()
        && cells.get(cells.size() - 1).startsWith("{")) {
      throw new BadInputException("a name has a space in it; part the ends with tabs or commas");
    }
    int from = edges.vertex(0, cells.get(fromColumn));
    int other = edges.vertex(1, cells.get(to));
    edges.add(from, other);
    if (known != null && to == toColumn && width == cells.size() && text.indexOf('\u00A0') < 0) {
      known.learn(0, from);
      known.learn(1, other);
    }
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.charAt(0) > '9' && cell.length() <= 4 && MISSING.contains(cell))
        || cell.equals("#")
        || cell.equals("#N/A");
  }
}
