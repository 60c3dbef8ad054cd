package trifree.cli.internal.command;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.generator.MarkovChain;
import trifree.generator.Realizations;

@Command(
    name = "sample",
    description = "Draw random realizations, exactly uniform unless --approximate is given.",
    footer = {"  trifree sample 3^20 --count 3 --seed 1", "  trifree sample 6^1000 --approximate"})
final class SampleCommand extends QueryCommand {
  private static final String HINT =
      "--approximate draws nearly uniform graphs of up to a million edges";

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "How many graphs to draw (default: 1).")
  String count = "1";

  @Option(
      names = "--approximate",
      description = "Draw nearly uniformly, up to 100,000 vertices and a million edges.")
  boolean approximate;

  @Option(
      names = "--steps",
      paramLabel = "K",
      description = "The chain's steps for each sample (default: as measured).")
  @Nullable String steps;

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();
  @Mixin GraphOutput output = new GraphOutput();
  @Mixin BudgetOptions limits = new BudgetOptions();

  private final AtomicLong drawn = new AtomicLong();

  @Override
  void run(Console console, Cluster cluster) {
    needs("--steps", "--approximate");
    Query query = onlyQuery(console);

    Budget budget = limits.start();
    if (given("--timeout")) {
      console.writeUntil(budget.deadline());
    }
    long draws = Math.min(Values.amount("--count", count), output.limit());
    GraphSink writer = output.sink(query, console);
    GraphSink sink =
        graph -> {
          drawn.incrementAndGet();
          return writer.accept(graph);
        };
    Supplier<Outcome<Long>> work =
        approximate
            ? byChain(query, budget, draws, sink, console)
            : exactly(query, budget, draws, sink, console);
    Outcome<Long> outcome =
        Progress.withTicker(
            console,
            query,
            () -> Text.grouped(drawn.get()) + " of " + Text.counted(draws, "graph"),
            work);
    output.finish(query, outcome, console);
    // A heap that fills after a graph was drawn is filled by the output, as any method would.
    if (!approximate
        && outcome instanceof Outcome.Unfinished
        && (drawn.get() == 0 || budget.deadline().passed())) {
      console.note(HINT);
    }
  }

  private Supplier<Outcome<Long>> exactly(
      Query query, Budget budget, long draws, GraphSink sink, Console console) {
    Realizations graphs = Realizations.of(query, budget);
    Supplier<Optional<String>> hint =
        () ->
            drawn.get() == 0
                ? Optional.of("exact samples are slow here; " + HINT)
                : Optional.empty();
    return () -> {
      try {
        Engines.require(graphs.sampleRefusal());
        long start = seed.get(console);
        return Progress.withHint(console, hint, () -> graphs.sample(draws, start, sink));
      } catch (BadInputException refusal) {
        // Once a graph is drawn, it is the output that failed.
        throw drawn.get() > 0 ? refusal : new BadInputException(refusal.getMessage() + "; " + HINT);
      }
    };
  }

  private Supplier<Outcome<Long>> byChain(
      Query query, Budget budget, long draws, GraphSink sink, Console console) {
    AtomicReference<MarkovChain.Method> method = new AtomicReference<>(MarkovChain.Method.CHAIN);
    MarkovChain measured =
        MarkovChain.of(query, budget)
            .withMethodReport(method::set)
            .withReport(
                mixing -> {
                  console.note(source(Objects.requireNonNull(method.get()), mixing.steps()));
                  mixing
                      .warning()
                      .map(why -> "warning: " + why + "; the samples may be far from uniform")
                      .ifPresent(console::note);
                });
    MarkovChain chain =
        steps == null ? measured : measured.withSteps(Values.amount("--steps", steps));
    return () -> chain.sample(draws, seed.get(console), sink);
  }

  private static String source(MarkovChain.Method method, long steps) {
    String from = "approximate samples, from ";
    String stepsEach = Text.counted(steps, "step") + " for each";
    String drawsEach = ", about " + Text.grouped(steps) + " for each";
    return switch (method) {
      case EXACT -> "exactly uniform samples, since counting is quick here and a chain may not mix";
      case SEQUENTIAL -> from + "weighted sequential draws" + drawsEach;
      case COOLING -> from + "weighted runs of cooling" + drawsEach;
      case SWITCHES ->
          from
              + "a Markov chain of plain switches, started at independent witnesses, with "
              + stepsEach;
      case AUTOMATIC, CHAIN -> from + "a Markov chain with " + stepsEach;
    };
  }
}
