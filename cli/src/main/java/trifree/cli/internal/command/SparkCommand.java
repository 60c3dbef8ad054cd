package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.output.Console;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** The options of the optional Spark module, which the launcher starts in place of this command. */
@Command(
    name = "spark",
    modelTransformer = SparkCommand.PassOptionsOn.class,
    description =
        "Run census, count, list or compare --order on Apache Spark, with the same results.",
    footer = "  trifree spark census 13")
public final class SparkCommand extends Subcommand {
  /** Leaves options that are not Spark's to the command that it runs. */
  static final class PassOptionsOn implements CommandLine.IModelTransformer {
    @Override
    public CommandLine.Model.CommandSpec transform(CommandLine.Model.CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      return command;
    }
  }

  @Parameters(
      paramLabel = "COMMAND",
      description = "census, count, list or compare, with its arguments.")
  List<String> command = new ArrayList<>();

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: local[*]).")
  @Nullable String master;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "For list: a new folder for the part files, which join in order.")
  @Nullable String output;

  @Option(
      names = "--slices",
      paramLabel = "M",
      description = "For list: the number of part files (default: four for each core).")
  @Nullable Integer slices;

  /** Refuses a command that Spark does not run. */
  public void requireKnownCommand() {
    String name = command.isEmpty() ? "" : command.get(0);
    if (!List.of("census", "count", "list", "compare").contains(name)) {
      throw new BadInputException(
          "spark runs census, count, list or compare, not " + Text.quote(name));
    }
  }

  /** Refuses options that do not fit the command. */
  public void validate() {
    String name = command.get(0);
    if (!name.equals("list")) {
      refuseWith("spark " + name, "--output", "--slices");
    }
    if (master != null && command.stream().anyMatch(word -> word.startsWith("--threads"))) {
      throw new BadInputException("--threads does not go with --master");
    }
    if (slices != null && (slices < 1 || slices > 100_000)) {
      throw new BadInputException("--slices takes 1 to 100,000, not " + slices);
    }
  }

  /** The command to run, with its arguments. */
  public String[] command() {
    return Stream.concat(command.stream(), help ? Stream.of("--help") : Stream.empty())
        .toArray(String[]::new);
  }

  /** The bytes that the command's {@code --memory} asks for. They are meant for an executor. */
  public @Nullable Long memory() {
    BudgetOptions limits = new BudgetOptions();
    new CommandLine(limits)
        .setExpandAtFiles(false)
        .setUnmatchedArgumentsAllowed(true)
        .parseArgs(command());
    return limits.askedMemory();
  }

  /** The master, if one was given. */
  public Optional<String> master() {
    return Optional.ofNullable(master);
  }

  /** The folder for part files, if one was given. */
  public Optional<String> output() {
    return Optional.ofNullable(output);
  }

  /** The number of part files, if one was given. */
  public Optional<Integer> slices() {
    return Optional.ofNullable(slices);
  }

  @Override
  void run(Console console, Cluster cluster) {
    throw new BadInputException(
        "this build has no Spark; run './trifree spark' in a source checkout, or use spark-submit");
  }
}
