package trifree.core;

import trifree.core.internal.text.Text;

/** What graph6 and sparse6 share: six bits to a printable character, and the order in front. */
final class SixBits {
  static final int BIAS = 63;
  private static final int LONG_FORM = 63;

  private SixBits() {}

  static String header(int order) {
    if (order < LONG_FORM) {
      return String.valueOf((char) (BIAS + order));
    }
    return "~"
        + (char) (BIAS + (order >> 12))
        + (char) (BIAS + ((order >> 6) & 63))
        + (char) (BIAS + (order & 63));
  }

  static int headerLength(String line, int start) {
    return value(line, start) == LONG_FORM ? 4 : 1;
  }

  static int order(String line, int start) {
    if (headerLength(line, start) == 1) {
      return value(line, start);
    }
    int order =
        (value(line, start + 1) << 12) | (value(line, start + 2) << 6) | value(line, start + 3);
    if (order > DegreeSequence.MAX_ORDER) {
      throw new BadInputException("the graph has more vertices than the limit of 100,000");
    }
    return order;
  }

  static int value(String line, int at) {
    if (at >= line.length()) {
      throw new BadInputException("the line ends before the graph does");
    }
    int value = line.charAt(at) - BIAS;
    if (value < 0 || value > 63) {
      throw new BadInputException(
          "the character "
              + Text.quote(line.substring(at, at + 1))
              + " in column "
              + (at + 1)
              + " is not graph6 or sparse6");
    }
    return value;
  }
}
