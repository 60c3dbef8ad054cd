package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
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
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;
import trifree.formats.internal.rows.Totals;

/**
 * The rows of an edge list. Columns beyond the two ends are ignored.
 *
 * @param header the names of the columns, of which there may be none
 */
record EdgeRows(Header header, int fromColumn, int toColumn) {
  static final EdgeRows BARE = new EdgeRows(Header.NONE, 0, 1);

  private static final Pattern DASHED = Pattern.compile("\\h*\\d+-\\d+([,;\\h].*)?");
  private static final Pattern COLUMN =
      Pattern.compile(
          "(?i).*[_."
              + " ](id|name)|(user|item|movie|actor|author|paper|plant|pollinator|species|site|host"
              + "|parasite|member|event|group|character|left|right|row|col|column)s?(id|[12])?");
  private static final Set<String> ARROWS = Set.of("-", "--", "->", "<->", "–");
  private static final Set<String> MISSING = Set.of("", "NaN", "nan", "<NA>", "#", "#N/A");

  /** Takes the titles and the header, which come next. A row is an edge if its names come again. */
  static EdgeRows after(Input in) throws IOException {
    List<Line> rows = in.rowsAhead(0, 1000);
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
        in.nextRow();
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
          && !namesColumns(row, usual, rows.size(), in)
          && RowSplitter.delimiterOf(row.text()) == RowSplitter.delimiterOf(usual)
          && row.cells().size() == RowSplitter.orNone(usual).size()) {
        in.out.note(
            row.number(),
            Text.quote(row.text()) + " is read as an edge; if it is a header, put # before it");
        break;
      }
      in.nextRow();
      row.noteAsTitle(in.out);
      boolean rowNames =
          header.filter(names -> names.indexed() && names.names().size() == 2).isPresent();
      found =
          indexed
              ? new EdgeRows(header.get(), 1, 2)
              : rowNames ? new EdgeRows(header.get(), 0, 1) : BARE;
    }
    return found;
  }

  /** Whether a row whose two names never come again is more likely a header than an edge. */
  private static boolean namesColumns(Line row, String usual, int rows, Input in) {
    List<String> cells = row.cells();
    List<String> others = RowSplitter.orNone(usual);
    return ends(row.text()).stream().allMatch(COLUMN.asMatchPredicate())
        || (cells.size() > 2
            && others.size() > 2
            && RowSplitter.isNumber(others.get(2))
            && cells.get(2).matches("(?i)(?!nan?$|inf$)\\p{L}.*"))
        || (in.reading == Reading.TWO_MODE && rows > 6 && !row.text().matches("(?s).*\\d.*"));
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
  void read(Input in, Ends edges) throws IOException {
    List<Line> first = in.rowsAhead(0, 1);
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
      Lines lines = in.direct();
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
              : Objects.requireNonNull(in.next());
      Line row = line.isFiller() ? null : in.withQuotedBreaks(line);
      if (row != null && !isNoEdge(row, in)) {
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

  /** Few rows could be a total or the header again, and their start tells which. */
  private boolean isNoEdge(Line row, Input in) throws IOException {
    String text = row.text();
    int start = text.startsWith("\"") ? 1 : 0;
    String first = header.names().isEmpty() ? "" : header.names().get(0);
    return text.regionMatches(true, start, "total", 0, 5)
        ? !text.matches("(?i)\"?total.*\\p{L}.*") && Totals.endsTheData(row, in)
        : !first.isEmpty()
            && text.regionMatches(true, start, first, 0, first.length())
            && Header.of(text).filter(header::equals).isPresent();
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
    return cell.length() <= 4 && MISSING.contains(cell);
  }
}
