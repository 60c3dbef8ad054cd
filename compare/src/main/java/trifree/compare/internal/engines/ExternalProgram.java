package trifree.compare.internal.engines;

import java.io.Serializable;
import trifree.compare.check.Prints;
import trifree.core.GraphEncoding;
import trifree.core.internal.process.ShellCommand;
import trifree.formats.internal.json.Json;

/** Another program as the user described it, in a form that can be sent to another machine. */
public record ExternalProgram(String name, String command, Prints prints) implements Serializable {
  /** The name of a program that was given none, by its place among the programs, from 0. */
  public static String defaultName(int place) {
    return place == 0 ? "external" : "external" + (place + 1);
  }

  /** The program as an engine. */
  public ExternalEngine engine() {
    return new ExternalEngine(this, GraphEncoding.AUTO);
  }

  /**
   * The options that ask for it on the command line, each after a space.
   *
   * @param withPrints whether to say what it prints
   */
  public String options(int place, boolean withPrints) {
    return (withPrints ? " --prints " + Json.name(prints) : "")
        + (name.equals(defaultName(place)) ? "" : " --name " + ShellCommand.quoted(name))
        + " --external "
        + ShellCommand.quoted(command);
  }
}
