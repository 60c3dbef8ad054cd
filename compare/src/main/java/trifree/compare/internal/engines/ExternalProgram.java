package trifree.compare.internal.engines;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.CannotRun;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * Another program as the user described it, in a form that can be sent to another machine.
 *
 * @param resident whether it is started once and reads its inputs, and not started for each
 */
public record ExternalProgram(String name, String command, Prints prints, boolean resident)
    implements Serializable {
  /** The name of a program that was given none, by its place among the programs, from 0. */
  public static String defaultName(int place) {
    return place == 0 ? "external" : "external" + (place + 1);
  }

  /** The program as an engine. */
  public TestedEngine engine() {
    return engine(GraphEncoding.AUTO);
  }

  /** The program as an engine, whose graphs are written in the given way. */
  public TestedEngine engine(GraphEncoding encoding) {
    return resident ? new ResidentEngine(this, encoding) : new ExternalEngine(this, encoding);
  }

  Optional<String> refusal(Query query) {
    return prints == Prints.COUNT && query.labeling() == Labeling.REDUCED
        ? Optional.of("--prints count does not go with --reduced, which leaves the number open")
        : Optional.empty();
  }

  /** A query as a program gets it: the degrees, the fixed edges and the forbidden edges. */
  static List<String> spelled(Query query) {
    StringBuilder degrees = new StringBuilder();
    for (int v = 0; v < query.order(); v++) {
      degrees
          .append(v == 0 ? "" : v == query.degrees().leftSide() ? " / " : ",")
          .append(query.degrees().degree(v));
    }
    return List.of(
        degrees.toString(), Text.pairs(query.requiredEdges()), Text.pairs(query.forbiddenEdges()));
  }

  CannotRun notStarted(String cause) {
    return new CannotRun("cannot start the command " + Text.quote(command) + ": " + cause);
  }

  static ProgramFailure crash(int exit, String lastError) {
    return new ProgramFailure(ProgramFailure.Cause.CRASH, "exit code " + exit + lastError);
  }

  /**
   * The options that ask for it on the command line, each after a space.
   *
   * @param withPrints whether to say what it prints
   */
  public String options(int place, boolean withPrints) {
    return (withPrints ? " --prints " + Json.name(prints) : "")
        + (resident ? " --resident" : "")
        + (name.equals(defaultName(place)) ? "" : " --name " + ShellCommand.quoted(name))
        + " --external "
        + ShellCommand.quoted(command);
  }
}
