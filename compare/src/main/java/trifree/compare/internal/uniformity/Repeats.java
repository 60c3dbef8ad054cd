package trifree.compare.internal.uniformity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.special.Gamma;
import trifree.core.internal.text.Text;

/** Tests how often graphs come again, where the number of realizations is known. */
public final class Repeats {
  /** From so many expected pairs of equal graphs on, Pearson's statistic is nearly continuous. */
  private static final int MANY_PAIRS = 50;

  private final Map<Long, Integer> copies = new HashMap<>();
  private long repeats;
  private double equalPairs;

  /** Records one more copy of a graph, which is known by the place of its first. */
  public void add(long first) {
    repeats++;
    equalPairs += copies.merge(first, 1, Integer::sum);
  }

  /** The test of so many draws from so many realizations, at least 2. */
  public TestResult test(long draws, double realizations) {
    return draws * (draws - 1.0) / 2 / realizations >= MANY_PAIRS || draws > realizations
        ? chiSquare((double) draws, realizations)
        : rare(draws, realizations);
  }

  /**
   * Pearson's statistic over all realizations, seen or not. Its tail is that of the gamma
   * distribution with its first three moments, which holds even where most are not seen.
   */
  private TestResult chiSquare(double draws, double cells) {
    double excess = 2 * cells * equalPairs / draws - (draws - 1);
    double variance = 2 * (cells - 1) * (draws - 1) / draws;
    double third = 4 * (cells - 1) * (draws - 1) * (2 * draws + cells - 6) / (draws * draws);
    double scale = third / (2 * variance);
    double shape = variance / (scale * scale);
    double point = shape + excess / scale;
    return new TestResult(
        "chi-square",
        point <= 0 ? 1 : Gamma.regularizedGammaQ(shape, point),
        TestResult.shown(cells - 1 + excess)
            + " on "
            + Text.grouped((long) cells - 1)
            + " degrees of freedom");
  }

  /**
   * The i-th draw is a repeat with a chance of at most i / N, so a Poisson tail bounds their
   * number.
   */
  private TestResult rare(long draws, double realizations) {
    double mean = -draws * Math.log1p(-(draws - 1) / realizations) / 2;
    return new TestResult(
        "repeats",
        repeats == 0 ? 1 : mean <= 0 ? 0 : Gamma.regularizedGammaP((double) repeats, mean),
        Text.grouped(repeats)
            + ", where about "
            + new BigDecimal(mean, new MathContext(2))
            + " are expected");
  }
}
