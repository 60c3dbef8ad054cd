package trifree.compare.internal.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Query;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;

/**
 * A user's shell command, in which {@code {}}, {@code {with}} and {@code {without}} stand for the
 * degrees and the fixed pairs. They are passed as the shell's parameters, never as its text.
 */
public final class ExternalCommand {
  private static final List<String> PLACEHOLDERS = List.of("{}", "{with}", "{without}");

  private final ShellCommand shell;

  ExternalCommand(String command) {
    shell = new ShellCommand(command, PLACEHOLDERS);
    if (!command.contains("{}")) {
      throw new BadInputException(
          "the external command " + Text.quote(command) + " has no {} to stand for the sequence");
    }
  }

  boolean lacksProgram() {
    return shell.lacksProgram();
  }

  /** Why the command cannot be told all of a query, if it cannot. */
  Optional<String> refusal(Query query) {
    List<String> lacking = new ArrayList<>();
    if (query.requiredEdges().length > 0 && !shell.uses("{with}")) {
      lacking.add("{with}");
    }
    if (query.forbiddenEdges().length > 0 && !shell.uses("{without}")) {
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
    return shell.arguments(
        name,
        List.of(
            degrees(query), Text.pairs(query.requiredEdges()), Text.pairs(query.forbiddenEdges())));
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
