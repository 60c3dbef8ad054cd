package trifree.generator.internal.margins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Tickets;
import trifree.generator.internal.multiset.Multiset;

/**
 * Draws exactly uniform matrices. It knows the completions of every multiset of column sums, picks
 * each row's way in proportion to them, and then picks uniformly among equal columns.
 */
final class MatrixSampler {
  private final int[] degrees;
  private final int[] rowNames;
  private final int[] columnNames;
  private final int[] rowSums;
  private final Multiset start;
  private final List<Map<Multiset, BigInteger>> completions = new ArrayList<>();

  /** Counts. After that it does not change, and any thread may draw. */
  MatrixSampler(DegreeSequence sequence, Budget budget) {
    degrees = sequence.toArray();
    int[] left = descending(0, sequence.leftSide());
    int[] right = descending(sequence.leftSide(), degrees.length);
    boolean transposed = MatrixCounter.isBetterTransposed(sums(left), sums(right));
    rowNames = transposed ? right : left;
    columnNames = transposed ? left : right;
    rowSums = sums(rowNames).toArray();
    start = sums(columnNames);
    Map<Multiset, BigInteger> last = MatrixCounter.fill(sums(rowNames), start, budget, completions);
    if (last.isEmpty()) {
      completions.clear();
      completions.add(Map.of());
    } else {
      completions.add(Map.of(Multiset.of(), BigInteger.ONE));
      countBackwards(new RowFillings(rowSums, new Meter(budget)));
    }
  }

  private int[] descending(int from, int to) {
    return IntStream.range(from, to)
        .filter(v -> degrees[v] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(v -> -degrees[v]))
        .mapToInt(v -> v)
        .toArray();
  }

  private Multiset sums(int[] names) {
    return Multiset.of(Arrays.stream(names).map(v -> degrees[v]).toArray());
  }

  private void countBackwards(RowFillings rows) {
    for (int row = rowSums.length - 1; row >= 0; row--) {
      int present = row;
      rows.moveTo(row);
      completions
          .get(row)
          .replaceAll(
              (columns, waysThere) -> {
                BigInteger[] sum = {BigInteger.ZERO};
                rows.forEachWay(
                    columns,
                    way -> {
                      sum[0] = sum[0].add(matrices(rows, present, columns, way));
                      return true;
                    });
                return sum[0];
              });
    }
  }

  private BigInteger matrices(RowFillings rows, int row, Multiset columns, int[] way) {
    return completions
        .get(row + 1)
        .getOrDefault(RowFillings.after(columns, way), BigInteger.ZERO)
        .multiply(rows.weight(columns, way));
  }

  BigInteger count() {
    return completions.get(0).getOrDefault(start, BigInteger.ZERO);
  }

  /**
   * One thread's way of drawing, if there is a matrix. A graph depends on its random numbers alone.
   */
  Function<SplittableRandom, Graph> drawer(Budget budget) {
    RowFillings rows = new RowFillings(rowSums, new Meter(budget));
    return random -> draw(rows, random);
  }

  private Graph draw(RowFillings rows, SplittableRandom random) {
    IntStream.Builder ends = IntStream.builder();
    int[] names = columnNames.clone();
    Multiset columns = start;
    for (int row = 0; row < rowSums.length; row++) {
      int[] way = pick(rows, row, columns, random);
      // The columns that get a one move to the end of their group, so the names stay sorted.
      for (int g = 0, from = 0; g < way.length; from += columns.counts()[g++]) {
        for (int size = columns.counts()[g]; size > columns.counts()[g] - way[g]; size--) {
          int at = from + random.nextInt(size);
          int name = names[at];
          names[at] = names[from + size - 1];
          names[from + size - 1] = name;
          ends.add(rowNames[row]).add(name);
        }
      }
      columns = RowFillings.after(columns, way);
    }
    return Graph.ofEdges(degrees.length, ends.build().toArray());
  }

  private int[] pick(RowFillings rows, int row, Multiset columns, SplittableRandom random) {
    BigInteger[] ticket = {
      Tickets.below(Objects.requireNonNull(completions.get(row).get(columns)), random)
    };
    int[] picked = new int[columns.values().length];
    rows.moveTo(row);
    rows.forEachWay(
        columns,
        way -> {
          System.arraycopy(way, 0, picked, 0, way.length);
          ticket[0] = ticket[0].subtract(matrices(rows, row, columns, way));
          return ticket[0].signum() >= 0;
        });
    return picked;
  }
}
