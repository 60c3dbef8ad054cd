package trifree.core.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Measured numbers, for people. */
public final class Figures {
  private Figures() {}

  /** A time to three digits, in milliseconds or seconds. */
  public static String time(double seconds) {
    return seconds < 0.9995 ? rounded(seconds * 1000) + " ms" : rounded(seconds) + " s";
  }

  /** A number to three digits. */
  public static String rounded(double number) {
    return number >= 1000
        ? Text.grouped(Math.round(number))
        : new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
