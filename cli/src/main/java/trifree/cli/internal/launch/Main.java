package trifree.cli.internal.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.command.Commands;
import trifree.cli.internal.command.Subcommand;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.worker.Worker;
import trifree.compare.internal.rows.Machine;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;

/** Starts the command line, and turns whatever goes wrong into one line and an exit code. */
@Command(
    name = "trifree",
    description = "Triangle-free graphs with a given degree sequence.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "  trifree compare 4,3^6 3^8",
      "Exit codes: 0 answered, 1 a check failed, 2 bad input, 3 not finished,",
      "4 input or output failed. 'trifree help COMMAND' describes a command."
    })
public final class Main {

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the versions of trifree and its solvers.")
  boolean version;

  private Main() {}

  /** Runs one command and exits, or serves the Python package. */
  public static void main(String[] args) throws IOException {
    QuickStart.begin();
    if (args.length == 1 && args[0].equals(Worker.ARGUMENT)) {
      Worker.serve(forWorker());
      System.exit(0);
    }
    System.exit(run(Console.system(), Cluster.NONE, args));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Console console, Cluster cluster, String... typed) {
    String[] args = withHelpAsOption(typed);
    // Reading the annotations of one command, and not of all, is a third of the start-up.
    Subcommand command =
        args.length > 0 && Commands.NAMES.contains(args[0]) ? Commands.create(args[0]) : null;
    boolean heard = guarded(console, () -> dispatch(command, console, cluster, args));
    if (command != null) {
      List<String> failures = new ArrayList<>(console.failures());
      if (!heard) {
        failures.add("standard output was closed before the run ended");
      }
      guarded(console, () -> command.conclude(console.exitCode(), failures));
    }
    return console.exitCode();
  }

  /** The training calls this too, since the class archive holds only the lambdas that it met. */
  static BiConsumer<Console, String[]> forWorker() {
    return (console, args) -> run(console, Cluster.NONE, args);
  }

  /** Reads {@code help} as {@code --help}, and {@code help decide} as {@code decide --help}. */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    String topic = args.length == 1 || args[1].equals("help") ? "--help" : args[1];
    return Commands.NAMES.contains(topic) ? new String[] {topic, "--help"} : new String[] {topic};
  }

  /** Does a step and reports its failure. Returns false if the reader of the output has gone. */
  private static boolean guarded(Console console, Runnable step) {
    try {
      try {
        step.run();
      } finally {
        console.flush();
      }
    } catch (Console.PipeClosed e) {
      return false;
    } catch (CommandLine.ParameterException e) {
      console.fail(Console.Exit.BAD_INPUT, usageError(e));
    } catch (BadInputException | InvalidPathException e) {
      console.fail(Console.Exit.BAD_INPUT, e.getMessage());
    } catch (OutOfTime | OutOfMemoryError e) {
      console.fail(
          Console.Exit.UNFINISHED, e instanceof OutOfTime ? e.getMessage() : "out of memory");
    } catch (UncheckedIOException e) {
      console.fail(
          Console.Exit.BROKEN,
          String.valueOf(e.getMessage()).replace("java.io.IOException", "input or output failed"));
    } catch (RuntimeException | Error e) {
      console.fail(Console.Exit.BROKEN, "internal error: " + e);
    }
    return true;
  }

  private static void dispatch(
      @Nullable Subcommand command, Console console, Cluster cluster, String... args) {
    CommandLine line =
        command != null
            ? configured(new CommandLine(command)).setCommandName("trifree " + args[0])
            : commandLine();
    // Parsing goes on after an error, so that a later --junit still learns of it.
    line.getCommandSpec().parser().collectErrors(true);
    List<Exception> errors =
        line.parseArgs(command != null ? Arrays.copyOfRange(args, 1, args.length) : args).errors();
    if (!errors.isEmpty()) {
      throw Threads.rethrow(errors.get(0));
    }
    if (line.isUsageHelpRequested()) {
      console.println(HelpPage.of(line));
    } else if (line.isVersionHelpRequested()) {
      console.println(String.join("\n", Machine.versions()));
    } else if (command != null) {
      command.execute(console, cluster);
    } else {
      console.note(HelpPage.of(line));
      console.raise(Console.Exit.BAD_INPUT);
    }
  }

  /** The whole tree of commands, for the help, the man pages and the completion. */
  public static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Main());
    Commands.NAMES.forEach(name -> line.addSubcommand(name, Commands.create(name)));
    return configured(line);
  }

  private static CommandLine configured(CommandLine line) {
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setUsageHelpLongOptionsMaxWidth(22);
  }

  private static String usageError(CommandLine.ParameterException error) {
    String name = error.getCommandLine().getCommandName();
    String cause = String.valueOf(error.getMessage());
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.matches("-\\d.*")) {
        return "cannot read " + Text.quote(word) + ": its first number is negative";
      }
      cause =
          name.equals("trifree") && !word.startsWith("-")
              ? "there is no command " + Text.quote(word)
              : name.replace("trifree ", "") + " does not take " + Text.shorten(word);
    }
    return cause + "; see '" + name + " --help'";
  }
}
