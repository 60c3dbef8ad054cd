package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.ProgramOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.compare.bench.Bench;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchTable;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "bench",
    description = {
      "Time the engines, your own programs and outside solvers. Each answer is checked first.",
      "With no sequence it runs a built-in set, with a --timeout of 3s. Every engine gets one"
          + " thread unless --threads says otherwise."
    },
    footer = {
      "  trifree bench 3^8 4,3^6 --repeats 3 --json >rows.json",
      "  trifree bench --from rows.json --latex times.tex --svg plots"
    })
final class BenchCommand extends QueryCommand {
  /** The paper's table, and two growing families. */
  private static final String LISTED =
      "2^5 3^2,2^3 3^2,2^2,1^2 4,3^2,2^2,1^2 4,3^6 4^2,3^3,2^2,1 4^4,3^4 6,4^5,3^2,2 4^4,3^6"
          + " 6,5,4^2,3^3,2^3 3^6 3^8 3^10 2^7 2^8 2^9";

  /** No-cases that pass the paper's stage 1, and a growing family. */
  private static final String DECIDED =
      "7,6^13,5 10,9^5,8,7^3,6^5,5^2 13^4,8^3,6^8,5^4,4 14^4,12^3,8^7,7^10 4^11 6^15 8^21";

  private static final int USUAL_REPEATS = 3;

  private static final Set<String> WITH_SAVED_ROWS =
      Set.of("--from", "--engines", "--task", "--html", "--svg", "--latex", "--json", "--csv");

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Option(names = "--unlabeled", description = "Exactly one graph of each isomorphism class.")
  boolean unlabeled;

  @Option(
      names = {"--engines", "--engine"},
      paramLabel = "A,B",
      description =
          "From search, reference, choco, sat4j and counter (default: all to count, and otherwise"
              + " all but counter).")
  String engineNames = "search,reference,choco,sat4j";

  @Mixin ProgramOptions programs = new ProgramOptions();

  @Option(
      names = "--solver",
      paramLabel = "COMMAND",
      description =
          "A solver to time at deciding. {dimacs}, {opb} or {minizinc} stands for the model's file;"
              + " with none, it gets DIMACS last. It may be repeated.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description =
          "enumerate, decide or count (default: what your programs print; with none, the first"
              + " two).")
  @Nullable String taskName;

  @Option(
      names = "--warmup",
      paramLabel = "K",
      description = "Unmeasured runs before the others (default: 1).")
  int warmUps = 1;

  @Option(
      names = "--repeats",
      paramLabel = "K",
      description = "Measured runs (default: 3, and more until the median is steady).")
  @Nullable Integer repeats;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.HtmlFile html = new CommonOptions.HtmlFile();

  @Option(
      names = "--svg",
      paramLabel = "DIR",
      description =
          "Write the plots as SVG files: growth, times, cactus, and a scatter plot of each two.")
  @Nullable Path plots;

