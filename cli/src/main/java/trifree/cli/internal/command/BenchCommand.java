package trifree.cli.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.compare.bench.Bench;
import trifree.compare.internal.engines.EngineNames;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;

@Command(
    name = "bench",
    description = {
      "Time the engines at enumerating and deciding, with warm-up and repeats.",
      "With no sequence it runs a built-in set, with a --timeout of 3s. Every engine gets one"
          + " thread unless --threads says otherwise."
    },
    footer = "  trifree bench 3^8 4,3^6 --repeats 3")
final class BenchCommand extends QueryCommand {
  /** The paper's table, and two growing families. */
  private static final String LISTED =
      "2^5 3^2,2^3 3^2,2^2,1^2 4,3^2,2^2,1^2 4,3^6 4^2,3^3,2^2,1 4^4,3^4 6,4^5,3^2,2 4^4,3^6"
          + " 6,5,4^2,3^3,2^3 3^6 3^8 3^10 2^7 2^8 2^9";

  /** No-cases that pass the paper's stage 1, and a growing family. */
  private static final String DECIDED =
      "7,6^13,5 10,9^5,8,7^3,6^5,5^2 13^4,8^3,6^8,5^4,4 14^4,12^3,8^7,7^10 4^11 6^15 8^21";

  @Option(
      names = {"--engines", "--engine"},
      paramLabel = "A,B",
      description =
          "From search, reference, choco and sat4j (the default), and counter, which only decides.")
  String engineNames = "search,reference,choco,sat4j";

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description = "enumerate or decide (default: both).")
  @Nullable String taskName;

  @Option(
      names = "--warmup",
      paramLabel = "K",
      description = "Unmeasured runs before the others (default: 1).")
  int warmUps = 1;

  @Option(names = "--repeats", paramLabel = "K", description = "Measured runs (default: 3).")
  int repeats = 3;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.HtmlFile html = new CommonOptions.HtmlFile();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Option(names = "--csv", description = "Print comma-separated values.")
  boolean csv;

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--json", "--csv");
    Query wanted = kind();
    List<String> names = List.of(engineNames.replace(" ", "").split(","));
    List<Engine> engines = EngineNames.create(names);
    List<Bench.Task> tasks =
        taskName == null
            ? List.of(Bench.Task.values())
            : List.of(Values.choice("--task", taskName, Bench.Task.values()));
    if (!tasks.contains(Bench.Task.DECIDE)
        && engines.stream().anyMatch(engine -> !engine.lists())) {
      throw new BadInputException("--task enumerate does not go with the engine counter");
    }
    Budget budget = limits.untimedOnOneThread();
    Bench bench =
        new Bench(
            warmUps,
            repeats,
            limits.timeoutOr(inputs.isEmpty() ? Duration.ofSeconds(3) : BudgetOptions.NO_LIMIT),
            budget);
    BenchReport report =
        new BenchReport(
            console,
            json.wanted
                ? BenchReport.Style.JSON
                : csv ? BenchReport.Style.CSV : BenchReport.Style.TABLE,
            budget.threads(),
            repeats);
    BiConsumer<DegreeSequence, List<Bench.Task>> measure =
        (degrees, chosen) -> {
          for (Bench.Task task : chosen) {
            report.add(
                engines.stream()
                    .filter(engine -> task == Bench.Task.DECIDE || engine.lists())
                    .map(engine -> bench.time(engine, about(degrees, console), task))
                    .toList());
          }
        };
    try (AtomicFile page = open(html.path)) {
      if (inputs.isEmpty()) {
        Stream.of(LISTED.split(" "))
            .forEach(sequence -> measure.accept(DegreeSequence.parse(sequence), tasks));
        Stream.of(DECIDED.split(" "))
            .forEach(
                sequence ->
                    measure.accept(
                        DegreeSequence.parse(sequence),
                        tasks.stream().filter(Bench.Task.DECIDE::equals).toList()));
      } else {
        inputs.forEach(console, degrees -> measure.accept(degrees, tasks));
      }
      if (report.finish()) {
        commit(page, () -> report.page(wanted));
      }
    }
  }
}
