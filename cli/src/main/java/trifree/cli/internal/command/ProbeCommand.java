package trifree.cli.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.decide.Answer;
import trifree.compare.decide.Decider;
import trifree.compare.decide.Hunt;
import trifree.compare.decide.Probe;
import trifree.compare.internal.engines.EngineNames;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.GraphicalSequences;

@Command(
    name = "probe",
    description =
        "List the sequences of length N that pass the paper's stage 1 and still have no"
            + " realization, or hunt for the hardest to decide.",
    footer = {"  trifree probe 7 --cross-check", "  trifree probe 26 --hunt --seed 1 >hard.txt"},
    modelTransformer = ProbeCommand.WholeRunTimeout.class)
final class ProbeCommand extends Subcommand {
  /** The usual help for {@code --timeout} speaks of each sequence. */
  static final class WholeRunTimeout implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec usual = command.findOption("--timeout");
      String words =
          "The limit for the whole run, --cross-check included, as in 90s, 5m or 2h. For a hunt"
              + " it also sets the number of steps (default: 60s).";
      return command.remove(usual).addOption(usual.toBuilder().description(words).build());
    }
  }

  private static final List<String> CHECKERS = List.of("search", "choco", "sat4j");
  private static final int HARDEST = 5;
  private static final Duration HUNT_LENGTH = Duration.ofSeconds(60);

  @Parameters(
      index = "0",
      paramLabel = "N",
      description = "The number of vertices: at most 20, or 128 for a hunt.")
  int order;

  @Option(
      names = "--cross-check",
      description = "Have both solvers confirm each one, and rank the hardest for each engine.")
  boolean crossCheck;

  @Option(
      names = "--hunt",
      description = "Walk along the border between yes and no, and print the 20 hardest sequences.")
  boolean hunt;

  @Option(
      names = "--clique-free",
      paramLabel = "R",
      description = "In a hunt, forbid cliques of R vertices in place of triangles.")
  int clique = 3;

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  private record Timed(DegreeSequence degrees, double seconds) {}

  private final Map<String, Long> byRule = new TreeMap<>();
  private final Map<String, List<Timed>> hardest = new LinkedHashMap<>();
  private long confirmed;

  @Override
  void run(Console console, Cluster cluster) {
    needs("--seed", "--hunt");
    needs("--clique-free", "--hunt");
    refuse("--hunt", "--cross-check");
    if (hunt) {
      Duration length = limits.timeoutOr(HUNT_LENGTH);
      Budget budget = limits.untimed().withTimeout(length);
      Hunt found = Hunt.run(order, clique, seed.get(console), length, budget);
      HuntReport.print(found, reporter(), console);
    } else {
      exhaust(console);
    }
  }

  private void exhaust(Console console) {
    GraphicalSequences.requireOrder(order);
    Budget budget = limits.start();
    if (given("--timeout")) {
      console.writeUntil(budget.deadline());
    }
    List<Map.Entry<DegreeSequence, Decision>> waiting = new ArrayList<>();
    reporter()
        .text(
            row(
                "sequence",
                "reason",
                crossCheck ? CHECKERS.stream().map(Cell::of).toList() : List.of()));
    BiConsumer<DegreeSequence, Decision> found =
        crossCheck // The engines are timed afterwards, on an idle machine.
            ? (degrees, decision) -> waiting.add(Map.entry(degrees, decision))
            : (degrees, decision) -> report(degrees, decision, budget, console);
    Outcome<Long> passed =
        reporter().inBatches(() -> Probe.run(order, BudgetOptions.NO_LIMIT, budget, found));
    Outcome<Long> whole =
        Outcome.of(
            () -> {
              for (Map.Entry<DegreeSequence, Decision> miss : waiting) {
                budget.deadline().check();
                report(miss.getKey(), miss.getValue(), budget, console);
              }
              return passed.orElseThrow();
            });
    if (whole instanceof Outcome.Unfinished<Long> stopped) {
      console.fail(Console.Exit.UNFINISHED, "the probe is incomplete: " + stopped.reason());
    } else {
      summary(whole.orElseThrow()).forEach(reporter()::remark);
    }
  }

  private String row(String sequence, String reason, List<Cell> times) {
    return Cell.line(
        Stream.concat(Stream.of(Cell.of(sequence), Cell.of(reason)), times.stream()).toList(),
        2 * order + 2,
        19,
        10);
  }

  private void report(DegreeSequence degrees, Decision decision, Budget budget, Console console) {
    String rule = decision instanceof Decision.No no ? no.rule() : "unknown";
    byRule.merge(rule, 1L, Long::sum);
    List<Json> runs = new ArrayList<>();
    List<Cell> times = new ArrayList<>();
    boolean allNo = crossCheck;
    for (String name : crossCheck ? CHECKERS : List.<String>of()) {
      Engine engine = EngineNames.create(name);
      if (!hardest.containsKey(name)) {
        engine.decide(Query.of("3^8"), Budget.standard()); // loads its classes off the clock
      }
      long start = System.nanoTime();
      Decision second = Decider.decide(Query.of(degrees), engine, budget);
      double seconds = (System.nanoTime() - start) / 1e9;
      hardest.computeIfAbsent(name, absent -> new ArrayList<>()).add(new Timed(degrees, seconds));
      runs.add(
          new Json().put("name", name).put("answer", Answers.word(second)).put("seconds", seconds));
      times.add(
          second instanceof Decision.Yes
              ? Cell.of("YES")
              : Cell.time(seconds, second instanceof Decision.Unknown));
      allNo &= second instanceof Decision.No;
      if (second instanceof Decision.Yes yes && decision instanceof Decision.No) {
        console.fail(
            Console.Exit.CHECK_FAILED,
            degrees + " was rejected, but " + name + " found " + yes.witness());
      }
      console.raise(
          second instanceof Decision.Unknown ? Console.Exit.UNFINISHED : Console.Exit.ANSWERED);
    }
    confirmed += allNo ? 1 : 0;
    Json fields =
        new Json().put("sequence", degrees).put("reason", rule).put("detail", decision.reason());
    String text = row(degrees.toString(), rule, times);
    Verdict verdict = Answers.verdict(Answer.of(decision));
    reporter().add(new Result(verdict, text, fields.putIfAny("engines", runs)));
  }

  private List<String> summary(long passed) {
    long misses =
        byRule.values().stream().mapToLong(Long::longValue).sum()
            - byRule.getOrDefault("unknown", 0L);
    String counts =
        Text.grouped(passed) + ". Of those, with no realization: " + Text.grouped(misses);
    List<String> lines =
        new ArrayList<>(List.of("", "Sequences that pass stage 1: " + counts + "."));
    byRule.forEach(
        (rule, count) ->
            lines.add(Cell.line(List.of(Cell.of("  " + rule), Cell.count(count)), 22, 8)));
    if (crossCheck) {
      lines.add("Confirmed by both solvers: " + Text.grouped(confirmed) + ".");
    }
    for (Map.Entry<String, List<Timed>> engine : hardest.entrySet()) {
      lines.add("Hardest for " + engine.getKey() + ":");
      engine.getValue().stream()
          .sorted(Comparator.comparingDouble(Timed::seconds).reversed())
          .limit(HARDEST)
          .map(timed -> List.of(Cell.of("  " + timed.degrees()), Cell.time(timed.seconds(), false)))
          .forEach(cells -> lines.add(Cell.line(cells, 2 * order + 4, 10)));
    }
    return lines;
  }
}
