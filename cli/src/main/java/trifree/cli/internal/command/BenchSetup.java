package trifree.cli.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.cli.internal.input.BudgetOptions;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;

/** How a bench was run, and so what its figures include. */
record BenchSetup(
    int threads, Duration timeout, boolean unlabeled, boolean programs, boolean solvers) {
  /** The time limit of a run in seconds, if there is one. */
  Optional<Double> limit() {
    return timeout.equals(BudgetOptions.NO_LIMIT)
        ? Optional.empty()
        : Optional.of(timeout.toNanos() / 1e9);
  }

  /** The method in sentences, given the usual cost of starting a shell. */
  List<String> describe(double launchSeconds) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Each time is the median of its runs, by the wall clock. The interval holds the true median"
            + " with 95% confidence.");
    lines.add(
        "A built-in engine had "
            + Text.counted(threads, "thread")
            + (threads > 1 ? ", of which reference and all deciding use one" : "")
            + ". Its time includes building its model and its graphs, but not starting Java or"
            + " printing.");
    if (unlabeled) {
      lines.add("For reference, choco and sat4j it also includes dropping isomorphic graphs.");
    }
    if (programs) {
      lines.add("A program's time includes its own start and printing to a pipe.");
    }
    if (solvers) {
      lines.add(
          "A solver's time includes its own start and reading the model, but not writing the"
              + " model.");
    }
    if (programs || solvers) {
      lines.add("The start of a shell, about " + Figures.time(launchSeconds) + ", is taken off.");
    }
    lines.add(
        "PAR-2 is the mean time over the inputs"
            + limit()
                .map(
                    seconds ->
                        ", where one that is not solved counts as twice the limit of "
                            + Figures.time(seconds))
                .orElse("; with no --timeout, only an engine that solves all has one")
            + ".");
    return lines;
  }
}
