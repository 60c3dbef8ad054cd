package trifree.formats.internal.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;

/**
 * The names of a table's columns, in the usual spellings.
 *
 * @param indexed whether a row may have one more cell, in front: pandas' index or R's row name
 */
public record Header(List<String> names, char delimiter, boolean indexed) {
  /** What a name says of its column. */
  public enum Role {
    SEQUENCE("(degree)?seq(uence)?s?"),
    DEGREE("d|deg|degrees?|(node|vertex|total)deg(ree)?s?|deg(ree)?(k|d|v|values?)|valenc[ey]"),
    /** A degree only beside a count. */
    VALUE("k|x|values?|var1|unique|bins?|rowlabels|(in|out)deg(ree)?s?|grad"),
    NUMBERED("(d|deg|degree|v|vertex)\\d+"),
    COUNT(
        "(node|vertex|degree|abs|absolute)?(counts?|cnt|freq|frequency|frequencies)|counts?of.*|occurr?ences|mult(iplicity|iplicities)?|[ncf][kd]|howmany.*|anzahl|(#|n|no|nr|nb|num|number)(of)?(nodes|vertices|verts|occurrences).*"),
    /** A count, or else the number of a vertex. */
    AMOUNT("n|c|f|#|no|num|number|nodes|vertices|size|total|times|tally|amount|quantity|copies"),
    NAME("(node|vertex)?(id|index|idx|name|label)?|v|i"),
    /**
     * The spellings of the two ends go in pairs, from the surest down: Start and End may be dates.
     */
    FROM(
        "(source|src)" + END,
        "(node|vertex|id|protein|gene|end)(1|a)",
        "from" + END,
        "(tail|origin|sender)" + END,
        "u|i",
        "start" + END,
        "a"),
    TO(
        "(target|tgt|dst|dest|destination)" + END,
        "(node|vertex|id|protein|gene|end)(2|b)",
        "to" + END,
        "(head|dest|destination|receiver)" + END,
        "v|j",
        "end" + END,
        "b"),
    OTHER("n|id|index|name|vertex|count|graphs|total|(un)?labeled|answer");

    private final Pattern spellings;
    private final String ranked;

    Role(String... ranks) {
      ranked = String.join(" ", ranks);
      spellings = Pattern.compile(String.join("|", ranks));
    }
  }

  private static final String END = "(node|vertex)?(id)?";

  /** The delimiter of the tables that we print: two spaces or more. */
  public static final char ALIGNED = '\0';

  public static final Header NONE = new Header(List.of(), RowSplitter.BLANKS, false);

  private static final int MAX_LENGTH = 1_000_000;

