package trifree.cli.internal.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.core.Query;
import trifree.generator.Realizations;

@Command(
    name = "sample",
    description = "Draw exactly uniform random realizations.",
    footer = "  trifree sample 3^20 --count 3 --seed 1")
final class SampleCommand extends QueryCommand {

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "How many graphs to draw, each independently (default: 1).")
  String count = "1";

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();

  @Mixin GraphOutput output = new GraphOutput();
  @Mixin BudgetOptions limits = new BudgetOptions();

  @Override
  void run(Console console, Cluster cluster) {
    Query query = onlyQuery(console);
    Realizations graphs = Realizations.of(query, limits.start());
    long draws = Math.min(Values.amount("--count", count), output.limit());
    output.finish(
        query, graphs.sample(draws, seed.get(console), output.sink(query, console)), console);
  }
}
