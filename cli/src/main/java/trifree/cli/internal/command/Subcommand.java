package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.JunitFile;
import trifree.cli.internal.report.JunitReport;
import trifree.core.BadInputException;
import trifree.core.internal.files.AtomicFile;

/**
 * What all commands have: help, a console, the JUnit report, and the refusal of options that do not
 * go together.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec @Nullable CommandSpec spec;

  private @Nullable JunitFile junitFile;

  abstract void run(Console console, Cluster cluster);

  public final void execute(Console console, Cluster cluster) {

    junitFile().ifPresent(JunitFile::begin);
    cluster.validate();
    refuse("--unlabeled", "--reduced");
    run(console, cluster);
  }

  /**
   * Writes the JUnit report, if one was asked for. It follows every run, even one that was refused.
   */
  public final void conclude(int exitCode, List<String> failures) {
    if (!help) {
      junitFile().ifPresent(file -> file.end(exitCode, failures));
    }
  }

  /** Where the cases of {@code --junit} go. Without that option they are dropped. */
  final JunitReport junit() {
    return junitFile().map(JunitFile::report).orElseGet(() -> new JunitReport(""));
  }

  private Optional<JunitFile> junitFile() {
    CommandLine.Model.OptionSpec option = requireNonNull(spec).findOption("--junit");
    if (junitFile == null && option != null && option.getValue() instanceof Path path) {
      junitFile = new JunitFile(path, spec.name().replace("trifree ", ""));
    }
    return Optional.ofNullable(junitFile);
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
