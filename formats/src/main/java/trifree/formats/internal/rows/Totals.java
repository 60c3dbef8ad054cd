package trifree.formats.internal.rows;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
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

  /** If a row just taken is a total that only more of its kind follow, takes those and says so. */
  public static boolean endsTheData(Line row, Input in) throws IOException {
    if (row.text().length() >= 1000
        || row.text().chars().noneMatch(Character::isLetter)
        || !FIRST.matcher(row.text()).matches()) {
      return false;
    }
    List<Line> rest = in.rowsAhead(0, 8);
    if (rest.size() == 8 || !rest.stream().allMatch(line -> LATER.matcher(line.text()).matches())) {
      return false;
    }
    for (Line line = row; line != null; line = in.nextRow()) {
      note(line, in);
    }
    return true;
  }

  public static void note(Line row, Input in) {
    in.out.note(row.number(), Text.quote(row.text()) + " is taken as a total, and passed over");
  }
}
