package trifree.compare.internal.engines;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.process.ChildProcess;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/**
 * A user's shell command, in which {@code {}}, {@code {with}} and {@code {without}} stand for the
 * degrees and the fixed pairs. They are passed as the shell's parameters, never as its text.
 */
public final class ExternalCommand {
  private static final List<String> PLACEHOLDERS = List.of("{}", "{with}", "{without}");

  private final String script;
  private final Set<String> used = new HashSet<>();
  private @Nullable Boolean lacksProgram;

  ExternalCommand(String command) {
    script = withParameters(command, PLACEHOLDERS, used);
    if (!command.contains("{}")) {
      throw new BadInputException(
          "the external command " + Text.quote(command) + " has no {} to stand for the sequence");
    }
  }

  /** A text as one word for a shell. */
  public static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  /** Whether the first word is a plain name that the shell does not know. It is asked once. */
  synchronized boolean lacksProgram() {
    if (lacksProgram == null) {
      String word = script.strip().split("\\s", 2)[0];
      try (ChildProcess shell =
          new ChildProcess(List.of("sh", "-c", "command -v \"$0\"", word), Deadline.never())) {
        lacksProgram =
            word.matches("[\\w./+-]+") && shell.awaitExit(Deadline.never()).orElse(0) != 0;
      } catch (IOException noShell) {
        lacksProgram = true;
      }
    }
    return lacksProgram;
  }

  /**
   * Replaces each placeholder by its parameter, from $1, quoted to suit the place where it stands.
   */
  public static String withParameters(String command, List<String> placeholders) {
    return withParameters(command, placeholders, new HashSet<>());
  }

  private static String withParameters(
      String command, List<String> placeholders, Set<String> used) {
    StringBuilder text = new StringBuilder();
    char quote = ' ';
    int at = 0;
    while (at < command.length()) {
      char c = command.charAt(at);
      int number = parameterAt(command, at, placeholders);
      int length = c == '\\' && quote != '\'' && at + 1 < command.length() ? 2 : 1;
      if (number == 0) {
        text.append(command, at, at + length);
      } else {
        String value = "${" + number + "}";
        text.append(
            quote == '\'' ? "'\"" + value + "\"'" : quote == '"' ? value : '"' + value + '"');
        used.add(placeholders.get(number - 1));
        length = placeholders.get(number - 1).length();
      }
      quote = c == quote ? ' ' : quote == ' ' && (c == '\'' || c == '"') ? c : quote;
      at += length;
    }
    return text.toString();
  }

  /**
   * The number of the placeholder at a place, or 0. {@code ${with}} is the shell's own variable.
   */
  private static int parameterAt(String command, int at, List<String> placeholders) {
    for (int i = 0; i < placeholders.size(); i++) {
      if (command.startsWith(placeholders.get(i), at)
          && (placeholders.get(i).equals("{}") || !command.startsWith("$", at - 1))) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Why the command cannot be told all of a query, if it cannot. */
  Optional<String> refusal(Query query) {
    List<String> lacking = new ArrayList<>();
    if (query.requiredEdges().length > 0 && !used.contains("{with}")) {
      lacking.add("{with}");
    }
    if (query.forbiddenEdges().length > 0 && !used.contains("{without}")) {
      lacking.add("{without}");
    }
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the external command has no "
                + String.join(" and no ", lacking)
                + " to stand for the fixed and forbidden edges");
  }

  /** The program and its arguments. */
  List<String> arguments(String name, Query query) {
    return List.of(
        "sh",
        "-c",
        script,
        name,
        degrees(query),
        Text.pairs(query.requiredEdges()),
        Text.pairs(query.forbiddenEdges()));
  }

  private static String degrees(Query query) {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < query.order(); v++) {
      text.append(v == 0 ? "" : v == query.degrees().leftSide() ? " / " : ",")
          .append(query.degrees().degree(v));
    }
    return text.toString();
  }
}
