package trifree.compare.internal.rows;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;
import trifree.core.internal.text.Text;

/** Keeps text text in LaTeX, in ASCII that needs no package and no font encoding. */
final class Latex {
  /** Combining accents, and at the same places their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private static final String LETTERS = "ßøØæÆœŒłŁ";
  private static final String[] LETTER_COMMANDS = {
    "ss", "o", "O", "ae", "AE", "oe", "OE", "l", "L"
  };

  private Latex() {}

  /** The text on one line. A character that LaTeX lacks is shown by its number, as [U+4E2D]. */
  static String escape(String text) {
    return Normalizer.normalize(Text.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)|'(?=')", "$0{}");
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "\\texttt{\\char34}";
      default -> c < 0x7f ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static String beyondAscii(int c) {
    if (LETTERS.indexOf(c) >= 0) {
      return "\\" + LETTER_COMMANDS[LETTERS.indexOf(c)] + "{}";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "[U+%04X]", c);
  }
}
