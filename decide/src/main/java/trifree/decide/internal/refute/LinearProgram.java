package trifree.decide.internal.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.internal.bits.Bits;

/**
 * The linear program of a {@link Case}. It starts from the rows on which the solution of the
 * enclosing case rested, and then in rounds adds the rows that its own solution breaks.
 */
final class LinearProgram {
  private static final int ROWS_PER_CLASS = 8;
  private static final int ROUNDS = 20;
  private static final double BROKEN = 1e-3;
  private static final long[] SCALES = {1, 2, 6, 12, 60, 1 << 10, 1 << 16, 1 << 24, 1L << 32};

  /** What a case that was not refuted hands down to its parts. */
  record Solution(Shares shares, List<Row> tightRows) {}

  private final Case known;
  private final int count;
  private final Deadline deadline;
  private final RowWriter writer;
  private final Simplex simplex;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> neighbourhoods = new ArrayList<>();
  private Shares shares;
  private long steps;

  /** The program of a case that is part of no other. */
  LinearProgram(Case known, Deadline deadline) {
    this(known, new Shares(known, (a, b) -> 1), deadline);
    neighbourhoods.forEach(this::add);
  }

  /** The program of a part of a case that has a solution. */
  LinearProgram(Case known, Solution outer, Deadline deadline) {
    this(
        known,
        new Shares(known, (a, b) -> outer.shares().of(known.origin(a), known.origin(b))),
        deadline);
    for (Row row : outer.tightRows()) {
      known.heirs(row.classes()).ifPresent(classes -> addRow(row.kind(), classes));
    }
  }

  private LinearProgram(Case known, Shares guess, Deadline deadline) {
    this.known = known;
    this.deadline = deadline;
    count = known.count();
    shares = guess;
    writer = new RowWriter(known);
    simplex = new Simplex(costs(), ROWS_PER_CLASS * count);
    for (int a = 0; a < count; a++) {
      add(writer.degree(a));
      neighbourhoods.add(writer.neighbourhood(a));
    }
    steps += guess.steps() + 60L * count * count;
  }

  /** A risky pair costs more, which steers the solution towards a graph with no clique. */
  private double[] costs() {
    double[] costs = new double[writer.variables()];
    for (int a = 0; a < count; a++) {
      for (long rest = known.open(a) & Bits.below(a + 1); rest != 0; rest &= rest - 1) {
        int b = Bits.first(rest);
        int j = writer.variable(a, b);
        double tieBreak = 1 + 0.01 * (double) (Bits.mix(j + 1L) >>> 11) / 0x1p53;
        double pairs = (double) known.size(a) * known.size(b) / (a == b ? 2 : 1);
        costs[j] = tieBreak * pairs * (0.1 + shares.risk(a, b));
      }
    }
    return costs;
  }

  long steps() {
    return steps + simplex.steps();
  }

  /** After no refutation was found: the last solution. */
  Solution solution() {
    List<Row> tight = new ArrayList<>();
    for (int r = count; r < rows.size(); r++) {
      if (simplex.isTight(r)) {
        tight.add(rows.get(r));
      }
    }
    return new Solution(shares, tight);
  }

  /**
   * Whole multipliers that make a contradiction of the rows that it starts with, by their names.
   */
  Optional<Map<String, Long>> refuteAsItIs() {
    return refute(0);
  }

  /** Whole multipliers that make a contradiction of any rows, by their names. */
  Optional<Map<String, Long>> refute() {
    return refute(ROUNDS);
  }

  private Optional<Map<String, Long>> refute(int rounds) {
    for (int round = 0; ; round++) {
      Simplex.Result result = simplex.solve(deadline);
      if (result != Simplex.Result.SOLVED) {
        return result == Simplex.Result.INFEASIBLE ? multipliers() : Optional.empty();
      }
      shares = new Shares(known, (a, b) -> simplex.value(writer.variable(a, b)));
      if (round == rounds || !renewRows()) {
        return Optional.empty();
      }
    }
  }

  /** Drops the rows that the solution meets with ease, and says whether it broke any. */
  private boolean renewRows() {
    for (int r = rows.size() - 1; r >= count; r--) {
      if (simplex.slack(r) > BROKEN) {
        simplex.remove(r);
        rows.set(r, rows.get(rows.size() - 1));
        rows.remove(rows.size() - 1);
      }
    }
    int before = rows.size();
    for (Row row : neighbourhoods) {
      if (excess(row) > BROKEN) {
        add(row);
      }
    }
    Separator broken = new Separator(known, shares);
    broken.cliques().forEach(classes -> addRow(Row.Kind.CLIQUE, classes));
    broken.paths().forEach(classes -> addRow(Row.Kind.PATHS, classes));
    steps += broken.steps() + 8L * count * count;
    return rows.size() > before;
  }

  private double excess(Row row) {
    double sum = (double) -row.bound();
    for (int k = 0; k < row.variables().length; k++) {
      sum += (double) row.values()[k] * simplex.value(row.variables()[k]);
    }
    return sum;
  }

  private void addRow(Row.Kind kind, int[] classes) {
    switch (kind) {
      case CLIQUE -> add(writer.clique(classes));
      case PATHS -> writer.paths(classes, shares).ifPresent(this::add);
      default -> add(neighbourhoods.get(classes[0]));
    }
    steps += 20L * count;
  }

  private void add(Row row) {
    if (row.canFail() && !simplex.isFull()) {
      double scale = row.scale();
      double[] scaled = new double[row.values().length];
      for (int k = 0; k < scaled.length; k++) {
        scaled[k] = (double) row.values()[k] / scale;
      }
      rows.add(row);
      simplex.add(
          row.variables(), scaled, (double) row.bound() / scale, row.kind() == Row.Kind.DEGREE);
    }
  }

  /** Rounds the multipliers ever more finely, until they pass. */
  private Optional<Map<String, Long>> multipliers() {
    double[] real = new double[rows.size()];
    Arrays.setAll(real, r -> simplex.multiplier(r) / rows.get(r).scale());
    double largest = Arrays.stream(real).map(Math::abs).max().orElseThrow();
    long[] whole = new long[real.length];
    for (long scale : SCALES) {
      for (int r = 0; r < whole.length; r++) {
        whole[r] = Math.max(Math.round(real[r] / largest * scale), r < count ? -scale : 0);
      }
      if (contradict(whole)) {
        Map<String, Long> named = new LinkedHashMap<>();
        for (int r = 0; r < whole.length; r++) {
          if (whole[r] != 0) {
            named.merge(rows.get(r).name(known), whole[r], Long::sum);
          }
        }
        return Optional.of(named);
      }
    }
    return Optional.empty();
  }

  /** Whether the weighted sum of the rows fails for all shares from 0 to 1. This is exact. */
  private boolean contradict(long[] multipliers) {
    long[] sum = new long[writer.variables()];
    long bound = 0;
    steps += 8L * sum.length;
    try {
      for (int r = 0; r < multipliers.length; r++) {
        Row row = rows.get(r);
        bound = Math.addExact(bound, Math.multiplyExact(multipliers[r], row.bound()));
        for (int k = 0; multipliers[r] != 0 && k < row.variables().length; k++) {
          int j = row.variables()[k];
          sum[j] = Math.addExact(sum[j], Math.multiplyExact(multipliers[r], row.values()[k]));
        }
      }
      long least = 0;
      for (long coefficient : sum) {
        least = Math.addExact(least, Math.min(0, coefficient));
      }
      return least > bound;
    } catch (ArithmeticException overflow) {
      return false;
    }
  }
}
