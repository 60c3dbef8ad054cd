package trifree.core.internal.text;

import java.util.Optional;

/** Puts numbers and users' text into one-line messages. */
public final class Text {
  private static final int MAX_SHOWN = 60;

  private Text() {}

  /** The text in quotes, shortened and with control characters made harmless. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  /** The start of the text, on one line. */
  public static String shorten(String text) {
    return oneLine(text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text);
  }

  /** The whole text, with nothing in it that a terminal would obey. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line.append(Character.isWhitespace(c) ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return line.toString();
  }

  /** The text before its comment. A spreadsheet's error, such as #N/A, is no comment. */
  public static String withoutComment(String text) {
    int hash = text.indexOf('#');
    return hash < 0 || text.substring(hash).matches("(?s)#(N/A|NV\\b|DIV/0|[A-Z_]+[!?]).*")
        ? text
        : text.substring(0, hash);
  }

  /** A whole number with commas between the thousands. */
  public static String grouped(Number number) {
    StringBuilder digits = new StringBuilder(number.toString());
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A number and its noun, such as "1 graph" or "3,360 graphs". */
  public static String counted(Number number, String noun) {
    String digits = grouped(number);
    return digits + " " + noun + (digits.equals("1") ? "" : "s");
  }

  /** The same for the one noun that takes no s. */
  public static String vertices(int order) {
    return grouped(order) + (order == 1 ? " vertex" : " vertices");
  }

  /** Pairs of vertices as the command line takes them, such as {@code 0-1,2-5}. */
  public static String pairs(int[] ends) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < ends.length; i++) {
      text.append(i == 0 ? "" : i % 2 == 0 ? "," : "-").append(ends[i]);
    }
    return text.toString();
  }

  /** The {@link #pairs} for a field that is left out if there are none. */
  public static Optional<String> pairsIfAny(int[] ends) {
    return ends.length == 0 ? Optional.empty() : Optional.of(pairs(ends));
  }

  /** How many more brackets a text opens than it closes. */
  public static int depth(String text, String openers, String closers) {
    return text.chars()
        .map(c -> openers.indexOf(c) >= 0 ? 1 : closers.indexOf(c) >= 0 ? -1 : 0)
        .sum();
  }
}
