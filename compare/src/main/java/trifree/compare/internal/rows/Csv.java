package trifree.compare.internal.rows;

import java.util.Collection;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trifree.formats.internal.json.Json;

/**
 * Rows of comma-separated values. Text that a spreadsheet would run as a formula gets an apostrophe
 * before it. So does text that looks as if it had got one, which lets {@link #text} undo it.
 */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("'*[\t\r]|['\\s]*[-=+@]");

  private Csv() {}

  /** One row. Its values are spelled as {@link Json} spells them, and null is an empty cell. */
  public static String line(Collection<? extends @Nullable Object> values) {
    StringBuilder line = new StringBuilder(64);
    boolean first = true;
    for (Object value : values) {
      String cell = cell(value);
      line.append(first ? "" : ",");
      if (needsQuotes(cell) || (first && value != null && cell.isEmpty())) {
        line.append('"').append(cell.replace("\"", "\"\"")).append('"');
      } else {
        line.append(cell);
      }
      first = false;
    }
    return line.toString();
  }

  /**
   * The rule of Commons CSV, which also guards the ends of a cell against trimming and comments.
   * Its own writer takes longer for a row than {@code decide --order} does.
   */
  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return !cell.isEmpty() && (cell.charAt(0) <= '#' || cell.charAt(cell.length() - 1) <= ' ');
  }

  private static String cell(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return value instanceof Double number ? Json.decimal(number) : Objects.toString(value, "");
    }
    String text = value instanceof Enum<?> constant ? Json.name(constant) : value.toString();
    boolean harmless = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return harmless || !FORMULA.matcher(text).lookingAt() ? text : "'" + text;
  }

  /** The text that {@link #line} wrote as this cell. */
  public static String text(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
