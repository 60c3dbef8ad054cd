package trifree.formats.internal.matrices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.RowSplitter;

/**
 * The columns of a matrix that hold text, where that is more than labels in the first. One may hold
 * the labels, and the others are passed over.
 *
 * @param width how many cells a whole row has
 * @param kept the column of labels, if there is one, and then those of entries
 */
record TextColumns(int width, List<Integer> kept) {
  static final TextColumns NONE = new TextColumns(0, List.of());

  /** Those of some rows, under a first row that may have the labels of the columns. */
  static TextColumns of(List<String> head, List<List<String>> rows, Input in) {
    int width = head.isEmpty() || rows.isEmpty() ? 0 : rows.get(0).size();
    List<List<String>> whole = rows.stream().filter(row -> row.size() == width).toList();
    IntFunction<List<String>> column = i -> whole.stream().map(row -> row.get(i)).toList();
    List<Integer> text = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      (isText(column.apply(i)) ? text : kept).add(i);
    }
    if (whole.size() < 2 || kept.size() < 2 || text.stream().allMatch(i -> i == 0)) {
      return NONE;
    }
    List<Integer> labels =
        text.stream().filter(i -> MatrixCells.areDistinct(column.apply(i))).toList();
    Optional<Integer> mirrored =
        labels.stream().filter(i -> head.containsAll(column.apply(i))).findFirst();
    // In an edge list two columns share their names, and the others have few zeros.
    List<String> entries = kept.stream().flatMap(i -> column.apply(i).stream()).toList();
    boolean unlikeEdges =
        kept.size() > 2
            && 10 * entries.stream().filter(MatrixCells::isZero).count() >= entries.size()
            && text.stream().flatMap(i -> column.apply(i).stream()).distinct().count()
                == text.stream().mapToLong(i -> column.apply(i).stream().distinct().count()).sum()
            && in.preamble().header().filter(Header::isOfEdges).isEmpty();
    if (in.isAuto() && mirrored.isEmpty() && !unlikeEdges) {
      return NONE;
    }
    boolean indexed =
        !text.contains(0)
            && (head.get(0).isEmpty()
                || (whole.size() > 2 && MatrixCells.areCounted(column.apply(0))));
    Optional<Integer> label =
        mirrored.or(() -> labels.stream().filter(any -> !indexed).findFirst());
    if (label.isPresent() && indexed) {
      kept.remove(0);
    }
    label.ifPresent(at -> kept.add(0, at));
    return new TextColumns(width, kept);
  }

  private static boolean isText(List<String> cells) {
    return cells.stream().noneMatch(MatrixCells::isNumber)
        && cells.stream()
            .anyMatch(cell -> !MatrixCells.isEntry(cell) && cell.matches("(?s).*\\p{L}.*"));
  }

  /** A whole row with its label first, and without its other text. */
  List<String> arranged(List<String> cells) {
    return cells.size() == width ? kept.stream().map(cells::get).toList() : cells;
  }

  /** Names the columns that are passed over, by their numbers. */
  void account(Input in) {
    in.passOverColumns(new Header(Collections.nCopies(width, ""), RowSplitter.BLANKS, false), kept);
  }
}
