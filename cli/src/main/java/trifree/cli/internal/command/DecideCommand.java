package trifree.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.NameOption;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.SvgSheet;
import trifree.compare.decide.Argument;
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
import trifree.formats.internal.writers.GraphWriters;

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

  private final SvgSheet sheet = new SvgSheet();
  private final List<String> heading = new ArrayList<>();
  private final Map<String, Long> tally = new HashMap<>();
  private @Nullable GraphFormat format;
  private long drawn;

  @Override
  void run(Console console, Cluster cluster) {
    format = names.format(formatName, json.wanted);
    if (format != GraphFormat.JSON) {
      refuse("--json", "--format");
    }
    if (format != GraphFormat.SVG && given("--limit")) {
      throw new BadInputException("--limit needs --format svg");
    }
    refuse("--engine", "--solver");
    drawn = GraphOutput.sheetLimit(Values.amount("--limit", limit));

    Engine engine = engineName == null ? null : EngineNames.create(engineName);
    limits.untimed();
    forEachQuery(order.length, console, query -> decide(query, engine, console));
    if (order.length != null) {
      String line =
          Text.counted(tally.values().stream().mapToLong(count -> count).sum(), "sequence")
              + ": "
              + Stream.of("yes", "no", "unknown")
                  .map(answer -> Text.grouped(tally.getOrDefault(answer, 0L)) + " " + answer)
                  .collect(Collectors.joining(", "));
      heading.add(line);
      if (json.wanted || format != null) {
        console.note(line);
      } else {
        console.println(line);
      }
    }
    if (format == GraphFormat.SVG) {
      if (witnesses() > drawn) {
        heading.add(
            "Only the first %s of %s witnesses are drawn; --limit sets how many."
                .formatted(drawn, witnesses()));
        console.note(heading.get(heading.size() - 1));
      }
      console.println(sheet.toSvg(heading));
    }
  }

  private long witnesses() {
    return tally.getOrDefault("yes", 0L);
  }

  private void decide(Query query, @Nullable Engine engine, Console console) {
    List<String> vertices = names.of(inputs);
    if (format == GraphFormat.ALIST) {
      format.requireFit(query);
    }
    Budget budget = limits.start();
    Evidence evidence =
        Progress.withTicker(console, query, budget, () -> examine(query, engine, budget));
    Decision decision = evidence.decision();
    evidence.warnings().forEach(warning -> warn(query, warning, console));
    console.raise(
        decision instanceof Decision.Unknown ? Console.Exit.UNFINISHED : Console.Exit.ANSWERED);
    Optional<Argument> argument =
        argued ? argue(query, evidence, budget, console) : Optional.empty();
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
    tally.merge(Answers.word(decision), 1L, Long::sum);
    Optional<String> proof = files.stream().reduce((first, last) -> last).map(Path::toString);
    if (json.wanted || format == GraphFormat.JSON) {
      Json fields =
          fields(query, decision, vertices)
              .putIf("certificate", certificate(evidence))
              .putIf("cnf", files.stream().findFirst().filter(cnf -> files.size() > 1))
              .putIf("proof", proof);
      console.println(
          argued
              ? fields
                  .put("argument", argument.map(Argument::steps).orElse(null))
                  .putIf(
                      "argument_certificate",
                      argument.map(Argument::certificate).filter(lines -> !lines.isEmpty()))
              : fields);
    } else {
      String line =
          argument.isPresent()
              ? Answers.headline(query, decision)
              : Answers.line(query, decision)
                  + (argued || evidence.steps().isEmpty() ? "" : " (--argument prints the steps)");
      print(
          query,
          decision,
          vertices,
          line
              + proof.map(name -> " (proof checked: " + Text.oneLine(name) + ")").orElse("")
              + argument.map(DecideCommand::numbered).orElse(""),
          console);
    }
    stats.print(budget, console);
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
    if (argument.orElseThrow().isEmpty() && evidence.decision() instanceof Decision.No) {
      warn(
          query,
          "the no of a search has no argument in words; --proof writes one that a program checks",
          console);
    }
    return argument.orElseThrow();
  }

  private static String numbered(Argument argument) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < argument.steps().size(); i++) {
      text.append(String.format(Locale.ROOT, "\n%3d. %s", i + 1, argument.steps().get(i)));
    }
    return text.toString();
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

  private Json fields(Query query, Decision decision, List<String> vertices) {
    Json fields =
        Answers.about(query).put("answer", Answers.word(decision)).put("reason", decision.reason());
    if (decision instanceof Decision.Yes yes) {
      fields
          .put("witness", yes.witness())
          .putIf(
              "graph",
              Optional.of(yes.witness())
                  .filter(graph -> format != null)
                  .map(graph -> GraphWriters.json(graph, vertices)));
    }
    return decision instanceof Decision.No no ? fields.put("rule", no.rule()) : fields;
  }

  private void print(
      Query query, Decision decision, List<String> vertices, String line, Console console) {
    Graph witness = decision instanceof Decision.Yes yes ? yes.witness() : null;
    if (format == GraphFormat.SVG) {
      line.lines().forEach(console::note);
      if (heading.size() < 20) {
        heading.add(Answers.line(query, decision));
      }
      if (witness != null && witnesses() <= drawn) {
        sheet.add(
            query,
            witness,
            Answers.isPlain(query) ? query.degrees().toString() : query.toString(),
            vertices);
      }
    } else if ((format == GraphFormat.MATRIX || format == GraphFormat.ALIST) && witness != null) {
      format.requireFit(query);
      console.println(line + ":\n" + format.text(query, witness, vertices));
    } else if (format == GraphFormat.DOT) {
      console.println(
          "// "
              + line.replace("\n", "\n// ")
              + (witness == null ? "" : "\n" + format.text(query, witness, vertices)));
    } else if (format == GraphFormat.GRAPH6
        && witness != null
        && query.order() > MAX_GRAPH6_ORDER) {
      throw new BadInputException(
          "the answer is yes, but --format graph6 takes at most 20,000 vertices; use sparse6");
    } else {
      console.println(
          witness == null
              ? line
              : line + ": " + (format == null ? witness : format.text(query, witness, vertices)));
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
