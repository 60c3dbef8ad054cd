package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.OnePerClass;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.oracle.internal.graph.CanonicalForm;

@Command(
    name = "list",
    description = "List the realizations in lexicographic order.",
    footer = "  trifree list 3^8 --limit 5 --format edges")
final class ListCommand extends QueryCommand {

  @Mixin LabelingOptions labeling = new LabelingOptions();
  @Mixin GraphOutput output = new GraphOutput();

  @Option(
      names = "--skip",
      paramLabel = "K",
      description =
          "Leave out the first K graphs. K may be 10^20 or more, but above 64 vertices"
              + " at most 100,000.")
  String skip = "0";

  @Option(
      names = "--part",
      paramLabel = "I/M",
      description = "Only slice I of M. --skip and --limit count within it.")
  String partText = "1/1";

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "search (the default), reference, choco or sat4j.")
  String engineName = "search";

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Override
  void run(Console console, Cluster cluster) {
    Query query = onlyQuery(console);
    Budget budget = limits.start();
    if (given("--timeout")) {
      console.writeUntil(budget.deadline());
    }
    Outcome<Long> outcome;
    if (cluster.isPresent()) {
      refuseWith("spark", "--skip", "--limit", "--part", "--engine", "--stats", "--names");
      Engines.require(Engines.tooLarge(query, Long.SIZE, "spark list"));
      outcome = Outcome.of(() -> cluster.list(query, output.format(), budget, console));
    } else {
      outcome =
          engineName.equals("search")
              ? bySearch(query, budget, console)
              : byEngine(query, budget, console);
    }
    output.finish(query, outcome, console);
    stats.print(budget, console);
  }

  private Outcome<Long> bySearch(Query query, Budget budget, Console console) {
    Values.Part part = Values.part(partText);
    Slice slice =
        Slice.part(part.index(), part.count())
            .withSkip(Values.natural("--skip", skip))
            .withLimit(output.limit());
    if (output.format() == GraphFormat.SVG || output.names.wanted || query.order() > Long.SIZE) {
      return Realizations.of(query, budget).list(slice, output.sink(query, console));
    }
    try {
      return output.format().write(query, slice, budget, console.channel());
    } catch (UncheckedIOException e) {
      throw console.failedWrite(requireNonNull(e.getCause()));
    }
  }

  private Outcome<Long> byEngine(Query query, Budget budget, Console console) {
    refuseWith("--engine " + engineName, "--part");
    Engine engine = OnePerClass.ifNeeded(EngineNames.create(engineName), query);
    Engines.require(engine.refusal(query));
    long limit = output.limit();
    long dropped = Values.amount("--skip", skip);
    GraphSink sink =
        query.labeling() != Labeling.UNLABELED || output.format() != GraphFormat.JSON
            ? output.sink(query, console)
            : graph -> {
              console.printSoon(
                  GraphFormat.json(
                      graph,
                      CanonicalForm.of(graph, query.degrees().leftSide(), budget.deadline())
                          .automorphisms()));
              return true;
            };
    long[] seen = {0};
    return engine
        .list(
            query,
            budget,
            graph ->
                limit > 0
                    && (seen[0]++ < dropped || (sink.accept(graph) && seen[0] - dropped < limit)))
        .map(all -> Math.max(0, seen[0] - dropped));
  }
}
