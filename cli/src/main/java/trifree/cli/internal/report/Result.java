package trifree.cli.internal.report;

import java.util.List;
import trifree.formats.internal.json.Json;

/**
 * What a command found on one input. A {@link Reporter} writes it in the forms that were asked for.
 *
 * @param text for a person, in one line or several
 * @param fields for a program, as a line of JSON or a row of CSV
 * @param cases for a CI server
 */
public record Result(Verdict verdict, String text, Json fields, List<Case> cases) {
  /** A JUnit case, with the lines that explain it unless it passed. */
  public record Case(String name, double seconds, Verdict verdict, List<String> messages) {}

  /** A result with no cases. */
  public Result(Verdict verdict, String text, Json fields) {
    this(verdict, text, fields, List.of());
  }

  /** The same result as one case. */
  public Result asCase(String name, double seconds, List<String> messages) {
    return new Result(verdict, text, fields, List.of(new Case(name, seconds, verdict, messages)));
  }
}
