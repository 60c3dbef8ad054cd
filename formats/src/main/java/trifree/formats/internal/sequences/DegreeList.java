package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** One sequence over any number of lines, perhaps after its length. A bad row refuses the file. */
public final class DegreeList extends Format {
  public DegreeList() {
    super("a degree for each vertex", Reading.DEGREES, Reading.COUNTED);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == (in.preamble().columns().isPresent() ? Sign.HEADER : Sign.SHAPE) && isColumn(in);
  }

  /** Whether two or more rows have one bare degree, and none has more. */
  private static boolean isColumn(Input in) throws IOException {
    SequenceColumns columns = SequenceColumns.of(in);
    int[] rowsOfOrder = new int[3];
    in.rowsAhead(
        in.preamble().length(),
        columns.isTableOfSequences() ? 0 : Input.MAX_AHEAD,
        row -> {
          boolean list =
              columns.isWholeLine() && row.text().matches("(?s).*\\[.*|0[01]{2,}|[01]{6,}");
          rowsOfOrder[list ? 2 : Math.min(2, columns.order(row))]++;
          return rowsOfOrder[2] == 0 && (rowsOfOrder[0] <= 100 || rowsOfOrder[1] > 1);
        });
    return rowsOfOrder[2] == 0 && rowsOfOrder[1] > 1;
  }

  @Override
  public void read(Input in) throws IOException {
    boolean counted = in.reading == Reading.COUNTED;
    Rows rows = new Rows(in, counted);
    rows.read();
    int[] all = rows.all.build().toArray();
    String degrees = Text.counted(rows.length, "degree");
    if (counted && all.length > 0 && all[0] != rows.length) {
      String follow = rows.length == 1 ? " follows" : " follow";
      throw new BadInputException(
          "its first number is " + Text.grouped(all[0]) + ", but " + degrees + follow);
    }
    if (rows.length <= 0) {
      throw new BadInputException("it holds no sequence");
    }
    in.note(
        "read as one sequence of "
            + degrees
            + (counted ? ", after its length" : in.isAuto() ? " (--read-as degrees)" : "")
            + (in.isAuto() && all[0] == all.length - 1
                ? "; if the first number is the count of the others, say --read-as counted"
                : ""));
    int[] vertices = Arrays.copyOfRange(all, counted ? 1 : 0, all.length);
    in.out.sequence(
        0,
        new NamedDegrees(
            DegreeSequence.of(vertices).withLeftSide(rows.leftSide),
            rows.names.size() == vertices.length && !counted ? rows.names : List.of()));
  }

  private static final class Rows extends SequenceRows {
    final IntStream.Builder all = IntStream.builder();
    final List<String> names = new ArrayList<>();
    int length;
    int leftSide;

    Rows(Input in, boolean counted) {
      super(in, true);
      length = counted ? -1 : 0;
    }

    @Override
    void degrees(Line row, NamedDegrees found) {
      DegreeSequence degrees = found.degrees();
      names.addAll(found.names());
      for (int v = 0; v < degrees.order(); v++) {
        if (v == 0 ? row.text().strip().startsWith("/") : v == degrees.leftSide()) {
          slash(row);
        }
        all.add(degrees.degree(v));
        length++;
      }
      if (length > Input.MAX_ORDER) {
        error(row, "it has more vertices than the limit of 100,000");
      } else if (row.text().strip().endsWith("/")) {
        slash(row);
      }
    }

    @Override
    void slash(Line row) {
      if (leftSide > 0 || length <= 0) {
        error(row, "there may be one /, between the two sides");
      }
      leftSide = length;
    }

    @Override
    void error(Line row, String cause) {
      throw row.refusal(cause + " (so the column of degrees is not answered)");
    }
  }
}
