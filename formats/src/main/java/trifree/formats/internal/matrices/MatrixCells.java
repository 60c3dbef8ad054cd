package trifree.formats.internal.matrices;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/** Parts the rows of a matrix into cells, and tells its entries from its labels. */
final class MatrixCells {
  /** What NumPy, Python, Sage and C put around a row. */
  private static final Pattern BRACKETED =
      Pattern.compile(
          "\\h*+(?:\\w++ ?="
              + " ?)?(?:[\\w.]++\\()?[\\[{]++(?!\\d*+,\\d*+])([^\\[\\]{}]*+)[\\]}]++(?:[,;)][^\\[{]*+|\\h*+)");

  private MatrixCells() {}

  private static String unwrapped(Line row) {
    Matcher inner = BRACKETED.matcher(row.text());
    String text = inner.matches() ? inner.group(1) : row.text();
    // MATLAB ends each row with a semicolon.
    text =
        text.indexOf(';') == text.length() - 1 && text.matches("[\\d\\h,.]++;")
            ? text.replace(";", "")
            : text;
    int comment = text.indexOf(" # ");
    return comment < 0 || text.indexOf('"', comment) >= 0 ? text : text.substring(0, comment);
  }

  /** What parts the cells of a row. Between bare numbers, tabs and spaces are alike. */
  static char delimiterOf(Line row) {
    String text = unwrapped(row);
    char delimiter =
        text.startsWith("[") || text.stripLeading().startsWith("[,")
            ? RowSplitter.BLANKS
            : RowSplitter.delimiterOf(text);
    return delimiter == '\t' && text.strip().contains(" ") && text.matches("[\\d\\h.]*")
        ? RowSplitter.BLANKS
        : delimiter;
  }

  /** The cells of a row, or none if it is broken. A run such as 0110 has a cell for each digit. */
  static List<String> of(Line row, char delimiter) {
    String text = unwrapped(row);
    return isRun(text.strip())
        ? List.of(text.strip().split(""))
        : RowSplitter.orNone(text, delimiter);
  }

  static boolean isRun(String text) {
    return text.length() > 2 && text.chars().allMatch(c -> c == '0' || c == '1');
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(RowSplitter.real(cell));
  }

  /** Whether a cell is a number, or stands for none. */
  static boolean isEntry(String cell) {
    return isNumber(cell) || isMissing(cell);
  }

  static boolean isMissing(String cell) {
    return cell.matches("(?i)|-|na|nan");
  }

  static boolean isZero(String cell) {
    return cell.isEmpty() || RowSplitter.real(cell) == 0;
  }

  /** Whether most cells are entries. The few others are then faults, and not labels. */
  static boolean areEntries(List<String> cells) {
    long words = cells.stream().filter(cell -> !isEntry(cell)).count();
    return words == 0 || (2 * words < cells.size() && words <= 1 + cells.size() / 10);
  }

  /** Whether each number among some cells is 0 or 1. */
  static boolean areBinary(List<String> cells) {
    return cells.stream()
        .mapToDouble(RowSplitter::real)
        .allMatch(x -> x == 0 || x == 1 || Double.isNaN(x));
  }

  static boolean areDistinct(List<String> cells) {
    return Set.copyOf(cells).size() == cells.size();
  }

  /** Whether labels only count: 0, 1, 2 as in pandas, or V1, V2 and [1,], [2,] as in R. */
  static boolean areCounted(List<String> labels) {
    long first = labels.isEmpty() || labels.get(0).matches("[VX]?0") ? 0 : 1;
    return IntStream.range(0, labels.size())
        .allMatch(
            i -> labels.get(i).replaceAll("^[VX]|[\\[,\\]]", "").equals(Long.toString(first + i)));
  }

  static List<String> afterFirst(List<String> cells) {
    return cells.subList(Math.min(1, cells.size()), cells.size());
  }
}
