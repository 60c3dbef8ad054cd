package trifree.compare.internal.rows;

import java.util.Collection;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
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
    return CSVFormat.DEFAULT.format(values.stream().map(Csv::cell).toArray());
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return value instanceof Double number ? Json.decimal(number) : value;
    }
    String text = value instanceof Enum<?> constant ? Json.name(constant) : value.toString();
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text that {@link #line} wrote as this cell. */
  public static String text(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
