package trifree.decide.internal.argument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Deadline;
import trifree.decide.internal.argument.KnownPairs.Pairs;
import trifree.decide.internal.refute.Simplex;

/** Looks for a sum that contradicts a case, with few rows and small multipliers. */
final class SumSearch {
  private static final int SMALL_MULTIPLIER = 40;

  final EdgeCounts counts;
  private final Deadline deadline;
  private final int[] open;
  private final int[] joined;
  private final List<EdgeInequality> equations;

  SumSearch(KnownPairs known, Deadline deadline) {
    this.deadline = deadline;
    counts = new EdgeCounts(known);
    open = unknowns(Pairs.OPEN);
    joined = unknowns(Pairs.EDGES);
    equations =
        IntStream.range(0, known.count()).mapToObj(a -> EdgeInequality.degrees(counts, a)).toList();
  }

  private int[] unknowns(Pairs pairs) {
    return IntStream.range(0, counts.size()).filter(j -> counts.pairs(j) == pairs).toArray();
  }

  private List<EdgeInequality> neighbourhoods(boolean sharp) {
    return IntStream.range(0, counts.known.count())
        .mapToObj(a -> EdgeInequality.neighbourhood(counts, a, sharp))
        .toList();
  }

  /** Some contradiction from the degrees and the neighbourhoods. */
  Optional<Sum> any() {
    List<EdgeInequality> rows = with(neighbourhoods(true));
    return solve(rows).flatMap(real -> rounded(rows, real, Math.pow(2, 30)));
  }

  private List<EdgeInequality> with(List<EdgeInequality> inequalities) {
    return Stream.concat(equations.stream(), inequalities.stream()).toList();
  }

  /**
   * The easiest sums that are found: of the degrees alone, with one neighbourhood, or with more.
   */
  List<Sum> easiest(Set<EdgeInequality> further) {
    List<Sum> found = new ArrayList<>(shortened(equations).stream().toList());
    if (found.isEmpty()) {
      List<EdgeInequality> all = new ArrayList<>(neighbourhoods(false));
      all.addAll(neighbourhoods(true));
      all.forEach(row -> shortened(with(List.of(row))).ifPresent(found::add));
      if (found.isEmpty()) {
        further.stream().filter(row -> !row.isEquation()).forEach(all::add);
        shortened(with(all)).ifPresent(found::add);
      }
    }
    return found;
  }

  /** A contradiction from some of the rows. Each is dropped if the rest do, the hardest first. */
  private Optional<Sum> shortened(List<EdgeInequality> rows) {
    if (solve(rows).isEmpty()) {
      return Optional.empty();
    }
    List<EdgeInequality> kept = new ArrayList<>(rows);
    for (EdgeInequality row :
        rows.stream().sorted(Comparator.comparingInt(each -> -each.difficulty)).toList()) {
      List<EdgeInequality> fewer = kept.stream().filter(other -> !other.equals(row)).toList();
      if (!fewer.isEmpty() && solve(fewer).isPresent()) {
        kept.remove(row);
      }
    }
    return solve(kept).flatMap(real -> rounded(kept, real, tops(real))).map(this::lowered);
  }

  /** Multipliers in floating point, if the rows have no solution. */
  private Optional<double[]> solve(List<EdgeInequality> rows) {
    double[] costs = new double[open.length];
    Arrays.setAll(costs, k -> 1 + Math.sin(k) / 100); // unequal, against cycling
    Simplex simplex = new Simplex(costs, rows.size());
    double[] scales = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      EdgeInequality row = rows.get(i);
      int[] used = new int[open.length];
      double[] values = new double[open.length];
      int length = 0;
      scales[i] = 1;
      for (int k = 0; k < open.length; k++) {
        used[length] = k;
        values[length] = (double) row.left[open[k]] * (double) counts.most(open[k]);
        scales[i] = Math.max(scales[i], Math.abs(values[length]));
        length += values[length] == 0 ? 0 : 1;
      }
      double bound = (double) row.bound;
      for (int j : joined) {
        bound -= (double) row.left[j] * (double) counts.most(j);
      }
      for (int k = 0; k < length; k++) {
        values[k] /= scales[i];
      }
      simplex.add(
          Arrays.copyOf(used, length),
          Arrays.copyOf(values, length),
          bound / scales[i],
          row.isEquation());
    }
    return simplex.solve(deadline) == Simplex.Result.INFEASIBLE
        ? Optional.of(
            IntStream.range(0, rows.size())
                .mapToDouble(i -> simplex.multiplier(i) / scales[i])
                .toArray())
        : Optional.empty();
  }

  /** Values for the largest multiplier: those that make it or the smallest one small, and finer. */
  private static double[] tops(double[] real) {
    double largest = largest(real);
    double smallest =
        Arrays.stream(real).map(Math::abs).filter(x -> x > 1e-7 * largest).min().orElseThrow();
    return IntStream.rangeClosed(1, SMALL_MULTIPLIER)
        .asDoubleStream()
        .flatMap(k -> DoubleStream.of(k, k * largest / smallest, Math.pow(2, k)))
        .sorted()
        .toArray();
  }

  private static double largest(double[] real) {
    return Arrays.stream(real).map(Math::abs).max().orElseThrow();
  }

  /** Rounds the multipliers ever more finely, until they pass. */
  private Optional<Sum> rounded(List<EdgeInequality> rows, double[] real, double... tops) {
    double largest = largest(real);
    for (double top : tops) {
      Map<EdgeInequality, BigInteger> whole = new LinkedHashMap<>();
      for (int i = 0; i < real.length; i++) {
        long factor = Math.round(real[i] / largest * top);
        whole.put(
            rows.get(i),
            BigInteger.valueOf(rows.get(i).isEquation() ? factor : Math.max(0, factor)));
      }
      Sum sum = new Sum(counts, whole);
      if (sum.isContradiction()) {
        return Optional.of(sum);
      }
    }
    return Optional.empty();
  }

  /** Halves one multiplier after another, as long as the contradiction stays. */
  private Sum lowered(Sum sum) {
    for (EdgeInequality row : sum.multipliers.keySet()) {
      Map<EdgeInequality, BigInteger> lower = new LinkedHashMap<>(sum.multipliers);
      lower.computeIfPresent(row, (same, factor) -> factor.divide(BigInteger.TWO));
      Sum next = new Sum(counts, lower);
      if (next.isContradiction()) {
        return lowered(next);
      }
    }
    return sum;
  }
}
