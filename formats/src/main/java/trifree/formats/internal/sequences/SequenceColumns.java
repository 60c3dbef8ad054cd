package trifree.formats.internal.sequences;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/**
 * Where in a line the sequence stands, as the last header row said. Other columns, such as counts,
 * are never taken for degrees.
 *
 * @param header the names of the columns; with none, the whole line is the sequence
 * @param columns the columns that hold degrees
 * @param role what each of those holds
 */
record SequenceColumns(Header header, List<Integer> columns, Header.Role role) {
  static final SequenceColumns PLAIN =
      new SequenceColumns(Header.NONE, List.of(), Header.Role.OTHER);

  private static final Pattern ANSWER =
      Pattern.compile(
          "([0-9^,./ ]+)(?: \\[[^\\]]* vertices])?: (yes|no|unknown|not counted|not estimated|about"
              + " |\\d+ [a-zK]).*");

  /** The columns that the start of a file announces. */
  static SequenceColumns of(Input in) {
    return in.preamble().columns().flatMap(SequenceColumns::under).orElse(PLAIN);
  }

  /** The columns that a header announces, if it has a usual name. */
  static Optional<SequenceColumns> under(Header header) {
    int width = header.names().size();
    if (header.delimiter() == RowSplitter.BLANKS && !header.isAllKnown()) {
      return Optional.empty();
    }
    for (Header.Role role :
        List.of(Header.Role.SEQUENCE, Header.Role.DEGREE, Header.Role.NUMBERED)) {
      List<Integer> columns =
          header.columns(role).stream().limit(role == Header.Role.NUMBERED ? width : 1).toList();
      if (!columns.isEmpty()) {
        boolean whole =
            columns.size() == width && !(header.indexed() && role == Header.Role.DEGREE);
        // R calls any columns V1, V2 and so on, so those say nothing about what they hold.
        Header.Role said =
            role == Header.Role.NUMBERED && header.names().get(columns.get(0)).startsWith("v")
                ? Header.Role.OTHER
                : role;
        return Optional.of(
            whole
                ? new SequenceColumns(Header.NONE, List.of(), said)
                : new SequenceColumns(header, columns, said));
      }
    }
    if (header.isOfVector()) {
      return Optional.of(new SequenceColumns(header, List.of(width - 1), Header.Role.DEGREE));
    }
    return Optional.of(new SequenceColumns(header, List.of(), Header.Role.OTHER))
        .filter(
            any ->
                width > 1
                    && header.delimiter() != RowSplitter.BLANKS
                    && header.has(Header.Role.OTHER));
  }

  /** Says which columns are not used. One sequence that is spread over rows uses its names too. */
  void account(Input in, boolean spread) {
    if (!columns.isEmpty()) {
      in.passOverColumns(
          header, Stream.concat(columns.stream(), Stream.of(spread ? nameColumn() : -1)).toList());
    }
  }

  /** The column of the vertices' names: that of their labels, or else the first. */
  private int nameColumn() {
    int named = Math.max(header.names().indexOf("label"), header.names().indexOf("name"));
    return named >= 0 ? named : Math.max(0, header.column(Header.Role.NAME));
  }

  boolean isWholeLine() {
    return header.names().isEmpty();
  }

  /** Whether a row is a sequence even if it has only one degree. */
  boolean isTableOfSequences() {
    return role == Header.Role.SEQUENCE && !isWholeLine();
  }

  /** Whether the header says that each row is a sequence. */
  boolean namesSequences() {
    return role == Header.Role.SEQUENCE || role == Header.Role.NUMBERED;
  }

  /** Whether a line is the prose under one of our aligned tables. */
  boolean isRemark(String line) {
    return header.delimiter() == Header.ALIGNED && !Character.isDigit(line.charAt(0));
  }

  /** The sequence in a row, if it can be read. */
  Optional<DegreeSequence> parse(Line row) {
    try {
      return Optional.of(DegreeSequence.parse(sequenceOf(row)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** How many degrees a row has, or 0 if it cannot be read. */
  int order(Line row) {
    return parse(row).map(DegreeSequence::order).orElse(0);
  }

  /**
   * The name of the vertex whose degree a row gives, if it has one: its label, or its first cell.
   */
  List<String> nameIn(Line row) {
    if (role != Header.Role.DEGREE || isWholeLine() || row.cells().size() < 2) {
      return List.of();
    }
    List<String> cells = row.cells();
    int shift = cells.size() - header.under(cells).size();
    int column = nameColumn();
    boolean named =
        column > 0 || header.column(Header.Role.NAME) == 0 || header.names().get(0).equals("label");
    int at = named ? column + shift : columns.get(0) + shift == 0 ? cells.size() : 0;
    return at < cells.size() ? List.of(cells.get(at)) : List.of();
  }

  /** The text of the sequence in a row. */
  String sequenceOf(Line row) {
    String line = row.text();
    if (line.startsWith("{\"") && line.contains("\"sequence\"")) {
      return String.valueOf(Json.read(line).get("sequence"));
    }
    if (isWholeLine()) {
      return wholeLine(line);
    }
    if (columns.isEmpty()) {
      throw new BadInputException(
          "the header does not say which column holds the degrees; name it 'sequence' or 'degree'");
    }
    if (header.delimiter() == Header.ALIGNED) {
      return line.split(" {2,}", -1)[0];
    }
    boolean loose = header.delimiter() == RowSplitter.BLANKS;
    List<String> cells =
        header.under(
            loose
                ? RowSplitter.of(Text.withoutComment(line))
                : RowSplitter.of(line, header.delimiter()));
    int width = header.names().size();
    // Words such as "vertex degrees" may be a mere title.
    if (loose && (cells.size() != width || row.hasExponent()) && role != Header.Role.SEQUENCE) {
      return wholeLine(line);
    }
    if (cells.size() > width) {
      String sizes = cells.size() + " cells under a header of " + width;
      throw new BadInputException("it has " + sizes + "; put the sequence in quotes");
    }
    return columns.stream()
        .filter(i -> i < cells.size())
        .map(cells::get)
        .collect(Collectors.joining(","));
  }

  private static String wholeLine(String commented) {
    Matcher answer = ANSWER.matcher(commented);
    if (answer.matches()) {
      return answer.group(1);
    }
    // In a sequence that runs over several lines, each may have its comment.
    String line =
        commented
            .lines()
            .map(part -> part.matches("[^\"#]*#.*") ? Text.withoutComment(part) : part)
            .collect(Collectors.joining(" "))
            .strip();
    if (line.indexOf('"') < 0 && line.indexOf('\t') < 0) {
      return line.replaceFirst("(?<![,; ])[,; ]++$", "").replaceFirst("[,;] ?/ ?[,;]", " / ");
    }
    char delimiter = RowSplitter.delimiterOf(line);
    List<String> cells =
        RowSplitter.of(
            line.replaceFirst("\"\\h*#[^\"]*$", "\""),
            delimiter == RowSplitter.BLANKS || delimiter == '|' ? ',' : delimiter);
    boolean withCount =
        cells.size() == 2 && cells.get(0).contains("^") && cells.get(1).matches("\\d+");
    if (cells.size() > 1
        && (withCount || cells.stream().anyMatch(cell -> cell.matches("(?s).*\\d[,; ]+\\d.*")))) {
      throw new BadInputException(
          "it has several columns, and some may not be degrees; add a header row that names one of"
              + " them 'sequence'");
    }
    return cells.stream()
        .map(cell -> cells.size() > 1 ? cell.replaceFirst(",$", "") : cell)
        .collect(Collectors.joining(","))
        .replace(",/,", " / ");
  }
}
