package trifree.compare.internal.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.internal.bits.Bits;

/**
 * The linear program of a {@link Case}. Each open pair of classes has a variable: the share of its
 * pairs of vertices that are edges. The rows, which docs/deciding.md derives, hold in every
 * triangle-free realization that fits the case.
 */
final class LinearProgram {
  private static final int CUTS_PER_CLASS = 4;
  private static final int CUT_ROUNDS = 12;
  private static final double VIOLATED = 1e-4;
  private static final long[] SCALES = {1, 2, 6, 12, 60, 1 << 10, 1 << 16, 1 << 24, 1L << 32};

  /** A row in whole numbers, by its name in a certificate. */
  private record Row(String name, int[] variables, long[] values, long bound, double scale) {}

  /** Rows with whole multipliers, whose sum is at least one number and at most a smaller one. */
  record Sum(Map<String, Long> multipliers, long least, long most) {}

  private final Case known;
  private final int count;
  private final int[][] variable;
  private final int variables;
  private final Simplex simplex;
  private final List<Row> rows = new ArrayList<>();
  private final double[][] density;
  // The row under construction.
  private final long[] draft;
  private final int[] drafted;
  private int draftLength;
  private long draftBound;
  private long steps;

  LinearProgram(Case known) {
    this.known = known;
    count = known.count();
    variable = new int[count][count];
    density = new double[count][count];
    double[] costs = new double[count * (count + 1) / 2];
    int next = 0;
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        variable[a][b] = Bits.has(known.open(a), b) ? next++ : -1;
        variable[b][a] = variable[a][b];
        if (variable[a][b] >= 0) {
          // Pairs that could share many neighbours cost more, which steers a solution away from
          // triangles.
          double tieBreak = 1 + 0.01 * (double) (Bits.mix(next) >>> 11) / 0x1p53;
          costs[next - 1] = tieBreak * known.size(a) * known.size(b) * (known.shared(a, b) + 1);
        }
      }
    }
    variables = next;
    draft = new long[variables];
    drafted = new int[variables];
    simplex = new Simplex(Arrays.copyOf(costs, variables), (2 + CUTS_PER_CLASS) * count);
  }

  long steps() {
    return steps + simplex.steps();
  }

  /** After no refutation was found: the share of edges between two classes in a solution. */
  double density(int a, int b) {
    return density[a][b];
  }

  /**
   * Multipliers of the rows whose sum is a contradiction, checked in whole numbers, if there are
   * any.
   */
  Optional<Sum> refutation(boolean withCuts, Deadline deadline) {
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        term(a, b, known.others(a, b));
      }
      finish("d" + known.name(a), known.degree(a));
    }
    for (int a = 0; a < count; a++) {
      long room = 0;
      for (int b = 0; b < count; b++) {
        long shared = known.shared(a, b);
        term(a, b, known.others(a, b) * (known.degree(b) + shared));
        room += known.size(b) * shared;
      }
      finish("n" + known.name(a), room);
    }
    steps += 10L * count * count * count;
    for (int round = 0; ; round++) {
      if (simplex.solve(deadline) == Simplex.Result.INFEASIBLE) {
        Optional<Sum> exact = multipliers();
        readDensities();
        return exact;
      }
      readDensities();
      if (!withCuts || round == CUT_ROUNDS || !addCuts()) {
        return Optional.empty();
      }
    }
  }

  private void readDensities() {
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        density[a][b] =
            variable[a][b] >= 0
                ? simplex.value(variable[a][b])
                : Bits.has(known.joined(a), b) ? 1 : 0;
      }
    }
  }

  /** Adds, for each class and each kind of row, the one that the solution breaks most. */
  private boolean addCuts() {
    int before = rows.size();
    steps += 4L * count * count * count;
    addPathCuts();
    addTriangleCuts();
    return rows.size() > before;
  }

  private void addPathCuts() {
    for (int a = 0; a < count && !simplex.isFull(); a++) {
      int worst = -1;
      double most = VIOLATED;
      for (int b = 0; b < count; b++) {
        double y = density[a][b];
        if (y > VIOLATED) {
          double room = y;
          for (int c = 0; c < count; c++) {
            room += third(a, b, c) * Math.min(y, Math.min(density[b][c], 1 - density[a][c]));
          }
          if (y * known.degree(b) - room > most) {
            most = y * known.degree(b) - room;
            worst = b;
          }
        }
      }
      if (worst >= 0) {
        addPathCut(a, worst);
      }
    }
  }

  /** Of the three pairs among three vertices, at most two are edges. */
  private void addTriangleCuts() {
    for (int a = 0; a < count && !simplex.isFull(); a++) {
      double most = 2 + VIOLATED;
      int worstB = -1;
      int worstC = -1;
      for (int b = 0; b <= a; b++) {
        for (int c = 0; c <= b && density[a][b] > 0; c++) {
          double sum = density[a][b] + density[a][c] + density[b][c];
          if (sum > most && third(a, b, c) > 0) {
            most = sum;
            worstB = b;
            worstC = c;
          }
        }
      }
      if (worstB >= 0) {
        term(a, worstB, 1);
        term(a, worstC, 1);
        term(worstB, worstC, 1);
        finish("t" + known.name(a) + "," + known.name(worstB) + "," + known.name(worstC), 2);
      }
    }
  }

  private int third(int a, int b, int c) {
    return known.others(a, c) - (b == c ? 1 : 0);
  }

  /** An edge uv needs d(v) - 1 further vertices that are joined to v and not to u. */
  private void addPathCut(int a, int b) {
    StringBuilder name = new StringBuilder("p" + known.name(a) + "," + known.name(b) + ",");
    long own = known.degree(b) - 1L;
    long bound = 0;
    for (int c = 0; c < count; c++) {
      int others = third(a, b, c);
      if (density[a][b] <= Math.min(density[b][c], 1 - density[a][c])
          && Bits.has(known.open(b) | known.joined(b), c)) {
        own -= others;
        name.append('e');
      } else if (density[b][c] <= 1 - density[a][c]) {
        term(b, c, -others);
        name.append('v');
      } else {
        term(a, c, others);
        bound += others;
        name.append('u');
      }
    }
    term(a, b, own);
    finish(name.toString(), bound);
  }

  /** Adds a multiple of the density of a pair of classes to the left of the row in hand. */
  private void term(int a, int b, long factor) {
    int j = variable[a][b];
    if (j < 0) {
      draftBound -= Bits.has(known.joined(a), b) ? factor : 0;
      return;
    }
    int at = 0;
    while (at < draftLength && drafted[at] != j) {
      at++;
    }
    drafted[at] = j;
    draftLength = Math.max(draftLength, at + 1);
    draft[j] += factor;
  }

  private void finish(String name, long bound) {
    int[] indices = Arrays.copyOf(drafted, draftLength);
    long[] values = new long[draftLength];
    double scale = 1;
    for (int k = 0; k < draftLength; k++) {
      values[k] = draft[indices[k]];
      draft[indices[k]] = 0;
      scale = Math.max(scale, (double) Math.abs(values[k]));
    }
    double[] scaled = new double[draftLength];
    for (int k = 0; k < draftLength; k++) {
      scaled[k] = values[k] / scale;
    }
    rows.add(new Row(name, indices, values, bound + draftBound, scale));
    simplex.add(indices, scaled, (bound + draftBound) / scale, name.charAt(0) == 'd');
    draftLength = 0;
    draftBound = 0;
  }

  /** Rounds the multipliers ever more finely, until they pass. */
  private Optional<Sum> multipliers() {
    double[] real = new double[rows.size()];
    Arrays.setAll(real, i -> simplex.multiplier(i) / rows.get(i).scale());
    double largest = Arrays.stream(real).map(Math::abs).max().orElseThrow();
    for (long scale : SCALES) {
      long[] whole = new long[real.length];
      Arrays.setAll(
          whole,
          i -> Math.max(Math.round(real[i] / largest * scale), i < count ? Long.MIN_VALUE : 0));
      Optional<Sum> sum = exactSum(whole);
      if (sum.isPresent()) {
        return sum;
      }
    }
    return Optional.empty();
  }

  private Optional<Sum> exactSum(long[] multipliers) {
    long[] sum = new long[variables];
    long bound = 0;
    steps += 6L * variables;
    try {
      for (int i = 0; i < multipliers.length; i++) {
        Row row = rows.get(i);
        bound = Math.addExact(bound, Math.multiplyExact(multipliers[i], row.bound()));
        for (int k = 0; multipliers[i] != 0 && k < row.variables().length; k++) {
          sum[row.variables()[k]] =
              Math.addExact(
                  sum[row.variables()[k]], Math.multiplyExact(multipliers[i], row.values()[k]));
        }
      }
      long least = 0;
      for (long coefficient : sum) {
        least = Math.addExact(least, Math.min(0, coefficient));
      }
      if (least <= bound) {
        return Optional.empty();
      }
      Map<String, Long> named = new LinkedHashMap<>();
      for (int i = 0; i < multipliers.length; i++) {
        if (multipliers[i] != 0) {
          named.merge(rows.get(i).name(), multipliers[i], Math::addExact);
        }
      }
      return Optional.of(new Sum(named, least, bound));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }
}
