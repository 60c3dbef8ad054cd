package trifree.cli.internal.report;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trifree.core.internal.text.Markup;
import trifree.formats.internal.json.Json;

/** The JUnit XML that CI servers show. A wrong answer is a failure; unfinished work is an error. */
public final class JunitReport {
  /** How a case ended. */
  public enum Result {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private final String suite;
  private final StringBuilder cases = new StringBuilder();
  private final Map<Result, Integer> counts = new EnumMap<>(Result.class);
  private final Map<String, Integer> names = new HashMap<>();
  private double total;

  /** Starts the report of a command. */
  public JunitReport(String command) {
    suite = "trifree." + command;
  }

  /** Adds a case, with the lines that explain it unless it passed. */
  public JunitReport add(String name, double seconds, Result result, List<String> messages) {
    return add(
        name, seconds, result, result == Result.FAILURE ? "check-failed" : "unfinished", messages);
  }

  /** The same with the type of a failure or an error. A name that was used before gets a number. */
  JunitReport add(String name, double seconds, Result result, String type, List<String> messages) {
    counts.merge(result, 1, Integer::sum);
    total += seconds;
    int uses = names.merge(name, 1, Integer::sum);
    cases.append(
        Markup.fill(
            "  <testcase classname=\"{}\" name=\"{}\" time=\"{}\">",
            suite,
            uses == 1 ? name : name + " #" + uses,
            time(seconds)));
    String first = messages.isEmpty() ? type : messages.get(0);
    if (result == Result.SKIPPED) {
      cases.append(
          Markup.fill(
              "    <skipped message=\"{}\">{}</skipped>", first, String.join("\n", messages)));
    } else if (result != Result.PASSED) {
      cases.append(
          Markup.fill(
              "    <{} message=\"{}\" type=\"{}\">{}</{}>",
              Json.name(result),
              first,
              type,
              String.join("\n", messages),
              Json.name(result)));
    }
    cases.append("  </testcase>\n");
    return this;
  }

  /** Whether a CI server would show it as passed. */
  boolean isGreen() {
    return !counts.containsKey(Result.FAILURE) && !counts.containsKey(Result.ERROR);
  }

  private static String time(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1000), 3).toPlainString();
  }

  @Override
  public String toString() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + Markup.fill(
            "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\""
                + " time=\"{}\">",
            suite,
            counts.values().stream().mapToInt(Integer::intValue).sum(),
            counts.getOrDefault(Result.FAILURE, 0),
            counts.getOrDefault(Result.ERROR, 0),
            counts.getOrDefault(Result.SKIPPED, 0),
            time(total))
        + cases
        + "</testsuite>\n";
  }
}
