package trifree.formats.internal.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/**
 * Parts a row into cells, as RFC 4180 does, but also at runs of blanks. It is written out because
 * an edge list has millions of rows, and a CSV parser takes longer to set up than a row does to
 * read.
 */
public final class RowSplitter {
  /** Stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?[\\d０-９]{1,18}(\\.\\d{0,30})?([eE][-+]\\d\\d?)?");
  private static final Pattern REAL =
      Pattern.compile("[-+]?+(\\d++(\\.\\d*+|,\\d++)?+|\\.\\d++)([eE][-+]?+\\d{1,3})?+");
  private static final Pattern LAST_CELL_OPEN =
      Pattern.compile("(^|[,;\\t ])\"[^\"]*+(\"\"[^\"]*+)*+$");
  private static final Pattern CLOSING = Pattern.compile("[^\"]*+(\"\"[^\"]*+)*+\"\\h*([,;\\t]|$)");

  private RowSplitter() {}

  /** What parts the cells of a row: the first of tab, semicolon, comma and bar that stands free. */
  public static char delimiterOf(String row) {
    String free = row.strip().replaceAll("\"[^\"]*\"|\\{(?:.*}|.*)|\\([^()]*\\)| #.*", "_");
    return (char) "\t;,|".chars().filter(c -> free.indexOf(c) >= 0).findFirst().orElse(BLANKS);
  }

  /** The cells of a row, parted by whatever parts them. */
  public static List<String> of(String row) {
    return of(row, delimiterOf(row));
  }

  /** Like {@link #of(String)}, but a row that is broken has none. */
  public static List<String> orNone(String row) {
    return orNone(row, delimiterOf(row));
  }

  /** The same with a known delimiter. */
  public static List<String> orNone(String row, char delimiter) {
    try {
      return of(row, delimiter);
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /** The trimmed cells, without empty ones at the end. Brackets around a cell protect it too. */
  public static List<String> of(String row, char delimiter) {
    List<String> cells = new ArrayList<>(4);
    int lastRound = row.lastIndexOf(')');
    int lastCurly = row.lastIndexOf('}');
    int at = delimiter == '|' && row.stripLeading().startsWith("|") ? row.indexOf('|') + 1 : 0;
    for (at = skipBlanks(row, at, delimiter);
        at < row.length();
        at = skipBlanks(row, at + 1, delimiter)) {
      char first = row.charAt(at);
      int start = at;
      if (first == '"') {
        int close = closingQuote(row, at);
        at = skipBlanks(row, close + 1, delimiter == BLANKS ? '\0' : delimiter);
        if (close < 0
            || (at < row.length()
                && (delimiter == BLANKS ? at == close + 1 : row.charAt(at) != delimiter))) {
          throw new BadInputException(
              "cannot read " + Text.quote(row) + ": a quote is not closed, or text follows it");
        }
        at -= delimiter == BLANKS ? 1 : 0;
        cells.add(trimmed(row.substring(start + 1, close).replace("\"\"", "\"")));
      } else {
        at =
            Math.max(
                at,
                first == '(' && at < lastRound
                    ? row.indexOf(')', at)
                    : first == '{' && at < lastCurly ? row.indexOf('}', at) : at);
        while (at < row.length()
            && (delimiter == BLANKS ? !isBlank(row.charAt(at)) : row.charAt(at) != delimiter)) {
          at++;
        }
        cells.add(trimmed(row.substring(start, at)));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static int closingQuote(String row, int open) {
    int close = row.indexOf('"', open + 1);
    while (close >= 0 && row.startsWith("\"", close + 1)) {
      close = row.indexOf('"', close + 2);
    }
    return close;
  }

  private static int skipBlanks(String row, int from, char delimiter) {
    int at = from;
    while (at < row.length()
        && isBlank(row.charAt(at))
        && (delimiter == BLANKS || row.charAt(at) != delimiter)) {
      at++;
    }
    return at;
  }

  public static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0';
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }

  static boolean leavesQuoteOpen(String row) {
    return hasOddQuotes(row) && LAST_CELL_OPEN.matcher(row).find();
  }

  static boolean hasOddQuotes(String row) {
    boolean odd = false;
    for (int at = row.indexOf('"'); at >= 0; at = row.indexOf('"', at + 1)) {
      odd = !odd;
    }
    return odd;
  }

  /** Whether a line can end a quoted cell that began before it. */
  static boolean closesQuote(String line) {
    return CLOSING.matcher(line).lookingAt();
  }

  /** The whole number in a cell, even if it is written as 3.0 or 1.2e+01. */
  public static OptionalLong integer(String cell) {
    if (!isNumber(cell)) {
      return OptionalLong.empty();
    }
    if (cell.length() < 19
        && cell.indexOf('.') < 0
        && cell.indexOf('e') < 0
        && cell.indexOf('E') < 0) {
      return OptionalLong.of(Long.parseLong(cell));
    }
    BigDecimal number = new BigDecimal(cell);
    return number.stripTrailingZeros().scale() > 0 || number.toBigInteger().bitLength() > 62
        ? OptionalLong.empty()
        : OptionalLong.of(number.longValue());
  }

  /** The number in a cell, or NaN. It may have a decimal comma, or be a truth value. */
  public static double real(String cell) {
    if (cell.length() == 1) {
      int digit = Character.digit(cell.charAt(0), 10);
      return digit < 0 ? Double.NaN : digit;
    }
    // NumPy writes each entry in 24 characters, and most are one of these two.
    if (cell.equals("0.000000000000000000e+00") || cell.equalsIgnoreCase("false")) {
      return 0;
    } else if (cell.equals("1.000000000000000000e+00") || cell.equalsIgnoreCase("true")) {
      return 1;
    }
    return REAL.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
  }

  public static boolean isInteger(String cell) {
    return integer(cell).isPresent();
  }

  public static boolean isNumber(String cell) {
    return DECIMAL.matcher(cell).matches();
  }
}
