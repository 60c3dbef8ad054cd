package trifree.core;

import java.util.List;
import trifree.core.internal.text.Text;

/** Strips what surrounds a typed sequence: comments, names, quotes, brackets, TeX and Unicode. */
final class SequenceSpelling {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String OPENERS = "([{<⟨\"'“‘$`";
  private static final String CLOSERS = ")]}>⟩\"'”’$`";
  private static final int BRACKETS = 5;
  private static final int MAX_NESTING = 8;

  private SequenceSpelling() {}

  /** The bare terms of each side. Brackets may stand around each side, or around both. */
  static List<String> sides(String typed) {
    String text = toAscii(Text.withoutComment(typed));
    int slash = text.indexOf('/');
    if (slash < 0
        || text.indexOf('#') >= 0
        || text.indexOf('/', slash + 1) >= 0
        || text.matches("(?i).*n/a.*")) {
      return List.of(plain(typed));
    }
    if (text.strip().matches("\\d+/\\d+")) {
      throw new BadInputException("it could be a fraction; for two sides, put spaces around the /");
    }
    String before = text.substring(0, slash);
    int open = Text.depth(before, OPENERS.substring(0, BRACKETS), CLOSERS.substring(0, BRACKETS));
    if (open > 0 || before.chars().filter(c -> OPENERS.indexOf(c, BRACKETS) >= 0).count() == 1) {
      text = plain(text);
      slash = text.indexOf('/');
    }
    return slash < 0
        ? List.of(text)
        : List.of(plain(text.substring(0, slash)), plain(text.substring(slash + 1)));
  }

  /** The bare terms, with ASCII digits, {@code ^} for exponents and spaces for all blanks. */
  private static String plain(String typed) {
    String text = toAscii(Text.withoutComment(typed));
    if (text.indexOf('\\') >= 0) {
      text =
          text.replaceAll("\\\\(left|right|[,;! ])", " ")
              .replace("\\langle", "<")
              .replace("\\rangle", ">")
              .replaceAll("\\\\([{}()\\[\\]])", "$1");
    }
    for (int i = 0; i < MAX_NESTING; i++) {
      String inner = unwrap(text.strip());
      if (inner.equals(text)) {
        break;
      }
      text = inner;
    }
    return text;
  }

  private static String unwrap(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char last = text.charAt(text.length() - 1);
    int kind = OPENERS.indexOf(text.charAt(0));
    if ((last == '.' && !text.endsWith("..")) || (kind >= 0 && (last == ',' || last == ';'))) {
      return text.substring(0, text.length() - 1);
    }
    if (kind >= 0) {
      if (text.length() > 1 && last == CLOSERS.charAt(kind)) {
        return text.substring(1, text.length() - 1);
      }
      if (text.indexOf(CLOSERS.charAt(kind), 1) < 0) {
        throw new BadInputException(
            "the open "
                + (kind < BRACKETS ? "bracket " : "quote ")
                + text.charAt(0)
                + " is never closed");
      }
      return text;
    }
    if (text.startsWith("c(")) {
      return text.substring(1);
    }
    int equals = text.indexOf('=');
    boolean named =
        equals > 0 && text.substring(0, equals).matches("[\\p{L}\\\\][\\p{L}\\d_{}()' ]*:?");
    return named ? text.substring(equals + 1) : text;
  }

  static String toAscii(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    boolean raised = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int power = SUPERSCRIPTS.indexOf(c);
      if (power >= 0) {
        ascii.append(raised ? "" : "^").append(power);
      } else {
        ascii.append(raised && Character.isDigit(c) ? " " : "").append(toAscii(c));
      }
      raised = power >= 0;
    }
    return ascii.toString();
  }

  /** Unicode normalization would do more, such as turn a subscript into a digit of the degree. */
  private static String toAscii(char c) {
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B') {
      return " ";
    }
    if (c >= '！' && c <= '～') {
      return String.valueOf((char) (c - '！' + '!'));
    }
    return switch (c) {
      case '−', '–' -> "-";
      case '、' -> ",";
      case '…', '⋯' -> "...";
      default -> String.valueOf(c);
    };
  }
}
