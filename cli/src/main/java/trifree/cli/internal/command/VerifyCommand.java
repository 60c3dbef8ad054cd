package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.JunitReport;
import trifree.compare.check.Verification;
import trifree.compare.check.Verifier;
import trifree.compare.internal.json.Json;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.text.Text;

@Command(
    name = "verify",
    customSynopsis = "trifree verify [OPTIONS] SEQ [FILE]",
    description = {
      "Check that another program's graphs are correct, free of repeats and complete.",
      "FILE holds the graphs, gzipped or not (default: standard input)."
    },
    footer = "  trifree list 3^8 | trifree verify 3^8")
final class VerifyCommand extends QueryCommand {

  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(names = "--ordered", description = "Demand the paper's lexicographic order.")
  boolean ordered;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.JunitFile junit = new CommonOptions.JunitFile();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  Labeling labeling() {
    return labeling.get();
  }

  @Override
  void run(Console console, Cluster cluster) {
    String file = inputs.takeFileArgument().orElse("-");
    Query query = onlyQuery(console);
    Budget budget = limits.start();
    long start = System.nanoTime();
    try (AtomicFile report = open(junit.path)) {
      Verification found =
          console.read(
              file,
              in -> {
                try {
                  return Verifier.verify(query, in, ordered, budget);
                } catch (UncheckedIOException e) {
                  throw requireNonNull(e.getCause());
                }
              });
      boolean complete = found.status() == Verification.Status.COMPLETE;
      boolean unfinished = found.status() == Verification.Status.TIMEOUT;
      console.raise(
          complete
              ? Console.Exit.ANSWERED
              : unfinished ? Console.Exit.UNFINISHED : Console.Exit.CHECK_FAILED);
      commit(
          report,
          () ->
              new JunitReport("verify")
                  .add(
                      query.toString(),
                      (System.nanoTime() - start) / 1e9,
                      complete
                          ? JunitReport.Result.PASSED
                          : unfinished ? JunitReport.Result.ERROR : JunitReport.Result.FAILURE,
                      found.problems()));
      console.println(json.wanted ? fields(query, found) : text(query, found));
    }
  }

  private static Json fields(Query query, Verification found) {
    return new Json()
        .put("sequence", query.degrees())
        .put("status", found.status())
        .put("graphs", Long.toString(found.graphs()))
        .put("expected", found.expected().orElse(null))
        .put("faults", Long.toString(found.faults()))
        .put("problems", found.problems());
  }

  private static String text(Query query, Verification found) {
    StringBuilder text =
        new StringBuilder(
            query
                + ": "
                + Json.name(found.status())
                + ": "
                + Text.counted(found.graphs(), "graph")
                + " read");
    found
        .expected()
        .ifPresent(
            count ->
                text.append(", ")
                    .append(query.labeling() == Labeling.REDUCED ? "at least " : "")
                    .append(Text.grouped(count))
                    .append(" expected"));
    text.append(found.faults() == 0 ? "" : ", " + Text.counted(found.faults(), "fault"));
    found.problems().forEach(problem -> text.append("\n  ").append(problem));
    return text.toString();
  }
}
