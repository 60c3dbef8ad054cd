package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.List;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;

/**
 * A matrix written row by row, perhaps with labels. An entry that is not 0 is an edge. Unless it is
 * told which, it reads a symmetric matrix as a graph, and one that is not square as two sides.
 */
public final class Matrix extends Format {
  public Matrix() {
    super("a matrix", Reading.BIADJACENCY, Reading.ADJACENCY);
  }

  /** Labels such as a, b, c, d outrank the header of degrees and counts that they seem to be. */
  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    if (!in.isAuto() || (sign != Sign.SYNTAX && sign != Sign.SHAPE)) {
      return false;
    }
    boolean headed = in.preamble().header().isPresent();
    if ((sign == Sign.SYNTAX) != headed) {
      return false;
    }
    boolean ofEdges = in.preamble().header().filter(Header::isOfEdges).isPresent();
    boolean inFull = in.preamble().header().filter(Header::namesInFull).isPresent();
    return MatrixLayout.of(in)
        .filter(MatrixLayout::isSurelyMatrix)
        .filter(
            layout ->
                !inFull || (layout.isMirrored() && !MatrixCells.areCounted(layout.rowLabels())))
        .filter(layout -> !ofEdges || layout.isMirrored() || layout.isBinary())
        .filter(layout -> !isColumnOfDegrees(layout, in))
        .isPresent();
  }

  /** The degrees 100, 101 and 110 are no rows of a matrix. */
  private static boolean isColumnOfDegrees(MatrixLayout layout, Input in) {
    return layout.width() < 6
        && in.preamble().first().filter(row -> MatrixCells.isRun(row.text().strip())).isPresent()
        && layout.sample().stream().allMatch(row -> row.get(0).equals("1"));
  }

  @Override
  public List<Reading> guesses(List<Line> rows) {
    List<List<String>> cells =
        rows.stream().map(row -> MatrixCells.of(row, MatrixCells.delimiterOf(row))).toList();
    int width = cells.get(cells.size() / 2).size();
    long fitting =
        cells.stream()
            .filter(
                row ->
                    row.size() == width
                        && MatrixCells.afterFirst(row).stream().allMatch(MatrixCells::isEntry))
            .count();
    return width < 3 || 4 * fitting < 3L * rows.size()
        ? List.of()
        : Math.abs(width - rows.size()) <= 1 || width > Input.SAMPLE
            ? List.of(Reading.ADJACENCY, Reading.BIADJACENCY)
            : List.of(Reading.BIADJACENCY);
  }

  @Override
  public void read(Input in) throws IOException {
    long line = 0;
    for (List<Line> next = in.rowsAhead(0, 1);
        line == 0 || !next.isEmpty();
        next = in.rowsAhead(0, 1)) {
      if (next.isEmpty()) {
        throw new BadInputException("it holds no matrix");
      }
      Line first = next.get(0);
      MatrixLayout layout =
          MatrixLayout.of(in)
              .orElseThrow(
                  () ->
                      first.refusal(
                          Text.quote(first.text())
                              + " starts no matrix: rows of numbers of one length, perhaps with"
                              + " labels"));
      new MatrixRows(layout, line == 0 ? 0 : first.number(), in).read();
      line = first.number();
    }
  }
}
