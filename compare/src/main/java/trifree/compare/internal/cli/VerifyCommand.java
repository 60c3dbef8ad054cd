package trifree.compare.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.compare.check.Verification;
import trifree.compare.check.Verifier;
import trifree.compare.internal.io.AtomicFile;
import trifree.compare.internal.io.Json;
import trifree.compare.internal.report.JunitReport;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.Text;

@Command(
    name = "verify",
    description =
        "Check that another program's graph6 or sparse6 is correct, free of repeats and complete.",
    footer = "  trifree list 3^8 | trifree verify 3^8")
final class VerifyCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "SEQ",
      description = "The degree sequence, as one argument.")
  String sequence = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The graphs, gzipped or not (default: standard input).")
  String file = "-";

  @Mixin KindOptions kind = new KindOptions();
  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(names = "--ordered", description = "Demand the paper's lexicographic order.")
  boolean ordered;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
  @Nullable Path junit;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  void run(Console console, Cluster cluster) {
    Query query = labeling.applyTo(kind.query()).withDegrees(DegreeSequence.parse(sequence));
    Budget budget = limits.start();
    long start = System.nanoTime();
    try (AtomicFile report = open(junit)) {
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
      console.println(json ? fields(query, found) : text(query, found));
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
