package trifree.cli.internal.command;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.OnePerClass;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;

/** The exact side of {@code count}: which engine counts, and how. */
@Command
final class ExactCount {
  private @Nullable Engine engine;

  /** The engine for a kind of graph, which is kept for all sequences of a run. */
  Engine engine(@Nullable String name, Query kind) {
    if (engine == null) {
      engine =
          OnePerClass.ifNeeded(
              EngineNames.create(
                  name != null ? name : kind.labeling() == Labeling.LABELED ? "counter" : "search"),
              kind);
    }
    return engine;
  }

  /** Counts one query. */
  Outcome<BigInteger> count(
      Engine chosen, Query query, Budget budget, Console console, Cluster cluster) {
    return Progress.withTicker(console, query, budget, () -> chosen.count(query, budget));
  }
}
