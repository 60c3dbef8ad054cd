package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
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
    Optional<Header> header = in.preamble().header();
    MatrixLayout layout =
        (sign == Sign.SYNTAX) == header.isPresent() ? MatrixLayout.of(in).orElse(null) : null;
    return layout != null
        && layout.isSurelyMatrix()
        && (header.isPresent() ? outranks(layout, header.get()) : !isColumnOfDegrees(layout, in));
  }

  /** Whether the names in a header are only the labels of vertices. */
  private static boolean outranks(MatrixLayout layout, Header header) {
    boolean binary = layout.isBinary();
    return header.namesInFull()
        ? (layout.isMirrored() || (binary && header.names().get(0).isEmpty()))
            && !MatrixCells.areCounted(layout.rowLabels())
        : !header.isOfEdges() || layout.isMirrored() || binary;
  }

  /** The degrees 100, 101 and 110 are no rows of a matrix. */
  private static boolean isColumnOfDegrees(MatrixLayout layout, Input in) {
    return layout.width() < 6
        && in.preamble().first().filter(row -> MatrixCells.isRun(row.text().strip())).isPresent()
        && layout.sample().stream().allMatch(row -> row.get(0).equals("1"));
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
      String cause = " starts no matrix: rows of numbers of one length, perhaps with labels";
      MatrixLayout layout =
          MatrixLayout.of(in).orElseThrow(() -> first.refusal(Text.quote(first.text()) + cause));
      new MatrixRows(layout, line == 0 ? 0 : first.number(), in).read();
      line = first.number();
    }
  }
}
