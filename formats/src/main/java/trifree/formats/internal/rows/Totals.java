package trifree.formats.internal.rows;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trifree.core.internal.text.Text;

/** The rows that a spreadsheet puts under its data. */
public final class Totals {
  private static final String SUM =
      "(grand |sub)?totals?|sum|summe|gesamt\\w*|totale|totaal|somme|suma|all|[σς∑]|合计|合計|итого";
  private static final String MORE = "mean|average|avg|median|count|min(imum)?|max(imum)?";
  private static final Pattern FIRST = label(SUM + "|mean|average");
  private static final Pattern LATER = label(SUM + "|" + MORE);

  private Totals() {}

  private static Pattern label(String words) {
    return Pattern.compile(
        "(?iu)(?:[\\h\",;|*]*|.*[,;\\t][\\h\"]*)(?:"
            + words
            + ")(?: of| ?\\w*(?:degree|node|vertice|edge)s?)*[*:=\\h]*(?:[\\h\",;|].*|\\d+)?");
  }

  /** Whether a cell is the label of a sum. */
  public static boolean isLabel(String cell) {
    return cell.matches("(?iu)(row |column )?(" + SUM + "):?");
  }

  /**
   * If a row just taken is a total that only more of its kind follow, takes those and says so. A
   * vertex may have such a name, so the row must be right as a total.
   *
   * @param mayBeData whether it could be one more row; if not, a wrong total refuses the file
   */
  public static boolean endsTheData(Line row, Input in, boolean mayBeData, BooleanSupplier isRight)
      throws IOException {
    if (!isLabelled(row)) {
      return false;
    }
    List<Line> rest = in.rowsAhead(0, 8);
    if (rest.size() == 8 || !rest.stream().allMatch(line -> LATER.matcher(line.text()).matches())) {
      return false;
    }
    if (!isRight.getAsBoolean()) {
      String cause = Text.quote(row.text()) + " is not the total of the rows above it";
      if (!mayBeData) {
        throw row.refusal(cause);
      }
      in.out.note(row.number(), cause + ", so it is read as one more");
      return false;
    }
    for (Line line = row; line != null; line = in.nextRow()) {
      note(line, in);
    }
    return true;
  }

  public static boolean isLabelled(Line row) {
    String start = row.text().substring(0, Math.min(1000, row.text().length()));
    return start.chars().anyMatch(Character::isLetter) && FIRST.matcher(start).matches();
  }

  /** Whether a row states no number, or one of some sums over so many rows, or its mean. */
  public static boolean states(Line row, long count, double... sums) {
    List<String> cells = row.cells();
    double[] stated =
        (cells.stream().anyMatch(RowSplitter::isNumber)
                ? cells.stream()
                : Stream.of(row.text().split("[^\\d.]+")))
            .mapToDouble(RowSplitter::real)
            .filter(Double::isFinite)
            .toArray();
    boolean mean = row.text().matches("(?is).*(mean|average).*");
    return stated.length == 0
        || Arrays.stream(stated)
            .anyMatch(
                x ->
                    Arrays.stream(sums)
                        .anyMatch(
                            sum ->
                                mean
                                    ? Math.abs(x - sum / count) <= 0.05
                                    : (float) x == (float) sum));
  }

  public static void note(Line row, Input in) {
    in.out.note(row.number(), Text.quote(row.text()) + " is taken as a total, and passed over");
  }
}
