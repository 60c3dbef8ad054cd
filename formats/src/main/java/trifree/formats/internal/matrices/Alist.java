package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.formats.internal.networks.DegreeTally;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Numbers;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/**
 * MacKay's format for a sparse 0/1 matrix. It gives the numbers of columns and of rows, the largest
 * sum of each, all column sums, all row sums, the rows of each column and the columns of each row.
 * Those count from 1, and may be padded with zeros. The rows are the left side.
 */
public final class Alist extends Format {
  public Alist() {
    super("an alist matrix", Reading.ALIST);
  }

  /** Two rows of two numbers, and then as many sums as the first row says, within the second's. */
  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    List<Line> start = sign == Sign.SHAPE ? in.sampleIf(2, row -> row.bareWidth() == 2) : List.of();
    if (start.size() < 2) {
      return false;
    }
    long[] size = Stream.of(start.get(0), start.get(1)).flatMapToLong(Alist::numbers).toArray();
    List<Line> rest = in.rowsAhead((int) start.get(1).number(), 2);
    if (rest.size() < 2 || Math.max(size[0], size[1]) < 3) {
      return false;
    }
    long[] columns = numbers(rest.get(0)).toArray();
    long[] rows = numbers(rest.get(1)).toArray();
    return columns.length == size[0]
        && rows.length == size[1]
        && Arrays.stream(columns).allMatch(sum -> sum >= 0 && sum <= size[2])
        && Arrays.stream(rows).allMatch(sum -> sum >= 0 && sum <= size[3]);
  }

  private static LongStream numbers(Line row) {
    return row.cells().stream().mapToLong(cell -> RowSplitter.integer(cell).orElse(-1));
  }

  @Override
  public void read(Input in) throws IOException {
    in.takeTitles(in.preamble().length());
    Numbers numbers = new Numbers(in, Line::words);
    long line = 0;
    do {
      readOne(numbers, line, in);
      line = skipZeros(numbers) ? numbers.row().number() : 0;
    } while (line > 0);
  }

  private void readOne(Numbers numbers, long line, Input in) throws IOException {
    int columns = numbers.next(1, Integer.MAX_VALUE);
    int rows = numbers.next(1, Integer.MAX_VALUE);
    Input.requireOrder((long) columns + rows);
    int[] largest = {numbers.next(0, Integer.MAX_VALUE), numbers.next(0, Integer.MAX_VALUE)};
    int[] degrees = new int[rows + columns];
    for (int i = 0; i < degrees.length; i++) {
      degrees[(rows + i) % degrees.length] =
          numbers.next(0, i < columns ? Math.min(rows, largest[0]) : Math.min(columns, largest[1]));
    }
    DegreeSequence sequence = DegreeSequence.of(degrees).withLeftSide(rows);
    DegreeTally.requireEdges(sequence.sum() / 2);
    Symmetry halves = new Symmetry();
    int[] seenBy = new int[degrees.length];
    for (int i = 0; i < degrees.length; i++) {
      int vertex = (rows + i) % degrees.length;
      for (int k = 0; k < degrees[vertex]; k++) {
        skipZeros(numbers);
        int other = i < columns ? numbers.next(1, rows) - 1 : rows + numbers.next(1, columns) - 1;
        if (seenBy[other] == i + 1) {
          throw numbers.row().refusal("a list has a number twice, or is shorter than its sum says");
        }
        seenBy[other] = i + 1;
        halves.add(vertex, other, 1);
      }
    }
    if (!halves.holds(in)) {
      throw new BadInputException(
          "the lists of the alist's columns and of its rows give different matrices");
    }
    DegreeTally.describe(noun + ", with its rows on the left", sequence, 0, 0, in.notes(line));
    in.out.sequence(line, new NamedDegrees(sequence));
  }

  /** Passes over padding, and returns whether a number follows. */
  private static boolean skipZeros(Numbers numbers) throws IOException {
    while (numbers.accept("0")) {
      // A list may be padded to any length.
    }
    return numbers.hasNext();
  }

  /** A graph with two sides as text, padded with zeros. Each line has its line feed. */
  public static String text(Graph graph, int left) {
    int right = graph.order() - left;
    int[][] sides = {
      IntStream.range(left, left + right).toArray(), IntStream.range(0, left).toArray()
    };
    int[] largest =
        Stream.of(sides)
            .mapToInt(side -> Arrays.stream(side).map(graph::degree).max().orElse(0))
            .toArray();
    StringBuilder text =
        new StringBuilder(line(IntStream.of(right, left))).append(line(Arrays.stream(largest)));
    for (int[] side : sides) {
      text.append(line(Arrays.stream(side).map(graph::degree)));
    }
    for (int s = 0; s < 2; s++) {
      for (int v : sides[s]) {
        int[] list =
            Arrays.stream(graph.neighbours(v)).map(u -> u < left ? u + 1 : u - left + 1).toArray();
        text.append(line(Arrays.stream(Arrays.copyOf(list, largest[s]))));
      }
    }
    return text.toString();
  }

  private static String line(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n"));
  }
}
