package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/**
 * Where the two ends stand in the rows of an edge list.
 *
 * @param header the names of the columns, of which there may be none
 */
record EdgeColumns(Header header, int from, int to) {
  static final EdgeColumns BARE = new EdgeColumns(Header.NONE, 0, 1);

  private static final Pattern COLUMN =
      Pattern.compile(
          "(?i).*[_."
              + " ](id|name)|(user|item|movie|actor|author|paper|plant|pollinator|species|site|host"
              + "|parasite|member|event|group|character|left|right|row|col|column)s?(id|[12])?");

  /** Takes the titles and the header, which come next. A row is an edge if its names come again. */
  static EdgeColumns take(Input in) throws IOException {
    List<Line> rows = in.rowsAhead(0, Input.SAMPLE);
    Map<String, Integer> uses = new HashMap<>();
    rows.stream()
        .map(Line::text)
        .distinct()
        .forEach(row -> ends(row).forEach(name -> uses.merge(name, 1, Integer::sum)));
    Line usual = rows.isEmpty() ? new Line(0, "") : rows.get(Math.min(7, rows.size() * 3 / 4));
    boolean numbered = ends(usual.text()).stream().allMatch(RowSplitter::isNumber);
    EdgeColumns found = BARE;
    for (Line row : rows.subList(0, Math.min(6, rows.size()))) {
      // pandas numbers the columns that have no names.
      Header header =
          row.text().matches("([,;\\t])0\\1[1](\\1\\d)*")
              ? new Header(row.cells(), row.text().charAt(0), false)
              : Header.of(row.text()).orElse(Header.NONE);
      List<String> ends = ends(row.text());
      long again =
          ends.stream()
              .filter(name -> !RowSplitter.isNumber(name) && uses.getOrDefault(name, 0) > 1)
              .count();
      if (header.isOfEdges()
          && (numbered
              || (header.names().get(header.ends().get(0)).length() > 1
                  && (again < 2 || header.delimiter() != RowSplitter.BLANKS)))) {
        in.nextRow();
        if (again > 0) {
          in.out.note(row.number(), "taken as the header, though a vertex has a name from it");
        }
        in.passOverColumns(header, header.ends());
        return new EdgeColumns(header, header.ends().get(0), header.ends().get(1));
      }
      boolean prose =
          RowSplitter.delimiterOf(row.text()) == RowSplitter.BLANKS
              && ",;".indexOf(RowSplitter.delimiterOf(usual.text())) >= 0;
      if ((!row.looksLikeTitle() && header.names().isEmpty())
          || row.text().strip().endsWith("}")
          || (ends.size() > 1 && again > 0 && !prose)) {
        break;
      }
      // R and pandas write an index first, under no name.
      boolean indexed = header.names().size() > 2 && header.names().get(0).isEmpty();
      if (!numbered
          && !indexed
          && !namesColumns(row, usual, rows.size(), in)
          && RowSplitter.delimiterOf(row.text()) == RowSplitter.delimiterOf(usual.text())
          && (row.cells().size() == usual.cells().size()
              || (ends.size() > 1 && !row.text().contains(" ")))) {
        in.out.note(
            row.number(),
            Text.quote(row.text()) + " is read as an edge; if it is a header, put # before it");
        break;
      }
      in.nextRow();
      in.passOver(row, "a title");
      boolean rowNames = header.indexed() && header.names().size() == 2;
      found =
          indexed ? new EdgeColumns(header, 1, 2) : rowNames ? new EdgeColumns(header, 0, 1) : BARE;
    }
    in.passOverColumns(found.header, List.of(found.from, found.to));
    return found;
  }

  /** Whether a row whose two names never come again is more likely a header than an edge. */
  private static boolean namesColumns(Line row, Line usual, int rows, Input in) {
    List<String> cells = row.cells();
    return ends(row.text()).stream().allMatch(COLUMN.asMatchPredicate())
        || (cells.size() > 2
            && usual.cells().size() > 2
            && RowSplitter.isNumber(usual.cells().get(2))
            && cells.get(2).matches("(?i)(?!nan?$|inf$)\\p{L}.*"))
        || (in.reading == Reading.TWO_MODE && rows > 6 && !row.text().matches("(?s).*\\d.*"));
  }

