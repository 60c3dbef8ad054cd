package trifree.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.NameOption;
import trifree.cli.internal.input.OrderRange;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.SvgSheet;
import trifree.compare.decide.Answer;
import trifree.compare.decide.Argument;
import trifree.compare.decide.Decider;
import trifree.compare.decide.DecisionTable;
import trifree.compare.decide.DecisionTable.Tally;
import trifree.compare.decide.Evidence;
import trifree.compare.decide.Proofs;
import trifree.compare.internal.engines.EngineNames;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;

@Command(
    name = "decide",
    description =
        "Decide whether there is a realization: yes with a graph, no with a reason, or unknown.",
    footer = {"  trifree decide 4,3^6 3^8", "  trifree decide --order 2..12 --only yes --csv"})
final class DecideCommand extends QueryCommand {
  /**
   * With none of these, a sequence needs nothing but its decision, and threads can share a table.
   */
  private static final List<String> WORK_ON_EACH =
      List.of(
          "--engine",
          "--solver",
          "--argument",
          "--proof",
          "--stats",
          "--names",
          "--with-edges",
          "--without-edges");

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Option(
      names = "--only",
      paramLabel = "ANSWER",
      description = "Print just the rows with this answer: yes, no or unknown.")
  @Nullable String only;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Use search, reference, counter, choco or sat4j alone.")
  @Nullable String engineName;

  @Option(
      names = "--argument",
      description = "For each no, print the whole argument in numbered steps.")
  boolean argued;

  @Option(
      names = "--proof",
      paramLabel = "DIR",
      description =
          "For each no, write NAME.cnf and its DRUP refutation NAME.drup, or else a certificate"
              + " NAME.cert.")
  @Nullable Path proofs;

