package trifree.compare.read;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import trifree.core.internal.text.Text;

/** The rows that a spreadsheet puts under its data. */
final class Totals {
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

  /** Whether a row has the label of a total. It is one only if it {@link #endsTheData}. */
  static boolean isLabeled(Line row) {
    return row.text().length() < 1000
        && row.text().chars().anyMatch(Character::isLetter)
        && FIRST.matcher(row.text()).matches();
  }

  /** If a row just taken is a total that only more of its kind follow, takes those and says so. */
  static boolean endsTheData(Line row, Source source, SequenceFiles.Listener listener)
      throws IOException {
    if (!isLabeled(row)) {
      return false;
    }
    List<Line> rest = source.rowsAhead(0, 8);
    if (rest.size() == 8 || !rest.stream().allMatch(line -> LATER.matcher(line.text()).matches())) {
      return false;
    }
    note(row, listener);
    for (Line line = source.nextRow(); line != null; line = source.nextRow()) {
      note(line, listener);
    }
    return true;
  }

  static void note(Line row, SequenceFiles.Listener listener) {
    listener.note(row.number(), Text.quote(row.text()) + " is taken as a total, and passed over");
  }
}
