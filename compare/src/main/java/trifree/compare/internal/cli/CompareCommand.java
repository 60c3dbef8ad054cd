package trifree.compare.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.compare.check.Comparison;
import trifree.compare.check.CrossCheck;
import trifree.compare.internal.CompareJob;
import trifree.compare.internal.ComparisonJson;
import trifree.compare.internal.Kind;
import trifree.compare.internal.io.AtomicFile;
import trifree.compare.internal.io.Checkpoint;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Query;

@Command(
    name = "compare",
    description =
        "Check that the generator, Choco and Sat4j find the same graphs, and time them. The default"
            + " --timeout is 60s.",
    footer = "  trifree compare 4,3^6 3^8")
final class CompareCommand extends Subcommand {
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "Every zero-free graphical sequence of length N, at most 13.")
  @Nullable Integer order;

  @Option(
      names = "--random",
      paramLabel = "K",
      description = "K generated inputs. The first disagreement is shrunk, and ends the run.")
  @Nullable String random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of --random. One that is not given is printed.")
  @Nullable Long seed;

  @Mixin KindOptions kind = new KindOptions();
  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(
      names = {"--engines", "--engine"},
      paramLabel = "A,B",
      description =
          "From search, reference, counter, choco and sat4j (default: all but reference).")
  String engines = "search,choco,sat4j,counter";

  @Option(
      names = "--external",
      paramLabel = "COMMAND",
      description =
          "A program that prints graph6, as one more engine. {} stands for the degrees, such as"
              + " 3,3,2,2,2.")
  ArrayList<String> externals = new ArrayList<>();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "With --order: record the progress here, and go on from what is there.")
  @Nullable Path checkpoint;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write a JUnit XML report, with one case for each sequence.")
  @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with the verdict, charts and drawings.")
  @Nullable Path html;

  @Option(names = "--stats", description = "Show each engine's nodes, and what each rule pruned.")
  boolean stats;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--order", "--random");
    needs("--seed", "--random");
    needs("--checkpoint", "--order");
    if (cluster.isPresent()) {
      refuseWith("spark", "--stats");
      if (order == null) {
        throw new BadInputException("spark compare needs --order");
      }
    }
    Query wanted = labeling.applyTo(kind.query());
    Budget budget = limits.untimed();
    CompareJob job =
        new CompareJob(
            order == null ? 0 : order,
            Kind.of(wanted),
            new ArrayList<>(List.of(engines.replace(" ", "").split(","))),
            externals,
            limits.timeoutOr(Duration.ofSeconds(60)));
    CrossCheck check = job.crossCheck(budget);
    int width =
        order != null
            ? 2 * order
            : inputs.isEmpty() || inputs.file != null
                ? 18
                : inputs.typed().stream().mapToInt(String::length).max().orElse(0);
    // A resumed run must print what an unbroken one would, and times never repeat.
    ComparisonReport report =
        new ComparisonReport(
            console,
            job,
            json,
            checkpoint == null,
            Math.max(8, Math.min(40, width)),
            html != null || junit != null);
    try (AtomicFile xml = open(junit);
        AtomicFile page = open(html)) {
      if (order != null) {
        compareAll(job, cluster, budget, report);
      } else if (random != null) {
        inputs.requireNoneWith("--random");
        compareRandom(
            CrossCheck.randomQueries(
                    wanted, Values.amount("--random", random), seedOr(seed, console))
                .iterator(),
            check,
            report);
      } else {
        inputs.forEach(console, degrees -> report.add(check.compare(wanted.withDegrees(degrees))));
      }
      if (report.finish()) {
        commit(xml, report::junit);
        commit(page, report::page);
      }
    }
    if (stats) {
      printStatistics(budget.statistics(), console);
    }
  }

  private void compareAll(CompareJob job, Cluster cluster, Budget budget, ComparisonReport report) {
    inputs.requireNoneWith("--order");
    if (job.order() < 1 || job.order() > CompareJob.MAX_ORDER) {
      throw new BadInputException(
          "compare --order takes 1 to the limit of "
              + CompareJob.MAX_ORDER
              + ", not "
              + job.order());
    }
    Checkpoint.Header header =
        new Checkpoint.Header(
            "compare --order " + job.order() + job.options(), 1, 1, 0, job.blocks());
    Checkpoint.run(
        checkpoint,
        header,
        job,
        cluster.backend(),
        budget,
        (block, line, resumed) -> report.add(ComparisonJson.read(line, job.kind())));
  }

  private static void compareRandom(
      Iterator<Query> queries, CrossCheck check, ComparisonReport report) {
    while (queries.hasNext()) {
      Comparison comparison = check.compare(queries.next());
      if (comparison.status() == Comparison.Status.DISAGREE) {
        report.addShrunk(comparison, check.shrink(comparison));
        return;
      }
      report.add(comparison);
    }
  }
}
