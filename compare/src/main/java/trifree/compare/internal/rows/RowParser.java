package trifree.compare.internal.rows;

import static trifree.core.internal.work.Engines.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow.Status;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * Makes a row of the texts of its fields, and refuses one that {@code bench} cannot have written.
 */
final class RowParser {
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,200}(\\.\\d+)?([eE][-+]?\\d{1,2})?");

  private RowParser() {}

  /** The row of some cells by their names. A field with no value has the empty text. */
  static StoredRow parse(Map<String, String> cells) {
    String version = cells.get(Field.FORMAT_VERSION.key);
    if (version != null && !whole(version).equals(Integer.toString(StoredRow.FORMAT))) {
      throw new BadInputException(
          version.matches("[1-9]\\d*")
              ? "it has format_version " + version + ", so it needs a later release of trifree"
              : "format_version is " + Text.quote(version) + ", not " + StoredRow.FORMAT);
    }
    Field last = version == null ? Field.PAR2_SECONDS : Field.FORMAT_VERSION;
    StoredRow row = new StoredRow();
    for (Field field : Field.values()) {
      String text = cells.get(field.key);
      require(text != null || field.compareTo(last) > 0, "it has no field " + field.key);
      if (text != null && !text.isEmpty()) {
        row.set(field, value(field, text));
      }
      require(!field.required || row.get(field).isPresent(), field.key + " is empty");
    }
    if (version == null && !row.finished()) {
      row.set(Field.TIMEOUT_SECONDS, row.number(Field.PAR2_SECONDS).map(twice -> twice / 2));
    }
    requireConsistent(row);
    return row;
  }

  private static Object value(Field field, String text) {
    return switch (field) {
      case SEQUENCE -> DegreeSequence.parse(text);
      case ANSWER -> whole(text);
      case TASK -> choice(field, text, Task.values());
      case STATUS -> choice(field, text, Status.values());
      case ENGINE_TYPE -> choice(field, text, StoredRow.EngineType.values());
      default -> plain(field.type, text).orElseThrow(() -> refusal(field, text, field.type.words));
    };
  }

  /** A spreadsheet may have saved a decimal comma, an exponent or a flag in capitals. */
  private static Optional<Object> plain(Field.Type type, String text) {
    Optional<String> cell = Optional.of(whole(text));
    return switch (type) {
      case TEXT -> Optional.of(text);
      case DIGITS -> cell.filter(digits -> digits.matches("\\d+")).map(Object.class::cast);
      case WHOLE -> cell.filter(digits -> digits.matches("\\d{1,9}")).map(Integer::valueOf);
      case DECIMAL ->
          cell.map(number -> number.replace(',', '.'))
              .filter(DECIMAL.asMatchPredicate())
              .map(Double::valueOf);
      case FLAG -> cell.filter(word -> word.matches("(?i)true|false")).map(Boolean::valueOf);
    };
  }

  /** Undoes a data frame's turning 93 into 93.0, up to the size at which that loses digits. */
  private static String whole(String text) {
    return text.strip().replaceFirst("^(\\d{1,15})\\.0$", "$1");
  }

  private static Object choice(Field field, String cell, Enum<?>[] choices) {
    String text = cell.strip();
    List<String> names = Arrays.stream(choices).map(Json::name).toList();
    if (!names.contains(text)) {
      throw refusal(field, text, "one of " + String.join(", ", names));
    }
    return choices[names.indexOf(text)];
  }

  private static BadInputException refusal(Field field, String text, String wanted) {
    return new BadInputException(field.key + " is " + Text.quote(text) + ", not " + wanted);
  }

  private static void requireConsistent(StoredRow row) {
    requireOnlyIf(row, Status.FINISHED, Field.ANSWER);
    requireOnlyIf(row, Status.FINISHED, Field.MEDIAN_SECONDS);
    requireOnlyIf(row, Status.TIMEOUT, Field.AT_LEAST_SECONDS);
    requireOnlyIf(row, Status.WRONG, Field.FAULT);
    boolean decides = row.task() == Task.DECIDE;
    if (row.finished() && !row.answer().orElseThrow().matches(decides ? "yes|no" : "\\d+")) {
      throw refusal(Field.ANSWER, row.answer().orElseThrow(), decides ? "yes or no" : "a count");
    }
    double median = row.number(Field.MEDIAN_SECONDS).orElse(Double.NaN);
    double low = row.number(Field.LOW_SECONDS).orElse(Double.NaN);
    double high = row.number(Field.HIGH_SECONDS).orElse(Double.NaN);
    require(median != 0, "median_seconds is 0");
    require(
        (Double.isNaN(low) && Double.isNaN(high)) || (0 < low && low <= median && median <= high),
        "median_seconds is not between low_seconds and high_seconds");
    require(
        row.number(Field.ORDER).stream().allMatch(order -> order == row.sequence().order()),
        "order is not the length of the sequence");
  }

  private static void requireOnlyIf(StoredRow row, Status status, Field field) {
    boolean present = row.get(field).isPresent();
    require(
        present == (row.status() == status),
        "the status is %s, but %s %s"
            .formatted(Json.name(row.status()), field.key, present ? "has a value" : "is empty"));
  }
}
