package trifree.compare.internal.spot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import trifree.compare.check.Prints;
import trifree.compare.check.SpotCheck;
import trifree.compare.check.SpotCheck.Result;
import trifree.compare.decide.Decider;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Brief;
import trifree.formats.internal.json.Json;
import trifree.generator.MarkovChain;
import trifree.oracle.internal.graph.GraphChecker;

/** Makes the spot checks of one query, and shares its time out among them. */
public final class SpotChecker {
  private static final List<String> NAMES = List.of("completions", "split", "estimate");
  private static final int MAX_REALIZATIONS = 100;

  /** The realizations that are kept have about this many edges in all. */
  private static final long MAX_EDGES = 100_000;

  private final List<Engine> engines;
  private final Query query;
  private final Duration timeout;
  private final Budget budget;
  private final long seed;
  private final Map<String, SpotCheck.Check> checks = new HashMap<>();
  private long lastEnd = System.nanoTime();

  public SpotChecker(
      List<Engine> engines, Query query, Duration timeout, Budget budget, long seed) {
    this.engines = engines;
    this.query = query;
    this.timeout = timeout;
    this.budget = budget.withTimeout(timeout);
    this.seed = seed;
  }

  public SpotCheck run(int runs) {
    if (runs < 1) {
      throw new BadInputException(
          "a spot check takes 1 or more runs; with " + runs + ", nothing is checked");
    }
    if (query.labeling() != Labeling.LABELED) {
      throw new BadInputException(
          "spot checks fix edges, so they do not go with "
              + Json.name(query.labeling())
              + " graphs");
    }
    CompletionsCheck completions = new CompletionsCheck(engines, query, budget);
    Decision decision = Decider.decide(query, budget);
    if (!(decision instanceof Decision.Yes yes)) {
      return skipRest(
          decision instanceof Decision.No no
              ? "there is no realization to start from: " + no.reason()
              : "no realization was found to start from: "
                  + ((Decision.Unknown) decision).reason());
    }
    if (query.degrees().sum() == query.requiredEdges().length) {
      return skipRest("there is no edge to set free");
    }
    List<Graph> graphs = realizations(runs, yes.witness());
    SpotFinding completed = completions.run(graphs, runs, random(1));
    add("completions", completed);
    return checkCount(graphs.get(0), runs, completed.result());
  }

  /** Random graphs, as many as come soon. Where the chain gives none, the witness has to do. */
  private List<Graph> realizations(int runs, Graph witness) {
    List<Graph> graphs = new ArrayList<>();
    long edges = query.degrees().sum() / 2;
    if (edges <= MAX_EDGES) {
      GraphChecker checker = GraphChecker.of(query);
      MarkovChain.of(query, budget.withTimeout(timeout.dividedBy(20)))
          .sample(
              Math.min(Math.min(runs, MAX_REALIZATIONS), MAX_EDGES / edges),
              seed,
              graph -> {
                Optional<String> fault = checker.fault(graph, budget.deadline());
                if (fault.isPresent()) {
                  throw new IllegalStateException(
                      "a sample of " + Brief.of(query) + " is wrong: " + fault.get());
                }
                return graphs.add(graph);
              });
    }
    return graphs.isEmpty() ? List.of(witness) : graphs;
  }

  /**
   * Of several engines that count without listing, the last is taken, which is the caller's own.
   */
  private SpotCheck checkCount(Graph graph, int runs, Result completions) {
    Engine counter =
        engines.stream()
            .filter(engine -> TestedEngine.of(engine).prints() == Prints.COUNT)
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (counter == null) {
      return skipRest("the counter is not among the engines");
    }
    Optional<String> refusal = counter.refusal(query);
    if (refusal.isPresent()) {
      return skipRest(refusal.get());
    }
    if (completions == Result.DISAGREE) {
      return skipRest("the engines disagree already");
    }
    Run whole = CountChecks.count(counter, query, budget.withTimeout(timeout.dividedBy(4)));
    Judge.fault(whole.reply())
        .ifPresent(
            fault ->
                add("split", new SpotFinding(Result.DISAGREE, 1, counter.name() + fault.deed())));
    if (!whole.finished()) {
      return skipRest("the exact count did not finish in its share of the time");
    }
    CountChecks counts = new CountChecks(counter, query, whole.claim().least(), budget);
    // The estimate goes first, since one split may take all the time that is left.
    add("estimate", counts.estimate(timeout.dividedBy(5), seed));
    add("split", counts.split(graph, runs, timeout.dividedBy(5), random(2)));
    return result();
  }

  private SplittableRandom random(int stream) {
    return new SplittableRandom(Bits.mix(seed) + stream);
  }

  private void add(String name, SpotFinding end) {
    long now = System.nanoTime();
    double seconds = (now - lastEnd) / 1e9;
    List<Long> sizes = List.copyOf(end.sizes());
    checks.put(
        name,
        new SpotCheck.Check(
            name, end.result(), end.runs(), end.detail(), sizes, end.smallest(), seconds));
    lastEnd = now;
  }

  private SpotCheck skipRest(String reason) {
    NAMES.stream()
        .filter(name -> !checks.containsKey(name))
        .forEach(name -> add(name, SpotFinding.skipped(reason)));
    return result();
  }

  private SpotCheck result() {
    return new SpotCheck(query, NAMES.stream().map(checks::get).toList());
  }
}