  @Option(
      names = "--latex",
      paramLabel = "FILE",
      description = "Write the table for a paper: a row for each input, a column for each engine.")
  @Nullable Path latex;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Time nothing, and use the rows that --json or --csv wrote. --engines and --task select"
              + " among them.")
  List<String> saved = new ArrayList<>();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Option(names = "--csv", description = "Print comma-separated values.")
  boolean csv;

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--json", "--csv");
    refuse("--order", "--with-edges", "--without-edges");
    refuse("--unlabeled", "--with-edges", "--without-edges");
    if (plots != null) {
      AtomicFile.createFolder(plots);
    }
    try (AtomicFile tex = latex == null ? null : AtomicFile.create(latex)) {
      BenchReport report = saved.isEmpty() ? measure(console) : reread(console);
      if (report.finish()) {
        Path folder = plots;
        if (folder != null) {
          report.plots().forEach((name, svg) -> AtomicFile.save(folder.resolve(name), svg));
        }
        if (tex != null) {
          tex.write(report.table().latex());
          tex.commit();
        }
      }
    }
  }

  private BenchReport reread(Console console) {
    inputs.requireNoneWith("--from");
    for (OptionSpec option : requireNonNull(spec).options()) {
      if (!WITH_SAVED_ROWS.contains(option.longestName())) {
        refuseWith("--from, which times nothing", option.longestName());
      }
    }
    BenchTable table = new BenchTable();
    for (String file : saved) {
      console.readNaming(file, table::read);
    }
    BenchTable tasks =
        taskName == null ? table : table.ofTask(Values.choice("--task", taskName, Task.values()));
    BenchTable chosen =
        given("--engines")
            ? tasks.ofEngines(Arrays.stream(engineNames.split(",")).map(String::strip).toList())
            : tasks;
    chosen
        .warnings()
        .forEach(warning -> console.note("trifree: warning: " + Text.oneLine(warning)));
    return new BenchReport(console, reporter(), chosen.engines(), chosen);
  }

  private BenchReport measure(Console console) {
    List<Engine> outside = outside();
    List<Engine> engines =
        new ArrayList<>(EngineNames.create(List.of(engineNames.replace(" ", "").split(","))));
    engines.addAll(outside);
    List<Task> tasks = tasks(engines, outside);
    boolean builtIn = inputs.isEmpty() && order.length == null;
    Duration timeout = limits.timeoutOr(builtIn ? Duration.ofSeconds(3) : BudgetOptions.NO_LIMIT);
    Budget budget = limits.untimed().withThreads(limits.threads == null ? 1 : limits.threads);
    Bench bench =
        repeats == null
            ? new Bench(warmUps, USUAL_REPEATS, timeout, budget).untilSteady()
            : new Bench(warmUps, repeats, timeout, budget);
    BenchReport report =
        new BenchReport(
            console, reporter(), engines.stream().map(Engine::name).toList(), new BenchTable());
    // A file or a whole length is a benchmark set, whose scores need every run.
    boolean skips = !builtIn && order.length == null && inputs.file == null;
    BiConsumer<Query, Task> measure =
        (query, task) -> {
          List<Engine> able = able(engines, query, task);
          if (!able.isEmpty()) {
            report.add(bench.record(able, query, task, skips ? report.table() : new BenchTable()));
          }
        };
    try {
      if (builtIn) {
        measureBuiltIn(tasks, measure, console);
      } else {
        forEachQuery(
            order.length, console, query -> tasks.forEach(task -> measure.accept(query, task)));
      }
    } finally {
      outside.forEach(engine -> TestedEngine.of(engine).close());
    }
    return report;
  }

  /** The counter was not asked for, so it joins only where it can count. */
  private List<Engine> able(List<Engine> engines, Query query, Task task) {
    List<Engine> able = new ArrayList<>(engines.stream().filter(task::suits).toList());
    Engine counter = EngineNames.create("counter");
    if (task == Task.COUNT && !given("--engines") && counter.refusal(query).isEmpty()) {
      able.add(1, counter);
    }
    return able;
  }

  private void measureBuiltIn(List<Task> tasks, BiConsumer<Query, Task> measure, Console console) {
    for (String sequence : List.of(LISTED.split(" "))) {
      tasks.forEach(task -> measure.accept(about(DegreeSequence.parse(sequence), console), task));
    }
    if (tasks.contains(Task.DECIDE)) {
      for (String sequence : List.of(DECIDED.split(" "))) {
        measure.accept(about(DegreeSequence.parse(sequence), console), Task.DECIDE);
      }
    }
  }

  /** The programs and the solvers. A solver with no name has its program's, numbered if need be. */
  private List<Engine> outside() {
    List<Engine> all = new ArrayList<>();
    programs.programs().forEach(program -> all.add(program.engine()));
    List<Optional<String>> names = programs.namesOf("--solver");
    Set<String> taken = new HashSet<>(EngineNames.names());
    all.forEach(program -> taken.add(program.name()));
    for (Optional<String> name : names) {
      if (name.isPresent() && !taken.add(name.get())) {
        throw new BadInputException("--name gives two programs the same name");
      }
    }
    for (int i = 0; i < solvers.size(); i++) {
      String program = Bench.solver(solvers.get(i)).name();
      String name = names.get(i).orElse(program);
      for (int number = 2; names.get(i).isEmpty() && !taken.add(name); number++) {
        name = program + "-" + number;
      }
      all.add(Bench.solver(name, solvers.get(i)));
    }
    return all;
  }

  private List<Task> tasks(List<Engine> engines, List<Engine> outside) {
    if (taskName == null) {
      return outside.isEmpty()
          ? List.of(Task.ENUMERATE, Task.DECIDE)
          : Arrays.stream(Task.values())
              .filter(task -> outside.stream().anyMatch(engine -> mostOf(engine) == task))
              .toList();
    }
    Task task = Values.choice("--task", taskName, Task.values());
    for (Engine engine : engines) {
      if (!task.suits(engine)) {
        throw new BadInputException(
            "--task %s does not go with the engine %s, which can only %s"
                .formatted(
                    Json.name(task),
                    engine.name(),
                    Task.COUNT.suits(engine) ? "count and decide" : "decide"));
      }
    }
    return List.of(task);
  }

  private static Task mostOf(Engine engine) {
    return Task.ENUMERATE.suits(engine)
        ? Task.ENUMERATE
        : Task.COUNT.suits(engine) ? Task.COUNT : Task.DECIDE;
  }
}