  @Option(
      names = "--solver",
      paramLabel = "COMMAND",
      description =
          "Also run an outside solver, such as cadical. {dimacs}, {opb} or {minizinc} stands for"
              + " the file of the model; with none, it gets DIMACS last.")
  @Nullable String solver;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "How a witness is written: graph6, sparse6, edges, matrix, alist, dot, json or svg.")
  @Nullable String formatName;

  @Option(
      names = "--limit",
      paramLabel = "K",
      description = "With --format svg, draw at most K witnesses (default: 100).")
  String limit = Integer.toString(SvgSheet.USUAL_LIMIT);

  @Mixin NameOption names = new NameOption();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Option(
      names = "--csv",
      description = "Print a table with the columns sequence, order, answer, rule and witness.")
  boolean csv;

  private final SvgSheet sheet = new SvgSheet();
  private final List<String> heading = new ArrayList<>();
  private final Map<Answer, Long> tally = new EnumMap<>(Answer.class);
  private Set<Answer> wanted = EnumSet.allOf(Answer.class);
  private @Nullable GraphFormat format;
  private long drawn;
  private long witnesses;

  @Override
  void run(Console console, Cluster cluster) {
    readOptions();
    Engine engine = engineName == null ? null : EngineNames.create(engineName);
    limits.untimed();
    if (order.length != null
        && format != GraphFormat.ALIST
        && WORK_ON_EACH.stream().noneMatch(this::given)) {
      tabulate(order.length, console).ifPresent(counts -> sumUp(counts, console));
    } else {
      forEachQuery(order.length, console, query -> decide(query, engine, console));
      if (order.length != null) {
        sumUp(new Tally(count(Answer.YES), count(Answer.NO), count(Answer.UNKNOWN)), console);
      }
    }
    reporter().header(DecisionReport.COLUMNS);
    if (format == GraphFormat.SVG) {
      if (witnesses > drawn) {
        heading.add(
            "Only the first %s of %s witnesses are drawn; --limit sets how many."
                .formatted(drawn, witnesses));
        console.note(heading.get(heading.size() - 1));
      }
      console.println(sheet.toSvg(heading));
    }
  }

  private void readOptions() {
    refuse("--csv", "--json", "--format", "--names", "--argument");
    format = names.format(formatName, json.wanted);
    if (format != GraphFormat.JSON) {
      refuse("--json", "--format");
    }
    if (format != GraphFormat.SVG && given("--limit")) {
      throw new BadInputException("--limit needs --format svg");
    }
    refuse("--engine", "--solver");
    drawn = GraphOutput.sheetLimit(Values.amount("--limit", limit));
    if (only != null) {
      wanted = EnumSet.of(Values.choice("--only", only, Answer.values()));
      if (!wanted.contains(Answer.NO)) {
        refuseWith("--only " + only, "--argument");
      }
    }
  }

  private long count(Answer answer) {
    return tally.getOrDefault(answer, 0L);
  }

  private Optional<Tally> tabulate(OrderRange lengths, Console console) {
    inputs.requireNoneWith("--order");
    AtomicLong rows = new AtomicLong();
    Supplier<Outcome<Tally>> table =
        () ->
            DecisionTable.run(
                kind(),
                lengths.shortest(),
                lengths.longest(),
                wanted,
                limits.timeoutOr(BudgetOptions.NO_LIMIT),
                limits.untimed(),
                row -> {
                  rows.lazySet(rows.get() + 1);
                  show(new DecisionReport(row), console);
                });
    Outcome<Tally> outcome =
        Progress.withTicker(
            console,
            "table",
            () -> Text.counted(rows.get(), "row"),
            () -> reporter().inBatches(table));
    if (outcome instanceof Outcome.Unfinished<Tally> stopped) {
      console.fail(Console.Exit.UNFINISHED, "the table is incomplete: " + stopped.reason());
      return Optional.empty();
    }
    if (outcome.orElseThrow().unknown() > 0) {
      console.raise(Console.Exit.UNFINISHED);
    }
    return Optional.of(outcome.orElseThrow());
  }

  private void sumUp(Tally counts, Console console) {
    String line =
        "%s: %s yes, %s no, %s unknown"
            .formatted(
                Text.counted(counts.sequences(), "sequence"),
                Text.grouped(counts.yes()),
                Text.grouped(counts.no()),
                Text.grouped(counts.unknown()));
    heading.add(line);
    if (format == null) {
      reporter().remark(line);
    } else {
      console.note(line);
    }
  }

  private void decide(Query query, @Nullable Engine engine, Console console) {
    List<String> vertices = names.of(inputs);
    if (format == GraphFormat.ALIST) {
      format.requireFit(query);
    }
    Budget budget = limits.start();
    Evidence evidence =
        Progress.withTicker(console, query, budget, () -> examine(query, engine, budget));
    evidence.warnings().forEach(warning -> warn(query, warning, console));
    if (evidence.answer() == Answer.UNKNOWN) {
      console.raise(Console.Exit.UNFINISHED);
    }
    Optional<Argument> argument =
        argued ? argue(query, evidence, budget, console) : Optional.empty();
    List<Path> files;
    try {
      files =
          proofs != null && evidence.answer() == Answer.NO
              ? prove(query, evidence, proofs, budget, console)
              : List.of();
    } catch (Proofs.Contradiction e) {
      console.fail(Console.Exit.CHECK_FAILED, e.getMessage());
      return;
    }
    tally.merge(evidence.answer(), 1L, Long::sum);
    if (wanted.contains(evidence.answer())) {
      show(new DecisionReport(evidence, vertices, argued, argument, files), console);
    }
    stats.print(budget, console);
  }

  /** With SVG, standard output is the one picture, and the words go to standard error. */
  private void show(DecisionReport report, Console console) {
    if (format != GraphFormat.SVG) {
      reporter().add(report.toResult(reporter(), format));
      return;
    }
    Query query = report.evidence().query();
    report.words().lines().forEach(console::note);
    if (heading.size() < 20) {
      heading.add(Answers.line(query, report.evidence().decision()));
    }
    Optional<Graph> witness = report.evidence().witness();
    if (witness.isPresent() && ++witnesses <= drawn) {
      String caption = Answers.isPlain(query) ? query.degrees().toString() : query.toString();
      sheet.add(query, witness.get(), caption, report.vertices());
    }
  }

  /** The argument for a no, or none after saying why not. */
  private static Optional<Argument> argue(
      Query query, Evidence evidence, Budget budget, Console console) {
    Outcome<Optional<Argument>> argument = Argument.of(evidence, budget);
    if (argument instanceof Outcome.Unfinished<?> stopped) {
      console.fail(
          Console.Exit.UNFINISHED,
          "no argument for " + Brief.of(query.degrees()) + ": " + stopped.reason());
      return Optional.empty();
    }
    if (argument.orElseThrow().isEmpty() && evidence.answer() == Answer.NO) {
      warn(
          query,
          "the no of a search has no argument in words; --proof writes one that a program checks",
          console);
    }
    return argument.orElseThrow();
  }

  private Evidence examine(Query query, @Nullable Engine engine, Budget budget) {
    return engine != null
        ? Evidence.of(query, Decider.decide(query, engine, budget))
        : solver != null ? Decider.examine(query, solver, budget) : Decider.examine(query, budget);
  }

  private static void warn(Query query, String warning, Console console) {
    console.note("trifree: " + Brief.of(query.degrees()) + ": " + Text.oneLine(warning));
  }

  /** Writes a proof, and returns its files, or none after saying why not. */
  private static List<Path> prove(
      Query query, Evidence evidence, Path folder, Budget budget, Console console) {
    try {
      Outcome<List<Path>> written =
          Proofs.write(evidence, folder, budget, warning -> warn(query, warning, console));
      if (!(written instanceof Outcome.Unfinished<List<Path>> stopped)) {
        return written.orElseThrow();
      }
      console.fail(
          Console.Exit.UNFINISHED,
          "no proof for " + Text.shorten(query.degrees().toString()) + ": " + stopped.reason());
    } catch (BadInputException e) {
      console.fail(Console.Exit.BAD_INPUT, "no proof: " + e.getMessage());
    }
    return List.of();
  }
}
