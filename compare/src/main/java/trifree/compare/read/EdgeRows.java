package trifree.compare.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import trifree.compare.internal.read.GraphText;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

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
    boolean numbered = ends(usual).stream().allMatch(Cells::isNumber);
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
                  .anyMatch(name -> !Cells.isNumber(name) && uses.getOrDefault(name, 0) > 1))) {
        break;
      }
      // R and pandas write an index first, under no name.
      boolean indexed =
          header.isPresent()
              && header.get().names().size() > 2
              && header.get().names().get(0).isEmpty();
      if (!numbered
          && !indexed
          && Cells.delimiterOf(row.text()) == Cells.delimiterOf(usual)
          && Cells.orNone(row.text()).size() == Cells.orNone(usual).size()) {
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
    return Cells.orNone(row).stream().limit(2).toList();
  }

  /** Whether a row is written as in {@code 0-1,2-5}. */
  static boolean isDashed(Line row) {
    return DASHED.matcher(row.text()).matches();
  }

  /** Hands over the two ends of each of the rows that come next. */
  void read(Source source, SequenceFiles.Listener listener, BiConsumer<String, String> edges)
      throws IOException {
    Line row = source.nextRow();
    char delimiter =
        row == null || header.delimiter() != Cells.BLANKS
            ? header.delimiter()
            : Cells.delimiterOf(row.text());
    boolean dashed = row != null && header.names().isEmpty() && isDashed(row);

    for (; row != null; row = source.nextRow()) {
      // Few rows could be a total or the header again, and those are slow to make sure of.
      String name = firstWord(row.text());
      if (!name.isEmpty() && isNoEdge(row, name, source, listener)) {
        continue;
      }
      try {
        if (dashed) {
          int[] ends = GraphText.pairs(Text.withoutComment(row.text()));
          for (int i = 0; i < ends.length; i += 2) {
            edges.accept(Integer.toString(ends[i]), Integer.toString(ends[i + 1]));
          }
        } else {
          edge(row.text(), delimiter, edges);
        }
      } catch (BadInputException e) {
        throw row.refusal(e.getMessage());
      }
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

  private boolean isNoEdge(Line row, String word, Source source, SequenceFiles.Listener listener)
      throws IOException {
    return (word.equals("total")
            && !row.text().matches("(?i)\"?total.*\\p{L}.*")
            && Totals.endsTheData(row, source, listener))
        || (!header.names().isEmpty()
            && word.equals(header.names().get(0))
            && Header.of(row.text()).filter(header::equals).isPresent());
  }

  private void edge(String text, char delimiter, BiConsumer<String, String> edges) {
    List<String> cells = Cells.of(text, delimiter);
    cells = header.under(cells.size() < 2 ? Cells.of(text) : cells);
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
        && delimiter == Cells.BLANKS
        && header.names().isEmpty()
        && cells.get(cells.size() - 1).startsWith("{")) {
      throw new BadInputException("a name has a space in it; part the ends with tabs or commas");
    }
    edges.accept(cells.get(fromColumn), cells.get(to));
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.charAt(0) > '9' && cell.length() <= 4 && MISSING.contains(cell))
        || cell.equals("#")
        || cell.equals("#N/A");
  }
}
