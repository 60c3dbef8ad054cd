package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.output.Console;
import trifree.compare.internal.door.Facts;
import trifree.compare.internal.json.Json;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;

@Command(
    name = "count",
    description = "Count the realizations exactly.",
    footer = "  trifree count 3^8 3^20")
final class CountCommand extends QueryCommand {

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "counter (the default), search, reference, choco or sat4j.")
  @Nullable String engineName;

  @Mixin ExactCount exact = new ExactCount();
  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  Labeling labeling() {
    return labeling.get();
  }

  @Override
  void run(Console console, Cluster cluster) {
    Query wanted = kind();
    Engine engine = exact.engine(engineName, wanted);
    if (engine.refusal(wanted).isPresent()) {
      refuseWith("--engine " + engine.name(), "--unlabeled", "--reduced");
    }
    limits.untimed();
    forEachQuery(order.length, console, query -> answer(engine, query, console, cluster));
  }

  private void answer(Engine engine, Query query, Console console, Cluster cluster) {
    Budget budget = limits.start();
    Optional<String> reason = Facts.rejection(query).map(Decision.No::reason);
    // A rule's 0 holds past the engines' limit too.
    Outcome<BigInteger> outcome =
        reason.isPresent() && engineName == null && engine.refusal(query).isPresent()
            ? new Outcome.Finished<>(BigInteger.ZERO)
            : exact.count(engine, query, budget, console, cluster);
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
    console.println(json.wanted ? fields : query.degrees() + ": " + text);
    stats.print(budget, console);
  }
}