  private static List<String> ends(String row) {
    return RowSplitter.orNone(row).stream().limit(2).toList();
  }

  /** How many cells of a row are its ends, or stand under a name. */
  int width() {
    return Math.max(2, header.names().size());
  }

  /**
   * Why the cells of some rows that are not their ends could be vertices, if they could. Each row
   * has its two ends.
   */
  Optional<String> doubt(List<List<String>> rows) {
    Set<String> names = new HashSet<>(column(rows, from));
    names.addAll(column(rows, to));
    if (listsVertices(rows, from, to, names) || listsVertices(rows, to, from, names)) {
      return Optional.of("some cells list several vertices");
    } else if (header.isOfEdges()
        && header.names().get(from).equals("start")
        && names.stream().allMatch(name -> name.matches("\\d.*"))
        && (header.columns(Header.Role.FROM).size() + header.columns(Header.Role.TO).size() > 2
            || hasOtherEnds(rows))) {
      return Optional.of(
          "start and end could be times, and two other columns the ends; name those source and"
              + " target");
    }
    return Optional.of(
            "what follows its two ends could be more vertices, or a name has a space in it; if"
                + " neither, name each column in a header such as source,target,weight")
        .filter(any -> hasMoreVertices(rows, names));
  }

  /** Whether two cells of one end, which never stand at the other, are lists of known names. */
  private static boolean listsVertices(
      List<List<String>> rows, int end, int other, Set<String> names) {
    Set<String> cells = new HashSet<>(column(rows, end));
    cells.removeAll(column(rows, other));
    boolean numbered = column(rows, other).stream().allMatch(RowSplitter::isNumber);
    return cells.stream()
            .filter(
                cell ->
                    (numbered && cell.matches("\\d++([;,|]\\d++)++"))
                        || Stream.of(cell.split("\\h*[;,|]\\h*")).filter(names::contains).count()
                            > 1)
            .count()
        > 1;
  }

  /**
   * Whether the cells under no name could be vertices. A word could if it is one. A number could as
   * well be a weight, so it takes rows like those of an adjacency list, a matrix or many pairs.
   */
  private boolean hasMoreVertices(List<List<String>> rows, Set<String> names) {
    List<String> further = rows.stream().flatMap(row -> row.stream().skip(width())).toList();
    boolean numbered = names.stream().allMatch(RowSplitter::isNumber);
    if (further.stream().anyMatch(cell -> names.contains(cell) && !RowSplitter.isNumber(cell))) {
      return true;
    } else if (further.isEmpty()
        || !further.stream()
            .allMatch(
                cell ->
                    names.contains(cell)
                        || (numbered ? cell.matches("\\d+") : !RowSplitter.isNumber(cell)))) {
      return false;
    }
    int widest = rows.stream().mapToInt(List::size).max().orElse(0);
    int spread = widest - rows.stream().mapToInt(List::size).min().orElse(0);
    boolean lists =
        column(rows, from).size() == rows.size()
            && !(numbered && header.isOfEdges())
            && rows.stream().allMatch(row -> Set.copyOf(row).size() == row.size())
            && (spread > 0
                || (widest > 3 && ((rows.size() == 1 && !numbered) || names.containsAll(further))));
    return lists
        || (numbered
            && (spread > 1
                || widest > (names.size() < Math.min(3, rows.size()) ? 3 : 5)
                || areNeighbours(rows)));
  }

  /** Whether each row is as long as its own number is frequent, counted from 0 or from 1. */
  private static boolean areNeighbours(List<List<String>> rows) {
    Map<String, Long> uses =
        rows.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    int base = uses.containsKey("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> uses.getOrDefault(Integer.toString(base + i), 0L) == rows.get(i).size());
  }

  /** Whether two columns that are not the ends share a word. */
  private boolean hasOtherEnds(List<List<String>> rows) {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, width())
        .filter(i -> i != from && i != to)
        .anyMatch(
            i ->
                column(rows, i).stream()
                    .anyMatch(cell -> cell.matches("\\p{L}.*") && !seen.add(cell)));
  }

  private static Set<String> column(List<List<String>> rows, int at) {
    return rows.stream()
        .filter(row -> at < row.size())
        .map(row -> row.get(at))
        .collect(Collectors.toSet());
  }
}
