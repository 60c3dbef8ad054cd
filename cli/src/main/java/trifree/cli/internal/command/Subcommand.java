package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.core.BadInputException;
import trifree.core.internal.files.AtomicFile;

/** What all commands have: help, a console, and the refusal of options that do not go together. */
@Command(
    sortOptions = false,
    separator = " ",
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  abstract void run(Console console, Cluster cluster);

  public final void execute(Console console, Cluster cluster) {

    refuse("--unlabeled", "--reduced");
    run(console, cluster);
  }

  final boolean given(String option) {
    return requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
  }

  /** Refuses an option together with any of some others. */
  final void refuse(String option, String... others) {
    if (given(option)) {
      refuseWith(option, others);
    }
  }

  /** Refuses some options, because of something that is the case. */
  final void refuseWith(String what, String... options) {
    for (String option : options) {
      if (given(option)) {
        throw new BadInputException(option + " does not go with " + what);
      }
    }
  }

  /** Refuses an option that is given without the one it belongs to. */
  final void needs(String option, String other) {
    if (given(option) && !given(other)) {
      throw new BadInputException(option + " needs " + other);
    }
  }

  /** Starts an output file, if one was asked for. */
  static @Nullable AtomicFile open(@Nullable Path path) {
    return path == null ? null : AtomicFile.create(path);
  }

  /** Fills an output file and puts it in its place, if one was asked for. */
  static void commit(@Nullable AtomicFile file, Supplier<Object> content) {
    if (file != null) {
      file.write(content.get().toString());
      file.commit();
    }
  }
}
