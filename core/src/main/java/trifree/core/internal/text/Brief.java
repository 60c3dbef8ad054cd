package trifree.core.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** Keeps a long degree sequence from burying the answer in text for people. JSON never uses it. */
public final class Brief {
  private static final int LONGEST_WHOLE = 120;
  private static final int HEAD = 32;
  private static final int TAIL = 16;

  private Brief() {}

  /**
   * The text of a sequence, or of a query, which starts with one. A sequence of more than 120
   * characters loses its middle and gains its size, as in {@code 9,8,...,1^40 [70 vertices]}.
   */
  public static String of(Object sequenceOrQuery) {
    String text = sequenceOrQuery.toString();
    int left = endOfSide(text, 0);
    int end = text.startsWith(" / ", left) ? endOfSide(text, left + 3) : left;
    if (end <= LONGEST_WHOLE) {
      return text;
    }
    List<String> sides = List.of(text.substring(0, end).split(" / "));
    return sides.stream().map(Brief::ends).collect(Collectors.joining(" / "))
        + sides.stream().map(Brief::vertices).collect(Collectors.joining(" + ", " [", " vertices]"))
        + text.substring(end);
  }

  private static int endOfSide(String text, int start) {
    int end = start;
    while (end < text.length() && "0123456789,^".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static String ends(String side) {
    int head = side.lastIndexOf(',', HEAD);
    int tail = side.lastIndexOf(',', side.length() - TAIL);
    return tail - head < 8 ? side : side.substring(0, head) + ",..." + side.substring(tail);
  }

  private static String vertices(String side) {
    long order = 0;
    for (String term : side.split(",", -1)) {
      int power = term.indexOf('^');
      order += power < 0 ? 1 : Long.parseLong(term.substring(power + 1));
    }
    return Text.grouped(order);
  }
}
