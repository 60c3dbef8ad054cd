package trifree.compare.internal.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trifree.compare.internal.io.AtomicFile;
import trifree.core.BadInputException;
import trifree.core.Statistics;
import trifree.core.internal.Text;

/** What all commands have: help, a console, and the refusal of options that do not go together. */
@Command(
    sortOptions = false,
    separator = " ",
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  abstract void run(Console console, Cluster cluster);

  final void execute(Console console, Cluster cluster) {
    refuse("--clique-free", "--family");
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

  /** The seed that was given, or else a fresh one, which is printed. */
  static long seedOr(@Nullable Long seed, Console console) {
    if (seed != null) {
      return seed;
    }
    long fresh = new SplittableRandom().nextInt(1_000_000_000);
    console.note("seed " + fresh + " (repeat with --seed " + fresh + ")");
    return fresh;
  }

  static void printStatistics(Statistics statistics, Console console) {
    statistics
        .toMap()
        .forEach((name, value) -> console.note("  " + name + ": " + Text.grouped(value)));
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
