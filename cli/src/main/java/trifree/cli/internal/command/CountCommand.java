package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.internal.classes.ClassJob;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.OnePerClass;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.work.Engines;
import trifree.generator.Estimate;
import trifree.generator.Estimator;
import trifree.generator.Generators;
import trifree.generator.Realizations;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;

@Command(
    name = "count",
    description = "Count the realizations, exactly unless --approximate is given.",
    footer = {"  trifree count 3^8 3^20", "  trifree count 6^1000 --approximate"})
final class CountCommand extends QueryCommand {
  private static final String HINT = "--approximate estimates counts of up to a million edges";

  @Mixin CommonOptions.Order order = new CommonOptions.Order();
  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description =
          "counter (the default), search, reference, choco or sat4j; with --approximate, cooling or"
              + " sequential.")
  @Nullable String engineName;

  @Mixin ApproximateCount approximate = new ApproximateCount();
  @Mixin CommonOptions.CheckpointFolder checkpoint = new CommonOptions.CheckpointFolder();
  @Mixin BudgetOptions limits = new BudgetOptions();
  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();
  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    needs("--error", "--approximate");
    needs("--seed", "--approximate");
    refuse("--approximate", "--unlabeled", "--reduced", "--checkpoint");
    if (cluster.isPresent()) {
      refuseWith("spark", "--approximate");
    }
    limits.untimed();
    if (approximate.wanted) {
      Estimator estimator = approximate.estimator(engineName);
      forEachQuery(order.length, console, query -> estimate(estimator, query, console));
      return;
    }
    if (ApproximateCount.method(engineName).isPresent()) {
      throw new BadInputException("--engine " + engineName + " needs --approximate");
    }
    Query wanted = kind();
    // By default classes go to the engine that takes every kind, which is raced with the counter.
    String usual = wanted.labeling() == Labeling.LABELED ? "counter" : "search";
    Engine engine =
        OnePerClass.ifNeeded(EngineNames.create(engineName == null ? usual : engineName), wanted);
    if (checkpoint.path != null) {
      requireBurnside("--checkpoint");
    }
    if (engine.refusal(wanted).isPresent()) {
      refuseWith("--engine " + engine.name(), "--reduced");
    }
    forEachQuery(order.length, console, query -> count(engine, query, console, cluster));
  }

  private void count(Engine engine, Query query, Console console, Cluster cluster) {
    Budget budget = limits.start();
    Optional<String> reason = Rules.rejection(query).map(Finding::reason);
    Optional<String> hint =
        Optional.of(HINT).filter(unused -> query.labeling() == Labeling.LABELED);
    Optional<String> refusal = engine.refusal(query);
    // A rule's 0 holds past the engines' limit too.
    boolean zero = refusal.isPresent() && reason.isPresent() && engineName == null;
    if (refusal.isPresent() && !zero && hint.isPresent()) {
      boolean lists = engineName == null && Generators.search().refusal(query).isEmpty();
      throw new BadInputException(
          refusal.get()
              + "; "
              + HINT
              + (lists ? "; --engine search counts by listing, which suits few graphs" : ""));
    }
    Supplier<Outcome<BigInteger>> work =
        () ->
            checkpoint.path != null || cluster.isPresent()
                ? inBlocks(query, budget, console, cluster)
                : engineName == null && query.labeling() == Labeling.UNLABELED
                    ? Realizations.of(query, budget).count()
                    : engine.count(query, budget);
    Outcome<BigInteger> outcome =
        zero
            ? new Outcome.Finished<>(BigInteger.ZERO)
            : Progress.withHint(
                console,
                () -> hint.map(text -> "the exact count is slow here; " + text),
                () -> Progress.withTicker(console, query, budget, work));
    reporter()
        .add(
            outcome instanceof Outcome.Unfinished<BigInteger> stopped
                ? unfinished(query, stopped.reason(), hint)
                : finished(query, outcome.orElseThrow(), reason));
    stats.print(budget, console);
  }

  private Outcome<BigInteger> inBlocks(
      Query query, Budget budget, Console console, Cluster cluster) {
    String what = cluster.isPresent() ? "spark count" : "--checkpoint";
    requireBurnside(what);
    Engines.require(Engines.tooLarge(query));
    Optional<String> refusal = Generators.counter().refusal(query);
    Engines.require(refusal.map(cause -> what + " needs the engine counter, but " + cause));
    Outcome<BigInteger> outcome =
        Outcome.of(() -> ClassJob.count(query, checkpoint.path, cluster.backend(), budget));
    if (outcome instanceof Outcome.Unfinished && checkpoint.path != null) {
      console.note("the same command goes on from the checkpoint");
    }
    return outcome;
  }

  /** Only a sum over cycle types comes in blocks. */
  private void requireBurnside(String what) {
    if (labeling() != Labeling.UNLABELED) {
      throw new BadInputException(what + " needs --unlabeled");
    }
    if (engineName != null && !engineName.equals("counter")) {
      throw new BadInputException("--engine " + engineName + " does not go with " + what);
    }
  }

  private void estimate(Estimator estimator, Query query, Console console) {
    Budget budget = limits.untimed().withTimeout(limits.timeoutOr(ApproximateCount.USUAL_TIMEOUT));
    Estimate estimate = approximate.estimate(estimator, query, budget, console);
    if (estimate instanceof Estimate.Exact known) {
      reporter().add(finished(query, known.count(), known.reason()));
    } else if (estimate instanceof Estimate.Interval found) {
      reporter().add(approximate.result(found, query, console));
    } else {
      reporter().add(unfinished(query, ((Estimate.Unknown) estimate).reason(), Optional.empty()));
    }
    stats.print(budget, console);
  }

  private static Result finished(Query query, BigInteger count, Optional<String> reason) {
    String graphs = Answers.kind(query, count.equals(BigInteger.ONE) ? "graph" : "graphs");
    String found = count + " " + graphs + reason.map(": "::concat).orElse("");
    return new Result(
        Verdict.PASSED,
        Brief.of(query.degrees()) + ": " + found,
        Answers.about(query).put("status", "finished").put("count", count).putIf("reason", reason));
  }

  private static Result unfinished(Query query, String reason, Optional<String> hint) {
    String kind = Answers.isPlain(query) ? "" : "for " + Answers.kind(query, "graphs") + ": ";
    String why = kind + reason + hint.map("; "::concat).orElse("");
    return new Result(
        Verdict.UNFINISHED,
        Brief.of(query.degrees()) + ": not counted: " + why,
        Answers.about(query).put("status", "timeout").put("reason", reason).putIf("hint", hint));
  }
}
