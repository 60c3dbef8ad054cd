package trifree.compare.internal.cli;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.compare.internal.EngineNames;
import trifree.compare.internal.OnePerClass;
import trifree.compare.internal.io.Json;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.internal.rules.Rules;

@Command(
    name = "count",
    description = "Count the realizations exactly.",
    footer = "  trifree count 3^8 3^20")
final class CountCommand extends Subcommand {
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "Every zero-free graphical sequence of length N.")
  @Nullable Integer order;

  @Mixin KindOptions kind = new KindOptions();
  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "counter (the default), search, reference, choco or sat4j.")
  @Nullable String engineName;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Option(names = "--stats", description = "Show the nodes visited, and what each rule pruned.")
  boolean stats;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  void run(Console console, Cluster cluster) {
    Query wanted = labeling.applyTo(kind.query());
    Engine engine =
        OnePerClass.ifNeeded(
            EngineNames.create(
                engineName != null
                    ? engineName
                    : wanted.labeling() == Labeling.LABELED ? "counter" : "search"),
            wanted);
    if (engine.refusal(wanted).isPresent()) {
      refuseWith("--engine " + engine.name(), "--unlabeled", "--reduced");
    }
    limits.untimed();
    inputs.forEach(order, console, degrees -> answer(engine, wanted.withDegrees(degrees), console));
  }

  private void answer(Engine engine, Query query, Console console) {
    Budget budget = limits.start();
    Optional<String> reason = Rules.rejection(query).map(rule -> rule.text().get());
    // A rule's 0 holds past the engines' limit too.
    Outcome<BigInteger> outcome =
        reason.isPresent() && engineName == null && engine.refusal(query).isPresent()
            ? new Outcome.Finished<>(BigInteger.ZERO)
            : Progress.withTicker(console, query, budget, () -> engine.count(query, budget));
    Json fields = new Json().put("sequence", query.degrees());
    String text;
    if (outcome instanceof Outcome.Unfinished<BigInteger> stopped) {
      console.raise(Console.Exit.UNFINISHED);
      fields.put("status", "timeout").put("reason", stopped.reason());
      text = "not counted: " + stopped.reason();
    } else {
      BigInteger count = outcome.orElseThrow();
      fields.put("status", "finished").put("count", count).putIf("reason", reason);
      text =
          count
              + " "
              + query.kind()
              + (count.equals(BigInteger.ONE) ? " graph" : " graphs")
              + reason.map(why -> ": " + why).orElse("");
    }
    console.println(json ? fields : query.degrees() + ": " + text);
    if (stats) {
      printStatistics(budget.statistics(), console);
    }
  }
}
