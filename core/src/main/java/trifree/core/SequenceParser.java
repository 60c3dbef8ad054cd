package trifree.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trifree.core.internal.printout.Printout;
import trifree.core.internal.printout.SequenceCode;
import trifree.core.internal.text.Text;

/** Reads the terms of a degree sequence, and refuses whatever could mean two things. */
final class SequenceParser {
  private static final long MAX_DEGREE = 1_000_000_000;

  private final String text;
  private int at;
  private int place = 1;
  private char separator;
  private int[] degrees = new int[16];
  private int order;

  private SequenceParser(String text) {
    this.text = text;
  }

  /** The degrees of the one side, or of the two that a slash parts. */
  static int[][] parseSides(String typed) {
    try {
      String text = withoutConsole(typed);
      try {
        return degrees(SequenceSpelling.sides(text));
      } catch (BadInputException e) {
        // Code is tried last, so that a plain sequence compiles none of its patterns.
        String code = SequenceSpelling.toAscii(Text.withoutComment(text));
        if (!SequenceCode.shows(code)) {
          throw e;
        }
        return degrees(SequenceCode.sides(code));
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException("cannot read " + Text.quote(typed) + ": " + e.getMessage());
    }
  }

  private static int[][] degrees(List<String> sides) {
    int[][] degrees = new int[sides.size()][];
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = new SequenceParser(sides.get(i)).terms();
    }
    return degrees;
  }

  /** The terms of what a console printed, or else the text itself. */
  private static String withoutConsole(String typed) {
    Optional<Printout> printout = Printout.of(typed);
    if (printout.isEmpty()) {
      return typed;
    }
    Printout.Meaning meaning = printout.get().guess();
    if (meaning == Printout.Meaning.EDGES) {
      throw new BadInputException("it lists edges, not degrees");
    }
    return printout.get().terms(meaning);
  }

  private int[] terms() {
    while (at < text.length()) {
      term();
      separator();
      place++;
    }
    if (order == 0) {
      throw new BadInputException("it has no degrees; write them as in 4,3^6");
    }
    return Arrays.copyOf(degrees, order);
  }

  private void term() {
    if (peek() == ',' || peek() == ';') {
      throw new BadInputException("place " + place + " is empty");
    }
    if (text.startsWith("..", at)
        || text.startsWith("dots", at + 1)
        || text.startsWith("dots", at + 2)) {
      throw new BadInputException(
          "the dots at place " + place + " leave the length unknown; give it with ^, as in 4,3^6");
    }
    long degree = number("degree");
    long copies = 1;
    skipSpaces();
    if (accept('^')) {
      copies = exponent();
    } else if ("xX*×·".indexOf(peek()) >= 0) {
      at++;
      skipSpaces();
      long other = number("degree");
      throw new BadInputException(
          "place %1$s could mean %3$s copies of %2$s or %2$s copies of %3$s; write %2$s^%3$s or %3$s^%2$s"
              .formatted(place, degree, other));
    }
    if (order + copies > DegreeSequence.MAX_ORDER) {
      throw new BadInputException("it has more vertices than the limit of 100,000");
    }
    if (degree > MAX_DEGREE) {
      throw new BadInputException(
          "the degree at place " + place + " is past the limit of 1,000,000,000");
    }
    int end = order + (int) copies;
    if (end > degrees.length) {
      degrees = Arrays.copyOf(degrees, 2 * end);
    }
    Arrays.fill(degrees, order, end, (int) degree);
    order = end;
  }

  private long exponent() {
    skipSpaces();
    char close = accept('{') ? '}' : accept('(') ? ')' : ' ';
    skipSpaces();
    if (at == text.length() || ",;})".indexOf(peek()) >= 0) {
      throw new BadInputException("the exponent after ^ is missing at place " + place);
    }
    long copies = number("exponent");
    skipSpaces();
    if (close != ' ' && !accept(close)) {
      throw new BadInputException(
          "the exponent's open bracket at place " + place + " is not closed");
    }
    return copies;
  }

  /** A whole number, which saturates far above every limit. */
  private long number(String role) {
    int start = at;
    boolean negative = accept('-');
    int firstDigit = at;
    long value = 0;
    while (isDigit(peek())) {
      value = Math.min(10 * value + (text.charAt(at++) - '0'), 1000 * MAX_DEGREE);
    }
    int digits = at - firstDigit;
    if (digits == 0) {
      at = start;
      throw unexpected();
    }
    boolean fraction = false;
    if (peek() == '.' || peek() == 'e' || peek() == 'E') {
      // As a spreadsheet or NumPy writes a whole number: 3.0, or 1.2e+01.
      Matcher decimal =
          Pattern.compile("\\d{1,30}(\\.\\d{1,30})?([eE][+-]\\d{1,2})?")
              .matcher(text)
              .region(firstDigit, text.length());
      if (decimal.lookingAt()) {
        BigDecimal exact = new BigDecimal(decimal.group());
        fraction = exact.stripTrailingZeros().scale() > 0;
        value = exact.min(BigDecimal.valueOf(1000 * MAX_DEGREE)).longValue();
        at = decimal.end();
      }
    }
    String fault =
        negative
            ? "is negative"
            : fraction
                ? "is a fraction, not a whole number"
                : digits > 1 && text.charAt(firstDigit) == '0'
                    ? "has a leading zero; write numbers without thousands separators"
                    : "";
    if (!fault.isEmpty()) {
      String typed = Text.shorten(text.substring(start, at));
      throw new BadInputException("the " + role + " " + typed + " at place " + place + " " + fault);
    }
    return value;
  }

  private void separator() {
    skipSpaces();
    char next = peek();
    if (next == ',' || next == ';') {
      at++;
      skipSpaces();
      if (separator != 0 && separator != next && at < text.length()) {
        throw new BadInputException(
            "commas and semicolons are mixed after place "
                + place
                + "; use one of them, and no decimal comma");
      }
      separator = next;
    } else if (at < text.length() && text.charAt(at - 1) != ' ' && !text.startsWith("..", at)) {
      throw unexpected();
    }
  }

  private BadInputException unexpected() {
    if (peek() == '#') {
      return new BadInputException(
          "place " + place + " holds a spreadsheet's error in place of a number");
    }
    if (peek() == '\uFFFD') {
      return new BadInputException(
          "place " + place + " has bytes that are not UTF-8; save the text as UTF-8");
    }
    String found =
        at == text.length() ? "end" : Text.quote(Character.toString(text.codePointAt(at)));
    return new BadInputException(
        "unexpected " + found + " at place " + place + "; write degrees as in 4,3^6");
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
