package trifree.spark;

import picocli.CommandLine;
import trifree.cli.internal.command.SparkCommand;
import trifree.cli.internal.launch.Main;
import trifree.cli.internal.output.Console;
import trifree.core.BadInputException;

/** The entry point for {@code trifree spark} and {@code spark-submit}. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs one command. Success returns, since YARN in cluster mode takes any exit for a failure. */
  public static void main(String[] args) {
    int exit = run(Console.system(), args);
    if (exit != 0) {
      System.exit(exit);
    }
  }

  static int run(Console console, String... args) {
    // Takes Spark's own options out, and leaves the rest to the command.
    SparkCommand options = new SparkCommand();
    try {
      new CommandLine(options).setExpandAtFiles(false).parseArgs(args);
      options.requireKnownCommand();
    } catch (CommandLine.ParameterException | BadInputException e) {
      console.note("trifree: " + e.getMessage());
      return 2;
    }
    try (SparkCluster cluster = new SparkCluster(options)) {
      return Main.run(console, cluster, options.command());
    }
  }
}
