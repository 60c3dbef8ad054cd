package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Reporter;
import trifree.core.BadInputException;
import trifree.core.Labeling;

/** What all commands have: help, a reporter, and the refusal of options that do not go together. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  /** The commands whose exit code is a verdict, which a closed pipe must not cut short. */
  private static final Set<String> CHECKS =
      Set.of("audit", "bench", "census", "check-proof", "compare", "verify");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  @CommandLine.Spec @Nullable CommandSpec spec;

  private @Nullable Reporter reporter;

  abstract void run(Console console, Cluster cluster);

  public final void execute(Console console, Cluster cluster) {
    CommandSpec command = requireNonNull(spec);
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof BudgetOptions limits) {
        limits.endWith(console.deadline());
      }
    }
    // An option whose value is one Path names something to write.
    console.outliveReader(
        CHECKS.contains(command.name().replace("trifree ", "")) || given("--cross-check"),
        command.options().stream().anyMatch(option -> option.getValue() instanceof Path));
    reporter().begin(console);
    cluster.validate();
    refuse("--unlabeled", "--reduced");
    run(console, cluster);
  }

  /** Ends the reports. It follows every run, even one that was refused. */
  public final void conclude(int exitCode, List<String> failures) {
    if (!help) {
      reporter().end(exitCode, failures);
    }
  }

  /** Where the results go. */
  final Reporter reporter() {
    if (reporter == null) {
      reporter = new Reporter(requireNonNull(spec));
    }
    return reporter;
  }

  final boolean given(String option) {
    return requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
  }

  /** How many graphs of each class the command is asked for. It only declares the options. */
  final Labeling labeling() {
    return isSet("--unlabeled")
        ? Labeling.UNLABELED
        : isSet("--reduced") ? Labeling.REDUCED : Labeling.LABELED;
  }

  private boolean isSet(String flag) {
    return requireNonNull(spec).commandLine().getParseResult().matchedOptionValue(flag, false);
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
}
