package trifree.cli.internal.command;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import trifree.cli.internal.input.Inputs;
import trifree.cli.internal.input.KindOptions;
import trifree.cli.internal.input.OrderRange;
import trifree.cli.internal.input.PairOptions;
import trifree.cli.internal.output.Console;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.formats.internal.json.Json;

/**
 * A command about degree sequences. This is the one path from options to queries, so an option that
 * narrows the question is declared in its mixin and reaches every such command.
 */
abstract class QueryCommand extends Subcommand {
  @Mixin Inputs inputs = new Inputs();
  @Mixin KindOptions kinds = new KindOptions();
  @Mixin PairOptions pairs = new PairOptions();

  /** The kind of graph that is meant, as a query whose degrees do not matter. */
  final Query kind() {
    return kinds.query().withLabeling(labeling());
  }

  /** The question about one sequence. */
  final Query about(DegreeSequence degrees, Console console) {
    return pairs.applyTo(kind().withDegrees(degrees), console);
  }

  /** The question of a command that takes one sequence. */
  final Query onlyQuery(Console console) {
    prepare(console);
    return about(inputs.single(console), console);
  }

  /** Answers the question about each sequence given, or about each of some lengths. */
  final void forEachQuery(@Nullable OrderRange order, Console console, Consumer<Query> answer) {
    prepare(console);
    inputs.forEach(order, console, degrees -> answer.accept(about(degrees, console)));
  }

  /** The width of a table's column of sequences. It is the usual one if they are yet unknown. */
  final int sequenceWidth(@Nullable OrderRange order, int usual) {
    int typed = inputs.typed().stream().mapToInt(String::length).max().orElse(usual);
    int width = order != null ? 2 * order.longest() : inputs.file != null ? usual : typed;
    return Math.max(8, Math.min(40, width));
  }

  /** Refuses bad options once, before any sequence is read. */
  private void prepare(Console console) {
    if (kind().labeling() != Labeling.LABELED) {
      refuseWith("--" + Json.name(labeling()), "--with-edges", "--without-edges", "--names");
    }
    pairs.read(console);
  }
}
