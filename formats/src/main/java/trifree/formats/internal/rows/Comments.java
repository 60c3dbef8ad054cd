package trifree.formats.internal.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells comments from rows whose first name starts with # or %. Such a line is a comment only where
 * it cannot be a row, which the first lines of the file show: how their cells are parted, which
 * columns hold numbers, and which names they use.
 */
final class Comments {
  /** What a line is. A likely one gets a note. */
  enum LineKind {
    FILLER,
    /** It has the form of a row, and is more likely one that was put out of use. */
    LIKELY_COMMENT,
    LIKELY_ROW,
    ROW;

    boolean isRow() {
      return this == LIKELY_ROW || this == ROW;
    }
  }

  private static final Pattern ROW_LIKE =
      Pattern.compile("(?s)\\h*+(\".*|[#%]++(\\S.*|.*[,;\\t].*))");
  private static final Pattern HEAD = Pattern.compile("^([^\":,;]+?) ?:( |$)");
  private static final Pattern MARKS = Pattern.compile("^[#%\\h]+|\"");
  private static final int MAX_COLUMNS = 8;
  private static final long MAX_CHARACTERS = 2_000_000;

  private final List<Line> unread = new ArrayList<>();
  private long characters;
  private boolean full;

  private final Set<String> names = new HashSet<>();

  /** For the first cell of each marked line, the cells that come second. */
  private final Map<String, Set<String>> partners = new HashMap<>();

  private final Set<Integer> widths = new HashSet<>();

  /** For each column, how many numbers it has, and how many words below the first of them. */
  private final int[] numbers = new int[MAX_COLUMNS];

  private final int[] words = new int[MAX_COLUMNS];
  private char delimiter = RowSplitter.BLANKS;
  private int rows;
  private long firstRow = Long.MAX_VALUE;
  private int sequences;
  private boolean settled;

  /** Whether a line could be a row even so. Most comments are spared the look ahead. */
  static boolean needsVerdict(Line line) {
    return ROW_LIKE.matcher(line.text()).matches();
  }

  /** Takes each line of the file as it is first read. */
  void see(Line line) {
    characters += line.text().length();
    if (!full) {
      unread.add(line);
    }
    full = line.number() >= Input.SAMPLE || (characters > MAX_CHARACTERS && line.number() > 2);
  }

  /** Whether more lines would help. A list of sequences is never kept waiting. */
  boolean wantsMore() {
    unread.forEach(this::learn);
    unread.clear();
    return !full && !settled;
  }

  private void learn(Line line) {
    if (line.isBlank()) {
      return;
    }
    char own = RowSplitter.delimiterOf(line.text());
    List<String> cells = cells(line, own);
    if (line.isMarked()) {
      cells.stream().skip(1).filter(Comments::isTag).forEach(names::add);
      if (cells.size() > 1 && isTag(cells.get(0))) {
        partners.computeIfAbsent(cells.get(0), any -> new HashSet<>()).add(cells.get(1));
      }
      delimiter = rows == 0 ? own : delimiter;
      return;
    }
    names.addAll(cells);
    widths.add(cells.size());
    firstRow = Math.min(firstRow, line.number());
    delimiter = rows++ < 3 || delimiter == RowSplitter.BLANKS ? own : delimiter;
    boolean sequence =
        (line.bareWidth() != 2 && line.asSequence().isPresent())
            || line.text().matches("(\\{\"|[\\d,^ /]+: [a-z\\d]+[ :]+[a-z]).*");
    sequences += sequence ? 1 : 0;
    settled = sequence || line.hasExponent();
    for (int i = 0; i < Math.min(MAX_COLUMNS, cells.size()); i++) {
      boolean number = !Double.isNaN(RowSplitter.real(cells.get(i)));
      numbers[i] += number ? 1 : 0;
      words[i] += !number && numbers[i] > 0 && !cells.get(i).isEmpty() ? 1 : 0;
    }
  }

  /** A colon ends the first cell of an adjacency list. */
  private static List<String> cells(Line line, char delimiter) {
    return RowSplitter.orNone(HEAD.matcher(line.text()).replaceFirst("$1" + delimiter), delimiter);
  }

  private static boolean isTag(String cell) {
    return cell.length() > 1
        && "#%".indexOf(cell.charAt(0)) >= 0
        && "#% \t".indexOf(cell.charAt(1)) < 0;
  }

  private boolean isNumeric(int column) {
    return column < MAX_COLUMNS
        && numbers[column] > 20 * words[column]
        && numbers[column] >= rows - 1 - rows / 4;
  }

  /** What a line is that {@link #needsVerdict}. */
  LineKind on(Line line) {
    List<String> cells = cells(line, delimiter);
    boolean blanks = delimiter == RowSplitter.BLANKS;
    String name = cells.isEmpty() ? "" : cells.get(0);
    String bare = MARKS.matcher(name).replaceAll("");
    boolean quoted = line.text().stripLeading().startsWith("\"");
    if (name.isEmpty() || (bare.isEmpty() && blanks && !quoted)) {
      return LineKind.FILLER;
    } else if (names.contains(name)) {
      return LineKind.ROW;
    }
    List<String> rest = cells.subList(1, cells.size());
    boolean known = rest.stream().allMatch(cell -> isTag(cell) || names.contains(cell));
    boolean fits =
        (rest.isEmpty()
                ? widths.contains(1) && widths.size() > 1 && !isNumeric(0)
                : !blanks || known || widths.contains(cells.size()))
            && IntStream.range(1, cells.size())
                .noneMatch(i -> isNumeric(i) && isWord(cells.get(i)) && !known);
    boolean below = line.number() > firstRow;
    if (quoted && !rest.isEmpty()) {
      return LineKind.ROW;
    } else if (sequences > 0 && 2 * sequences >= rows) {
      return below && fits && known && isWord(bare) && !line.hasExponent() && !rest.isEmpty()
          ? LineKind.LIKELY_COMMENT
          : LineKind.FILLER;
    } else if (!fits) {
      return below && !blanks && widths.contains(cells.size())
          ? LineKind.LIKELY_COMMENT
          : LineKind.FILLER;
    }
    Set<String> others = partners.getOrDefault(name, Set.of());
    boolean numbered = isNumeric(0) && (numbers[0] == rows || blanks || !below || !isWord(bare));
    if (!rest.isEmpty()
        && !numbered
        && !names.contains(bare)
        && !names.contains(name.substring(1))
        && (known
            || (below && !blanks && isTag(name))
            || (others.size() > 1 && !Collections.disjoint(names, others)))) {
      return LineKind.LIKELY_ROW;
    }
    return below ? LineKind.LIKELY_COMMENT : LineKind.FILLER;
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && Double.isNaN(RowSplitter.real(cell));
  }
}
