package trifree.generator.internal.margins;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.multiset.Multiset;

/**
 * Counts matrices one row at a time, keeping for each multiset of the column sums that are left the
 * number of ways to get there (Miller and Harrison, 2013).
 */
final class MatrixCounter {
  private static final int BYTES_PER_ENTRY = 160;
  private static final long LEAST_MEMORY = 32L << 20;

  private MatrixCounter() {}

  /** Whether the matrix is better filled by columns: the side that is kept has fewer multisets. */
  static boolean isBetterTransposed(Multiset rows, Multiset columns) {
    return logMultisets(rows) < logMultisets(columns);
  }

  /** About the logarithm of the number of partitions that fit into these sums. */
  private static double logMultisets(Multiset sums) {
    int size = sums.size();
    double mean = (double) sums.sum() / Math.max(1, size);
    double height = (mean + sums.largest()) / 2;
    return size * Math.log1p(height / Math.max(1, size))
        + height * Math.log1p(size / Math.max(1, height));
  }

  /** The number of matrices. */
  static BigInteger count(Multiset left, Multiset right, Budget budget) {
    boolean transposed = isBetterTransposed(left, right);
    Map<Multiset, BigInteger> last =
        fill(transposed ? right : left, transposed ? left : right, budget, null);
    return last.getOrDefault(Multiset.of(), BigInteger.ZERO);
  }

  /** Fills all rows, and returns the last level. It adds each level before that to a list. */
  static Map<Multiset, BigInteger> fill(
      Multiset rowSums,
      Multiset columnSums,
      Budget budget,
      @Nullable List<Map<Multiset, BigInteger>> kept) {
    if (rowSums.sum() != columnSums.sum() || rowSums.largest() > columnSums.size()) {
      return Map.of();
    }
    int[] sums = rowSums.toArray();
    Meter meter = new Meter(budget);
    RowFillings rows = new RowFillings(sums, meter);
    Map<Multiset, BigInteger> level = new HashMap<>(Map.of(columnSums, BigInteger.ONE));
    long bytesKept = 0;
    for (int row = 0; row < sums.length; row++) {
      budget.deadline().check();
      rows.moveTo(row);
      Map.Entry<Multiset, BigInteger> any =
          level.entrySet().stream().findAny().orElse(Map.entry(columnSums, BigInteger.ONE));
      long entryBytes =
          BYTES_PER_ENTRY + 8L * any.getKey().values().length + any.getValue().bitLength() / 8;
      bytesKept = (kept == null ? 0 : bytesKept) + level.size() * entryBytes;
      long room = (Math.max(LEAST_MEMORY, budget.memory()) - bytesKept) / entryBytes;
      if (kept != null) {
        kept.add(level);
      }
      level = advance(rows, level, room);
    }
    meter.report();
    return level;
  }

  private static Map<Multiset, BigInteger> advance(
      RowFillings rows, Map<Multiset, BigInteger> level, long room) {
    Map<Multiset, BigInteger> next = new HashMap<>();
    level.forEach(
        (columns, ways) ->
            rows.forEachWay(
                columns,
                way -> {
                  next.merge(
                      RowFillings.after(columns, way),
                      ways.multiply(rows.weight(columns, way)),
                      BigInteger::add);
                  if (next.size() > room) {
                    throw new OutOfMemoryError();
                  }
                  return true;
                }));
    return next;
  }
}
