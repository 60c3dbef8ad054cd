package trifree.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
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
import trifree.compare.decide.Proofs;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.job.Kind;
import trifree.compare.internal.json.Json;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.text.Text;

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
      description = "For each no, write NAME.cnf and its DRUP refutation NAME.drup.")
  @Nullable Path proofs;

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
    long drawn = GraphOutput.sheetLimit(Values.amount("--limit", limit));

    Engine engine = engineName == null ? null : EngineNames.create(engineName);
    limits.untimed();
    forEachQuery(
        order.length,
        console,
        query -> {
          Budget budget = limits.start();
          Decision decision =
              Progress.withTicker(
                  console,
                  query,
                  budget,
                  () ->
                      engine == null
                          ? Decider.decide(query, budget)
                          : Decider.decide(query, engine, budget));
          console.raise(
              decision instanceof Decision.Unknown
                  ? Console.Exit.UNFINISHED
                  : Console.Exit.ANSWERED);
          Optional<String> proof =
              proofs != null && decision instanceof Decision.No
                  ? prove(query, proofs, console)
                  : Optional.empty();
          if (json.wanted || format == GraphFormat.JSON) {
            console.println(
                fields(query, decision, format != null)
                    .putIf("cnf", proof.map(name -> name + ".cnf"))
                    .putIf("proof", proof.map(name -> name + ".drup")));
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
        query.degrees()
            + ": "
            + answer(decision)
            + ": "
            + decision.reason()
            + proof.map(name -> " (proof checked: " + Text.oneLine(name) + ".drup)").orElse("");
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

  /** Writes a proof, and returns the path of its files without their endings. */
  private Optional<String> prove(Query query, Path folder, Console console) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Failures.of("create", folder, e);
    }
    String name =
        (query.degrees() + Kind.of(query).options())
            .replace(',', '_')
            .replace('^', 'x')
            .replace(" --", "-")
            .replace(' ', '-');
    String stem =
        folder
            .resolve(
                name.length() <= 120
                    ? name
                    : name.substring(0, 80) + "-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)))
            .toString();
    String shown = Text.shorten(query.degrees().toString());
    try {
      Outcome<Boolean> written =
          Proofs.write(query, Path.of(stem + ".cnf"), Path.of(stem + ".drup"), limits.start());
      if (written instanceof Outcome.Unfinished<Boolean> stopped) {
        console.fail(Console.Exit.UNFINISHED, "no proof for " + shown + ": " + stopped.reason());
      } else if (written.orElseThrow()) {
        return Optional.of(stem);
      } else {
        throw new IllegalStateException(
            "the answer for " + shown + " was no, but Sat4j found a realization");
      }
    } catch (BadInputException e) {
      console.fail(Console.Exit.BAD_INPUT, "no proof: " + e.getMessage());
    }
    return Optional.empty();
  }
}
