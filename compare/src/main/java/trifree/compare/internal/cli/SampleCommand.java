package trifree.compare.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.core.Query;
import trifree.generator.Realizations;

@Command(
    name = "sample",
    description = "Draw exactly uniform random realizations.",
    footer = "  trifree sample 3^20 --count 3 --seed 1")
final class SampleCommand extends Subcommand {
  @Parameters(
      paramLabel = "SEQ",
      description = "A degree sequence of at most 64 vertices, such as 3^20.")
  List<String> sequence = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "How many graphs to draw, each independently (default: 1).")
  String count = "1";

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed. One that is not given is printed.")
  @Nullable Long seed;

  @Mixin KindOptions kind = new KindOptions();
  @Mixin GraphOutput output = new GraphOutput();
  @Mixin BudgetOptions limits = new BudgetOptions();

  @Override
  void run(Console console, Cluster cluster) {
    Query query = kind.query().withDegrees(Inputs.single(sequence));
    Realizations graphs = Realizations.of(query, limits.start());
    long draws = Math.min(Values.amount("--count", count), output.limit());
    output.finish(
        query, graphs.sample(draws, seedOr(seed, console), output.sink(console)), console);
  }
}
