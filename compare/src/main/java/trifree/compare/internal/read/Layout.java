package trifree.compare.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import trifree.compare.internal.json.Json;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/**
 * Where in a line the sequence stands, as the last header row said. Other columns, such as counts,
 * are never taken for degrees.
 *
 * @param delimiter what parts the cells; a space stands for the aligned tables that we print
 * @param columns the columns that hold degrees
 * @param width the number of columns, or 0 if the whole line is the sequence
 */
record Layout(char delimiter, List<Integer> columns, int width, boolean isTableOfSequences) {
  static final Layout PLAIN = new Layout(',', List.of(), 0, false);

  private static final Pattern SEQUENCE = Pattern.compile("(degree[ _-]?)?seq(uence)?s?");
  private static final Pattern DEGREE = Pattern.compile("d|deg|degrees?");
  private static final Pattern NUMBERED = Pattern.compile("(d|deg|degree|v|vertex)[ _]?\\d+");
  private static final Pattern OTHER =
      Pattern.compile("n|id|index|name|vertex|count|graphs|total|(un)?labeled|answer");
  private static final Pattern ANSWER =
      Pattern.compile("([0-9^,]+): (yes|no|unknown|not counted|\\d+ [a-zK]).*");

  /** The layout that a line announces, if it is a header row. */
  static Optional<Layout> ofHeader(String line) {
    if (!line.matches("(?s)[^{]*\\p{L}.*") || line.startsWith("{") || line.length() > 100_000) {
      return Optional.empty();
    }
    char delimiter = line.startsWith("sequence  ") ? ' ' : delimiterOf(line);
    List<String> names;
    try {
      names = cells(line.toLowerCase(Locale.ROOT), delimiter);
    } catch (BadInputException e) {
      return Optional.empty();
    }
    if (delimiter != ' ' && names.stream().anyMatch(name -> name.matches("\\d.*"))) {
      return Optional.empty();
    }
    for (Pattern kind : List.of(SEQUENCE, DEGREE, NUMBERED)) {
      List<Integer> columns =
          IntStream.range(0, names.size())
              .filter(i -> kind.matcher(names.get(i)).matches())
              .boxed()
              .limit(kind == NUMBERED ? names.size() : 1)
              .toList();
      if (!columns.isEmpty()) {
        return Optional.of(
            columns.size() == names.size()
                ? PLAIN
                : new Layout(delimiter, columns, names.size(), kind == SEQUENCE));
      }
    }
    return names.size() > 1 && names.stream().anyMatch(OTHER.asMatchPredicate())
        ? Optional.of(new Layout(delimiter, List.of(), names.size(), false))
        : Optional.empty();
  }

  /** Whether a line is the prose under one of our aligned tables. */
  boolean isRemark(String line) {
    return delimiter == ' ' && !Character.isDigit(line.charAt(0));
  }

  /** The text of the sequence in a line. */
  String sequenceOf(String line) {
    if (line.startsWith("{\"") && line.contains("\"sequence\"")) {
      return String.valueOf(Json.read(line).get("sequence"));
    }
    if (width == 0) {
      return wholeLine(line);
    }
    if (columns.isEmpty()) {
      throw new BadInputException(
          "the header does not say which column holds the degrees; name it 'sequence'");
    }
    List<String> cells = cells(line, delimiter);
    if (delimiter != ' ' && cells.size() > width) {
      throw new BadInputException(
          "it has "
              + cells.size()
              + " cells under a header of "
              + width
              + "; put the sequence in quotes");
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
    String line =
        (commented.matches("[^\"#]*#.*") ? Text.withoutComment(commented) : commented).strip();
    if (line.indexOf('"') < 0 && line.indexOf('\t') < 0) {
      int end = line.length();
      while (end > 0 && ",; ".indexOf(line.charAt(end - 1)) >= 0) {
        end--;
      }
      return line.substring(0, end);
    }
    List<String> cells = cells(line.replaceFirst("\"\\h*#[^\"]*$", "\""), delimiterOf(line));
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
        .collect(Collectors.joining(","));
  }

  private static char delimiterOf(String line) {
    String unquoted = line.replaceAll("\"[^\"]*\"", "");
    return unquoted.indexOf('\t') >= 0 ? '\t' : unquoted.indexOf(';') >= 0 ? ';' : ',';
  }

  /** The trimmed cells, without empty ones at the end. */
  private static List<String> cells(String line, char delimiter) {
    if (delimiter == ' ') {
      return List.of(line.split(" {2,}"));
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      List<String> cells = new ArrayList<>();
      parser.forEach(row -> row.forEach(cell -> cells.add(cell.replace('\u00A0', ' ').strip())));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "cannot read " + Text.quote(line) + ": a quote is not closed, or text follows it");
    }
  }
}
