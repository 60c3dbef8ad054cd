package trifree.cli.internal.command;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.compare.internal.classes.ClassJob;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.OnePerClass;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.Generators;
import trifree.generator.Realizations;

/** The exact side of {@code count}: which engine counts, and how. */
@Command
final class ExactCount {
  @Mixin CommonOptions.CheckpointFolder checkpoint = new CommonOptions.CheckpointFolder();

  private @Nullable String named;

  /**
   * The engine for a kind of graph. By default classes go to the one that takes every kind, and
   * {@link #count} races it with the counter.
   */
  Engine engine(@Nullable String name, Query kind) {
    named = name;
    Engine engine =
        OnePerClass.ifNeeded(
            EngineNames.create(
                name != null ? name : kind.labeling() == Labeling.LABELED ? "counter" : "search"),
            kind);
    if (checkpoint.path != null) {
      requireBurnside("--checkpoint", kind);
    }
    return engine;
  }

  /** Counts one query. */
  Outcome<BigInteger> count(
      Engine chosen, Query query, Budget budget, Console console, Cluster cluster) {
    if (checkpoint.path == null && !cluster.isPresent()) {
      boolean race = named == null && query.labeling() == Labeling.UNLABELED;
      return race ? Realizations.of(query, budget).count() : chosen.count(query, budget);
    }
    String what = cluster.isPresent() ? "spark count" : "--checkpoint";
    requireBurnside(what, query);
    Engines.require(Engines.tooLarge(query));
    Engines.require(
        Generators.counter()
            .refusal(query)
            .map(cause -> what + " needs the engine counter, but " + cause));
    Outcome<BigInteger> outcome =
        Outcome.of(() -> ClassJob.count(query, checkpoint.path, cluster.backend(), budget));
    if (outcome instanceof Outcome.Unfinished && checkpoint.path != null) {
      console.note("the same command goes on from the checkpoint");
    }
    return outcome;
  }

  /** Only a sum over cycle types comes in blocks. */
  private void requireBurnside(String what, Query kind) {
    if (kind.labeling() != Labeling.UNLABELED) {
      throw new BadInputException(what + " needs --unlabeled");
    }
    if (named != null && !named.equals("counter")) {
      throw new BadInputException("--engine " + named + " does not go with " + what);
    }
  }
}
