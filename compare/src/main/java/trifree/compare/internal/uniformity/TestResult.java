package trifree.compare.internal.uniformity;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The result of one statistical test.
 *
 * @param chance how often a fair sampler would be as far off, or further
 */
public record TestResult(String statistic, double chance, String detail) {
  /** A number to four digits. */
  static String shown(double number) {
    return new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