  /** The names in a line, if it has a letter and no cell that starts like a number. */
  public static Optional<Header> of(String line) {
    // pandas calls a column with no name 0.
    if (line.matches("[,;\\t]0")) {
      return Optional.of(new Header(List.of("", "degree"), line.charAt(0), false));
    }
    if (line.length() > MAX_LENGTH
        || line.startsWith("{")
        || line.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    if (line.startsWith("sequence  ")) {
      return Optional.of(new Header(spelled(List.of(line.split(" {2,}"))), ALIGNED, false));
    }
    char delimiter = RowSplitter.delimiterOf(line);
    List<String> cells;
    try {
      cells = delimiter == RowSplitter.BLANKS ? phrases(line) : RowSplitter.of(line, delimiter);
    } catch (BadInputException e) {
      return Optional.empty();
    }
    return cells.stream().anyMatch(cell -> cell.matches("(?s)\\d.*"))
        ? Optional.empty()
        : Optional.of(
            new Header(
                spelled(cells),
                delimiter,
                delimiter == RowSplitter.BLANKS && line.matches("(?s)[ \"].*")));
  }

  /** Blanks part the names, unless they stand inside a usual one, such as "number of nodes". */
  private static List<String> phrases(String line) {
    String glued =
        line.replaceAll("(?i)(number|num\\.?|no\\.?|count|#) (of )?(nodes|vertices)", "$1of$3")
            .replaceAll("(?i)(degree) (seq|\\()", "$1$2")
            .replaceAll("(?i)(node|vertex) (id|name|count)\\b", "$1$2");
    return RowSplitter.of(glued, RowSplitter.BLANKS);
  }

  private static List<String> spelled(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[\\s_.()*`-]", ""))
        .toList();
  }

  /** Whether a row is this header again. */
  public boolean isRepeatedIn(Line row) {
    return of(row.text()).filter(this::equals).isPresent();
  }

  /** The columns that may play a role. */
  public List<Integer> columns(Role role) {
    return IntStream.range(0, names.size())
        .filter(i -> role.spellings.matcher(names.get(i)).matches())
        .boxed()
        .toList();
  }

  public boolean has(Role role) {
    return !columns(role).isEmpty();
  }

  /** The first column of the first of some roles that is played, or -1. */
  public int column(Role... roles) {
    return Stream.of(roles).flatMap(role -> columns(role).stream()).findFirst().orElse(-1);
  }

  /** The columns of the two ends, if it {@link #isOfEdges}. */
  public List<Integer> ends() {
    List<String> from = Transcript.words(Role.FROM.ranked);
    for (int rank = 0; rank < from.size(); rank++) {
      List<Integer> ends =
          List.of(column(from.get(rank)), column(Transcript.words(Role.TO.ranked).get(rank)));
      if (!ends.contains(-1)) {
        return ends;
      }
    }
    return List.of(column(Role.FROM), column(Role.TO));
  }

  private int column(String spellings) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(spellings))
        .findFirst()
        .orElse(-1);
  }

  /** Whether it names the two ends of edges, and no degrees. */
  public boolean isOfEdges() {
    return has(Role.FROM)
        && (delimiter == RowSplitter.BLANKS ? columns(Role.TO).size() == 1 : has(Role.TO))
        && !has(Role.SEQUENCE)
        && !has(Role.DEGREE)
        && (names.size() == 2 || !names.contains("a"))
        && !isProse();
  }

  /** Whether it is a sentence that happens to have a column's name in it. */
  public boolean isProse() {
    return delimiter == RowSplitter.BLANKS
        && !indexed
        && names.size() > 3
        && column(Role.SEQUENCE) != 0
        && column(Role.FROM) != 0;
  }

  /**
   * Whether it names degrees, counts or ends in words, and not by letters that any label may be.
   */
  public boolean namesInFull() {
    return (isOfEdges() && (names.size() < 4 || names.get(column(Role.FROM)).length() > 1))
        || Stream.of(Role.SEQUENCE, Role.DEGREE, Role.COUNT, Role.NUMBERED)
            .flatMap(role -> columns(role).stream())
            .anyMatch(column -> !names.get(column).matches(".|v\\w*\\d"));
  }

  /** Whether its names are usual enough to tell it from a title. */
  boolean isKnown() {
    int degree = column(Role.DEGREE, Role.VALUE);
    int count = column(Role.COUNT, Role.AMOUNT);
    return isOfEdges()
        || (!isProse()
            && (names.size() == 2 ? Math.max(degree, count) : Math.min(degree, count)) >= 0)
        || ((delimiter != RowSplitter.BLANKS || isAllKnown())
            && (column(Role.SEQUENCE, Role.DEGREE, Role.NUMBERED) >= 0
                || isOfVector()
                || (delimiter != RowSplitter.BLANKS && names.size() > 1 && has(Role.OTHER))));
  }

  /** R calls a vector's only column x, and its row names nothing. */
  public boolean isOfVector() {
    return column(Role.VALUE) == names.size() - 1
        && (names.size() == 2 ? column(Role.NAME) == 0 : names.size() == 1 && indexed);
  }

  /** Whether every name is a usual one. */
  public boolean isAllKnown() {
    return names.stream()
        .allMatch(
            name ->
                Stream.of(Role.values()).anyMatch(role -> role.spellings.matcher(name).matches()));
  }

  /** A row's cells under the names, without an index that has no name. */
  public List<String> under(List<String> cells) {
    return indexed && cells.size() == names.size() + 1 ? cells.subList(1, cells.size()) : cells;
  }
}
