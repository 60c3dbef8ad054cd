package trifree.compare.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.Lines;
import trifree.formats.internal.json.Json;

/**
 * A file of stored rows: JSON lines, or CSV under a header. Files may have been joined end to end,
 * so a header may come again, and the two forms may alternate.
 */
public final class RowFile {
  private static final List<String> KEYS =
      Arrays.stream(Field.values()).map(each -> each.key).toList();

  /** Only a header has the name of this field between two separators. */
  private static final Pattern HEADER = Pattern.compile("(?i)([,;\t]) *\"?median_seconds\"? *\\1");

  private final List<StoredRow> rows = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private List<String> header = List.of();
  private CSVFormat format = CSVFormat.DEFAULT;

  private RowFile() {}

  /**
   * Reads all rows, and then says what was passed over.
   *
   * @throws BadInputException at a damaged row, or if there is no row
   */
  public static List<StoredRow> read(InputStream in, Consumer<String> warn) throws IOException {
    RowFile file = new RowFile();
    Lines lines = Lines.open(in);
    for (String line = lines.next(); line != null; line = lines.next()) {
      long number = lines.number();
      try {
        file.take(line, lines);
      } catch (BadInputException e) {
        throw new BadInputException("line " + number + ": " + e.getMessage());
      }
    }
    if (file.rows.isEmpty()) {
      throw new BadInputException("it has no rows of bench --json or bench --csv");
    }
    file.warnings.forEach(warn);
    return file.rows;
  }

  private void take(String line, Lines following) throws IOException {
    if (line.indexOf('\uFFFD') >= 0) {
      throw new BadInputException("it is not Unicode text; save the file as UTF-8");
    }
    if (line.strip().startsWith("{")) {
      takeJson(Json.readFlat(line));
    } else if (!line.matches("[\\s,;]*")) {
      takeCsv(line, following);
    }
  }

  private void takeJson(Map<String, String> cells) {
    if (cells.keySet().equals(Set.of("line", "error"))) {
      warnings.add(
          "line " + cells.get("line") + " of a bench's input was not timed: " + cells.get("error"));
    } else {
      add(cells);
    }
  }

  private void takeCsv(String line, Lines following) throws IOException {
    Matcher separator = HEADER.matcher(line);
    if (separator.find()) {
      format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator.group(1))
              .setIgnoreSurroundingSpaces(true)
              .get();
      header = cells(line).stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
      if (Set.copyOf(header).size() < header.size()) {
        throw new BadInputException("the header names a column twice");
      }
      return;
    }
    if (header.isEmpty()) {
      throw new BadInputException(
          Text.quote(line) + " is no row of bench --json, and no header of bench --csv");
    }
    // A quoted cell, such as a command, may hold line ends.
    StringBuilder record = new StringBuilder(line);
    for (long quotes = quotes(line); quotes % 2 == 1; ) {
      String more = following.next();
      if (more == null) {
        throw new BadInputException("a quote is not closed");
      }
      record.append('\n').append(more);
      quotes += quotes(more);
    }
    List<String> cells = cells(record.toString());
    if (cells.size() != header.size()) {
      throw new BadInputException(
          "it has " + Text.counted(cells.size(), "cell") + " under a header of " + header.size());
    }
    // Version 0 wrote every text as it was.
    boolean escaped = header.contains(Field.FORMAT_VERSION.key);
    Map<String, String> named = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      named.put(header.get(i), escaped ? Csv.text(cells.get(i)) : cells.get(i));
    }
    add(named);
  }

  private static long quotes(String line) {
    return line.chars().filter(c -> c == '"').count();
  }

  private List<String> cells(String record) {
    try (CSVParser parser = CSVParser.parse(record, format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("a quote is not closed, or text follows it");
    }
  }

  private void add(Map<String, String> cells) {
    rows.add(RowParser.parse(cells));
    cells.keySet().stream()
        .filter(key -> !KEYS.contains(key))
        .forEach(
            key ->
                warnings.add("the field " + Text.quote(key) + " is not bench's, and is ignored"));
  }

  /** Some rows under their header. */
  public static String csv(List<StoredRow> rows) {
    StringBuilder text = new StringBuilder(Csv.line(KEYS)).append('\n');
    rows.forEach(row -> text.append(Csv.line(row.fields().toMap().values())).append('\n'));
    return text.toString();
  }
}
