package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/**
 * Row i lists the neighbours of vertex i, as cages are published. Each edge must stand in the rows
 * of both its ends. That also shows whether the vertices count from 0 or from 1, and whether an
 * empty line is a vertex with no neighbour.
 */
public final class NeighbourRows extends Format {
  private record Row(long line, int[] neighbours, boolean empty) {}

  public NeighbourRows() {
    super("rows of neighbours", Reading.NEIGHBOURS);
  }

  @Override
  public void read(Input in) throws IOException {
    List<Row> all = rows(in);
    List<Row> filled = all.stream().filter(row -> !row.empty).toList();
    if (filled.isEmpty()) {
      throw new BadInputException("it holds no row of neighbours");
    }
    List<Row> spaced = all.subList(0, all.lastIndexOf(filled.get(filled.size() - 1)) + 1);
    List<List<Row>> readings =
        new ArrayList<>(
            List.of(filled, spaced, spaced.subList(spaced.indexOf(filled.get(0)), spaced.size())));
    boolean sized = Arrays.equals(filled.get(0).neighbours, new int[] {filled.size() - 1});
    if (sized) {
      readings.add(0, filled.subList(1, filled.size()));
    }
    int base = all.stream().anyMatch(row -> Arrays.binarySearch(row.neighbours, 0) >= 0) ? 0 : 1;
    for (List<Row> rows : readings) {
      for (int first = base; first >= 0; first--) {
        if (!rows.isEmpty() && fault(rows, first).isEmpty()) {
          report(rows, first, rows.size() < filled.size(), rows.size() < all.size(), in);
          return;
        }
      }
    }
    throw new BadInputException(fault(filled, base).orElseThrow());
  }

  private void report(List<Row> rows, int base, boolean sized, boolean gaps, Input in) {
    Input.requireOrder(rows.size());
    DegreeSequence degrees =
        DegreeSequence.of(rows.stream().mapToInt(row -> row.neighbours.length).toArray());
    String how =
        ", counted from "
            + base
            + (sized ? ", after their number" : "")
            + (gaps ? ", without some empty lines" : "");
    DegreeTally.describe(noun + how, degrees, 0, 0, in::note);
    in.out.sequence(
        0,
        new NamedDegrees(
            degrees,
            IntStream.range(base, base + rows.size()).mapToObj(Integer::toString).toList()));
  }

  private static List<Row> rows(Input in) throws IOException {
    in.takeTitles(in.preamble().titles().stream().mapToLong(Line::number).max().orElse(0));
    List<Row> rows = new ArrayList<>();
    long ends = 0;
    for (Line line = in.next(); line != null; line = in.next()) {
      Line row = in.asRow(line);
      if (row != null) {
        List<String> words =
            Transcript.words(
                Text.withoutComment(row.text()).replaceAll("[\\[\\]{}(),;\"\\h]", " "));
        int[] neighbours = new int[words.size()];
        Arrays.setAll(neighbours, i -> (int) row.number(words, i, 0, Input.MAX_ORDER));
        Arrays.sort(neighbours);
        rows.add(
            new Row(
                row.number(),
                neighbours,
                words.isEmpty() && !row.text().matches(".*[\\[{(]\\h*[\\]})].*")));
        ends += words.size();
      } else if (line.text().isBlank()) {
        rows.add(new Row(line.number(), new int[0], true));
      }
      // Every other line may be empty.
      Input.requireOrder(rows.size() / 2 - 1);
      DegreeTally.requireEdges(ends / 2);
    }
    return rows;
  }

  /** Why some rows are no simple graph, if they are not. */
  private static Optional<String> fault(List<Row> rows, int base) {
    for (int u = base; u < base + rows.size(); u++) {
      Row row = rows.get(u - base);
      for (int i = 0; i < row.neighbours.length; i++) {
        int v = row.neighbours[i];
        String fault =
            v == u
                ? "itself"
                : i > 0 && v == row.neighbours[i - 1]
                    ? v + " twice"
                    : v - base >= rows.size()
                        ? v + ", which has no row"
                        : Arrays.binarySearch(rows.get(v - base).neighbours, u) < 0
                            ? v + ", whose row lacks " + u
                            : "";
        if (!fault.isEmpty()) {
          String place = "line " + row.line + ": counted from " + base;
          return Optional.of(place + ", the vertex " + u + " lists " + fault);
        }
      }
    }
    return Optional.empty();
  }
}
