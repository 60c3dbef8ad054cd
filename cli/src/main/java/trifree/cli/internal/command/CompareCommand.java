package trifree.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.input.OrderRange;
import trifree.cli.internal.input.ProgramOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.compare.check.Comparison;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.Narrowing;
import trifree.compare.internal.crosscheck.EngineComparer;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.store.Checkpoint;
import trifree.compare.internal.sweep.CompareJob;
import trifree.compare.internal.sweep.ComparisonJson;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.work.Engines;

@Command(
    name = "compare",
    description =
        "Check that the generator, Choco and Sat4j find the same graphs, and time them. The default"
            + " --timeout is 60s.",
    footer = "  trifree compare 4,3^6 3^8")
final class CompareCommand extends QueryCommand {

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Option(
      names = "--random",
      paramLabel = "K",
      description = "K generated inputs. The first disagreement is shrunk, and ends the run.")
  @Nullable String random;

  @Option(
      names = "--spot",
      paramLabel = "K",
      description =
          "K spot checks of each sequence, which may be far too large to list. --timeout is then"
              + " for all of them (default: 3s each, and at least 60s).")
  @Nullable Integer spot;

  @Option(
      names = "--draw",
      paramLabel = "A,B",
      split = ",",
      description = "What --random draws beside the degrees: sides, with-edges, without-edges.")
  List<String> drawn = new ArrayList<>();

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();

  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(
      names = {"--engines", "--engine"},
      paramLabel = "A,B",
      description =
          "From search, reference, counter, choco and sat4j (default: all but reference).")
  String engines = "search,choco,sat4j,counter";

  @Mixin ProgramOptions programs = new ProgramOptions();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.CheckpointFolder checkpoint = new CommonOptions.CheckpointFolder();

  @Mixin CommonOptions.JunitFile junit = new CommonOptions.JunitFile();

  @Mixin CommonOptions.HtmlFile html = new CommonOptions.HtmlFile();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--order", "--random");
    refuse("--spot", "--order", "--random", "--unlabeled", "--reduced");
    if (spot == null && random == null && given("--seed")) {
      throw new BadInputException("--seed needs --random or --spot");
    }
    needs("--draw", "--random");
    refuse("--order", "--with-edges", "--without-edges");
    needs("--checkpoint", "--order");
    if (cluster.isPresent()) {
      refuseWith("spark", "--stats");
      if (order.length == null) {
        throw new BadInputException("spark compare needs --order");
      }
    }

    Budget budget = limits.untimed();
    CompareJob job = job(order.length == null ? 0 : order.length.longest());
    if (spot != null) {
      spotChecks(job, spot, budget, console);
    } else {
      compare(job, budget, console, cluster);
    }
    stats.print(budget, console);
  }

  private CompareJob job(int length) {
    return new CompareJob(
        length,
        Kind.of(kind()),
        new ArrayList<>(List.of(engines.replace(" ", "").split(","))),
        new ArrayList<>(programs.programs()),
        limits.timeoutOr(Duration.ofSeconds(spot == null ? 60 : Math.max(60, 3L * spot))));
  }

  private void spotChecks(CompareJob job, int runs, Budget budget, Console console) {
    if (runs < 1) {
      throw new BadInputException(
          "--spot takes 1 or more checks; with " + runs + ", nothing is checked");
    }
    List<Engine> all = job.allEngines();
    CrossCheck check = CrossCheck.of(all).withTimeout(job.timeout()).withBudget(budget);
    long chosen = seed.get(console);
    SpotReport report = new SpotReport(reporter(), job, " --spot " + runs + " --seed " + chosen);
    try {
      forEachQuery(null, console, query -> report.add(check.spot(query, runs, chosen)));
    } finally {
      all.forEach(engine -> TestedEngine.of(engine).close());
    }
    if (checkedSome(console)) {
      report.finish(console.failures());
    }
  }

  /** A run that checked nothing must not end with exit code 0. */
  private boolean checkedSome(Console console) {
    if (reporter().total() == 0 && console.exitCode() == 0) {
      throw new BadInputException("there is no sequence to compare, so nothing was checked");
    }
    return reporter().total() > 0;
  }

  private void compare(CompareJob job, Budget budget, Console console, Cluster cluster) {
    // A resumed run must print what an unbroken one would, and times never repeat.
    ComparisonReport report =
        new ComparisonReport(
            reporter(), job, checkpoint.path == null, sequenceWidth(order.length, 18));
    try (EngineComparer check = job.comparer(budget)) {
      if (narrowings().stream().anyMatch(sort -> sort != Narrowing.SIDES)) {
        check.expectPairs();
      }
      if (order.length != null) {
        compareAll(order.length, cluster, budget, report, console);
      } else if (random != null) {
        compareRandom(randomQueries(random, console).iterator(), check, report, console);
      } else {
        forEachQuery(null, console, query -> report.add(watched(check, query, console)));
      }
    }
    if (checkedSome(console)) {
      report.finish(random != null, console);
    }
  }

  private static Comparison watched(EngineComparer check, Query query, Console console) {
    boolean large = query.order() > Long.SIZE && query.labeling() == Labeling.LABELED;
    Engines.require(
        check.refusal(query).map(why -> why + (large ? "; --spot 20 checks larger ones" : "")));
    return Progress.withTicker(console, query, check::progress, () -> check.compare(query));
  }

  /** Each length of a range has a checkpoint of its own, so a wider range can go on from them. */
  private void compareAll(
      OrderRange range, Cluster cluster, Budget budget, ComparisonReport report, Console console) {
    inputs.requireNoneWith("--order");
    if (range.shortest() < 1 || range.longest() < 2 || range.longest() > CompareJob.MAX_ORDER) {
      throw new BadInputException(
          "compare --order takes 2 to the limit of "
              + CompareJob.MAX_ORDER
              + ", not "
              + (range.shortest() < 1 ? range.shortest() : range.longest()));
    }
    Path folder = checkpoint.path;
    boolean several = range.shortest() < range.longest();
    for (int length = Math.max(2, range.shortest()); length <= range.longest(); length++) {
      Path own = folder != null && several ? folder.resolve("order-" + length) : folder;
      CompareJob job = job(length);
      Checkpoint.Header header =
          new Checkpoint.Header("compare --order " + length + job.options(), 1, 1, 0, job.blocks());
      Progress.withBar(
          console,
          "compare",
          done -> {
            Checkpoint.Listener listener =
                (block, line, resumed) -> {
                  report.add(ComparisonJson.read(line, job.kind()));
                  done.accept((block + 1.0) / header.to());
                };
            Checkpoint.run(own, header, job, cluster.backend(), budget, listener);
            return report;
          });
    }
  }

  private Set<Narrowing> narrowings() {
    return Values.choices("--draw", drawn, Narrowing.values());
  }

  private Stream<Query> randomQueries(String amount, Console console) {
    inputs.requireNoneWith("--random");
    long count = Values.amount("--random", amount);
    if (count == 0) {
      throw new BadInputException("--random takes 1 or more inputs; with 0, nothing is checked");
    }

    return CrossCheck.randomQueries(
        about(DegreeSequence.of(new int[Long.SIZE]), console),
        narrowings(),
        count,
        seed.get(console));
  }

  private static void compareRandom(
      Iterator<Query> queries, EngineComparer check, ComparisonReport report, Console console) {
    while (queries.hasNext()) {
      Comparison comparison = watched(check, queries.next(), console);
      if (comparison.status() == Comparison.Status.DISAGREE) {
        report.addShrunk(comparison, check.shrink(comparison));
        return;
      }
      report.add(comparison);
    }
  }
}
