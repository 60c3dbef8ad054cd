package trifree.formats.internal.matrices;

import java.util.List;
import java.util.stream.IntStream;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/**
 * Tells what the first row and the first column of a matrix are.
 *
 * @param head the cells of the first row
 * @param body the cells of the rows that follow it
 * @param width how many cells those have
 */
record MatrixStart(List<String> head, List<List<String>> body, int width) {
  /** The first row without its first cell. */
  List<String> rest() {
    return MatrixCells.afterFirst(head);
  }

  /** Whether it has words, and is no row of entries with a faulty one. */
  boolean hasWords() {
    return !MatrixCells.areEntries(rest());
  }

  /** Whether the first row is one or two whole numbers, of which one is the width. */
  boolean isUnderSize(Line first) {
    List<String> size =
        first.bareWidth() == 1 || first.bareWidth() == 2 ? first.cells() : List.of();
    return width > 2 && !hasNamedRows() && size.contains(Integer.toString(width));
  }

  /**
   * R's write.table and pandas' printout have one label for each column, and none above the rows'.
   */
  boolean lacksCorner(Line first) {
    return width == head.size() + 1
        && (hasKeys() || hasNamedRows())
        && MatrixCells.areDistinct(head)
        && (hasWords() || head.size() > 2 || first.text().startsWith("\""));
  }

  /** Whether the first row has labels: words, an empty corner, or numbers that are no entries. */
  boolean hasHeader() {
    if (body.isEmpty() || width != head.size()) {
      return false;
    }
    if (hasWords() || (head.get(0).isEmpty() && MatrixCells.areDistinct(rest()))) {
      return true;
    }
    if (width < 3
        || body.size() < 2
        || !MatrixCells.areDistinct(rest())
        || MatrixCells.areBinary(rest())) {
      return false;
    }
    if (!MatrixCells.isNumber(head.get(0))) {
      // A pivot table has ids or years for its columns, in their order.
      return isMirrored() || !hasNamedRows() || (ascend(rest()) && (isBinary() || width > 3));
    }
    // Any symmetric matrix has its first row in its first column too.
    return MatrixCells.areCounted(head)
        && (isMirrored()
            ? isBinary() && body.stream().anyMatch(row -> MatrixCells.afterFirst(row).contains("1"))
            : head.get(0).equals("0") ? isBinary() || width > 4 : isBinary());
  }

  /** Whether the first cell of a header stands above the labels of the rows. */
  boolean hasCorner() {
    boolean called =
        head.get(0)
                .matches("(?i)(.*[_ .])?id|index|name|node|vertex|label|site|plot|sample|species")
            || (body.size() > 2 && hasWords() && MatrixCells.areCounted(starts()))
            || (!hasWords() && !MatrixCells.isNumber(head.get(0)));
    return hasNamedRows()
        || head.get(0).isEmpty()
        || (hasKeys()
            && (called || isMirrored() || (isBinary() && !MatrixCells.areBinary(starts()))));
  }

  /** Whether rows under no header start with names, or with their numbers before 0s and 1s. */
  boolean hasRowLabelsAlone() {
    return hasNamedRows()
        || (width > 3 && body.size() > 2 && isBinary() && MatrixCells.areCounted(starts()));
  }

  private static boolean ascend(List<String> cells) {
    return IntStream.range(1, cells.size())
        .allMatch(i -> RowSplitter.real(cells.get(i - 1)) < RowSplitter.real(cells.get(i)));
  }

  private List<String> starts() {
    return body.stream().map(row -> row.get(0)).toList();
  }

  private boolean hasNamedRows() {
    return !body.isEmpty()
        && starts().stream().noneMatch(cell -> MatrixCells.isNumber(cell) || cell.isEmpty())
        && !starts().stream().allMatch(MatrixCells::isMissing);
  }

  private boolean hasKeys() {
    return body.size() > 1 && MatrixCells.areDistinct(starts());
  }

  private boolean isMirrored() {
    return body.size() < head.size() && starts().equals(rest().subList(0, body.size()));
  }

  /** Whether all is 0 or 1 below the first row and after the first column. */
  private boolean isBinary() {
    return body.stream().map(MatrixCells::afterFirst).allMatch(MatrixCells::areBinary);
  }
}
