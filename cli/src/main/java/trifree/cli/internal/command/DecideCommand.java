package trifree.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.SvgSheet;
import trifree.compare.decide.Decider;
import trifree.compare.decide.Evidence;
import trifree.compare.decide.Proofs;
import trifree.compare.internal.engines.EngineNames;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "decide",
    description =
        "Decide whether there is a realization: yes with a graph, no with a reason, or unknown.",
    footer = "  trifree decide 4,3^6 3^8")
final class DecideCommand extends QueryCommand {
  private static final int MAX_GRAPH6_ORDER = 20_000;

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Use search, reference, counter, choco or sat4j alone.")
  @Nullable String engineName;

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
          "Also run an outside SAT solver, such as cadical. It gets a DIMACS file as its last"
              + " argument.")
  @Nullable String solver;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "How a witness is written: graph6, sparse6, edges, dot, json or svg.")
  @Nullable String formatName;

  @Option(
      names = "--limit",
      paramLabel = "K",
      description = "With --format svg, draw at most K witnesses (default: 100).")
  String limit = Integer.toString(SvgSheet.USUAL_LIMIT);

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  private final SvgSheet sheet = new SvgSheet();
  private final List<String> heading = new ArrayList<>();
  private long witnesses;

  @Override
  void run(Console console, Cluster cluster) {
    GraphFormat format =
        formatName == null ? null : Values.choice("--format", formatName, GraphFormat.values());
    if (format != GraphFormat.JSON) {
      refuse("--json", "--format");
    }
    if (format != GraphFormat.SVG && given("--limit")) {
      throw new BadInputException("--limit needs --format svg");
    }
    refuse("--engine", "--solver");
    long drawn = GraphOutput.sheetLimit(Values.amount("--limit", limit));

    Engine engine = engineName == null ? null : EngineNames.create(engineName);
    limits.untimed();
    forEachQuery(
        order.length,
        console,
        query -> {
          Budget budget = limits.start();
          Evidence evidence =
              Progress.withTicker(console, query, budget, () -> examine(query, engine, budget));
          Decision decision = evidence.decision();
          evidence.warnings().forEach(warning -> warn(query, warning, console));
          console.raise(
              decision instanceof Decision.Unknown
                  ? Console.Exit.UNFINISHED
                  : Console.Exit.ANSWERED);
          List<Path> files;
          try {
            files =
                proofs != null && decision instanceof Decision.No
                    ? prove(query, evidence, proofs, budget, console)
                    : List.of();
          } catch (Proofs.Contradiction e) {
            console.fail(Console.Exit.CHECK_FAILED, e.getMessage());
            return;
          }
          Optional<String> proof = files.stream().reduce((first, last) -> last).map(Path::toString);
          if (json.wanted || format == GraphFormat.JSON) {
            console.println(
                fields(query, decision, format != null)
                    .putIf("certificate", certificate(evidence))
                    .putIf("cnf", files.stream().findFirst().filter(cnf -> files.size() > 1))
                    .putIf("proof", proof));
          } else {
            print(query, decision, proof, format, drawn, console);
          }
          stats.print(budget, console);
        });
    if (format == GraphFormat.SVG) {
      if (witnesses > drawn) {
        heading.add(
            "Only the first "
                + drawn
                + " of "
                + witnesses
                + " witnesses are drawn; --limit sets how many.");
        console.note(heading.get(heading.size() - 1));
      }
      console.println(sheet.toSvg(heading));
    }
  }

  private Evidence examine(Query query, @Nullable Engine engine, Budget budget) {
    return engine != null
        ? Evidence.of(query, Decider.decide(query, engine, budget))
        : solver != null ? Decider.examine(query, solver, budget) : Decider.examine(query, budget);
  }

  private static void warn(Query query, String warning, Console console) {
    console.note("trifree: " + Brief.of(query.degrees()) + ": " + Text.oneLine(warning));
  }

  /** The multipliers of the plain linear program, or the steps of an argument by cases. */
  private static Optional<Object> certificate(Evidence evidence) {
    return evidence.steps().isEmpty()
        ? Optional.empty()
        : Optional.of(evidence.multipliers().isEmpty() ? evidence.steps() : evidence.multipliers());
  }

  static String answer(Decision decision) {
    return decision instanceof Decision.Yes
        ? "yes"
        : decision instanceof Decision.No ? "no" : "unknown";
  }

  private static Json fields(Query query, Decision decision, boolean withEdges) {
    Json fields =
        new Json()
            .put("sequence", query.degrees())
            .put("answer", answer(decision))
            .put("reason", decision.reason());
    if (decision instanceof Decision.Yes yes) {
      fields
          .put("witness", yes.witness())
          .putIf(
              "graph",
              Optional.of(yes.witness()).filter(graph -> withEdges).map(GraphFormat::json));
    }
    return decision instanceof Decision.No no ? fields.put("rule", no.rule()) : fields;
  }

  private void print(
      Query query,
      Decision decision,
      Optional<String> proof,
      @Nullable GraphFormat format,
      long drawn,
      Console console) {
    String line =
        Brief.of(query.degrees())
            + ": "
            + answer(decision)
            + ": "
            + decision.reason()
            + proof.map(name -> " (proof checked: " + Text.oneLine(name) + ")").orElse("");
    Graph witness = decision instanceof Decision.Yes yes ? yes.witness() : null;
    if (format == GraphFormat.SVG) {
      console.note(line);
      if (heading.size() < 20) {
        heading.add(line);
      }
      if (witness != null && witnesses++ < drawn) {
        sheet.add(query, witness, query.degrees().toString());
      }
    } else if (format == GraphFormat.MATRIX && witness != null) {
      format.requireFit(query);
      console.println(line + ":\n" + format.text(query, witness));
    } else if (format == GraphFormat.DOT) {
      console.println("// " + line + (witness == null ? "" : "\n" + format.text(query, witness)));
    } else if (format == GraphFormat.GRAPH6
        && witness != null
        && query.order() > MAX_GRAPH6_ORDER) {
      throw new BadInputException(
          "the answer is yes, but --format graph6 takes at most 20,000 vertices; use sparse6");
    } else {
      console.println(
          witness == null
              ? line
              : line + ": " + (format == null ? witness : format.text(query, witness)));
    }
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
