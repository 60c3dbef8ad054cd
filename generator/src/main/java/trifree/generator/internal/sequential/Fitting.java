package trifree.generator.internal.sequential;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Improves the coefficients from a batch of draws. If other coefficients were ideal, the logarithm
 * of a weight would be about their difference from the present ones times the score, so a
 * regression of the weights on the scores points the way.
 */
public final class Fitting {
  private static final double RIDGE = 1e-3;

  /**
   * What a step of 1 must gain in variance. Without it, a feature that few draws meet runs away.
   */
  private static final double PRICE = 3e-3;

  /** The weights are raised to a power at which this share of the draws still counts. */
  private static final double EVENNESS = 0.4;

  /** Or this many of them. A lower power favours the likely graphs at the cost of the rare ones. */
  private static final double ENOUGH = 120;

  private Fitting() {}

  /** What to add to the coefficients with which these draws, some of them finished, were made. */
  public static double[] step(List<Sequential.Draw> draws) {
    int length = draws.get(0).score().length;
    double[] means = new double[length];
    double[] scales = new double[length];
    for (Sequential.Draw draw : draws) {
      for (int i = 0; i < length; i++) {
        means[i] += draw.score()[i] / draws.size();
        scales[i] += draw.score()[i] * draw.score()[i] / draws.size();
      }
    }
    int[] used = IntStream.range(0, length).filter(i -> scales[i] > 1e-9).toArray();
    double[] targets = targets(draws.stream().mapToDouble(Sequential.Draw::logWeight).toArray());
    double[][] system = new double[used.length][used.length + 1];
    double[] row = new double[used.length + 1];
    for (int k = 0; k < targets.length; k++) {
      for (int i = 0; i < used.length; i++) {
        row[i] = (draws.get(k).score()[used[i]] - means[used[i]]) / Math.sqrt(scales[used[i]]);
      }
      row[used.length] = targets[k];
      for (int i = 0; i < used.length; i++) {
        for (int j = i; j <= used.length; j++) {
          system[i][j] += row[i] * row[j];
        }
      }
    }
    for (int i = 0; i < used.length; i++) {
      system[i][i] += 1 + draws.size() * (RIDGE + PRICE / scales[used[i]]);
    }
    double[] solution = solve(system);
    double[] step = new double[length];
    for (int i = 0; i < used.length; i++) {
      step[used[i]] = solution[i] / Math.sqrt(scales[used[i]]);
    }
    return step;
  }

  /** Even weights count as they are, and very uneven ones by nearly their logarithms. */
  private static double[] targets(double[] logs) {
    double top = DoubleStream.of(logs).max().orElseThrow();
    double finished = (double) DoubleStream.of(logs).filter(Double::isFinite).count();
    for (double next = 1; ; next *= 0.8) {
      double power = next;
      double[] weights = DoubleStream.of(logs).map(log -> Math.exp(power * (log - top))).toArray();
      double sum = DoubleStream.of(weights).sum();
      if (sum * sum
          >= Math.min(EVENNESS * finished, ENOUGH)
              * DoubleStream.of(weights).map(w -> w * w).sum()) {
        double scale = logs.length / finished;
        return IntStream.range(0, logs.length)
            .mapToDouble(
                k ->
                    scale
                        * (Double.isFinite(logs[k])
                            ? (weights[k] * finished / sum - 1) / power
                            : -1))
            .toArray();
      }
    }
  }

  /** Solves normal equations of which the upper half is given. */
  private static double[] solve(double[][] system) {
    int size = system.length;
    for (int i = 0; i < size; i++) {

      for (int below = i + 1; below < size; below++) {
        double factor = system[i][below] / system[i][i];
        for (int j = below; j <= size; j++) {
          system[below][j] -= factor * system[i][j];
        }
      }
    }
    double[] solution = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      double rest = system[i][size];
      for (int j = i + 1; j < size; j++) {
        rest -= system[i][j] * solution[j];
      }
      solution[i] = rest / system[i][i];
    }
    return solution;
  }
}
