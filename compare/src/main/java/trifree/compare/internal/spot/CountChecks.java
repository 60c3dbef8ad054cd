package trifree.compare.internal.spot;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.compare.check.Prints;
import trifree.compare.check.SpotCheck.Result;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.compare.internal.run.CheckedGraphs;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.Runner;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Text;
import trifree.generator.Estimate;
import trifree.generator.Estimator;

/**
 * The two spot checks of an exact count: that it splits by an edge, and that an estimate is near
 * it.
 */
record CountChecks(Engine engine, Query query, BigInteger total, Budget budget) {

  /** A 95% interval made three times as wide reaches about six standard errors to each side. */
  private static final double WIDENING = 3;

  /** Bounds on the half-width of the widened interval, as logarithms: from 10% to a factor of 3. */
  private static final double NARROWEST = Math.log10(1.1);

  private static final double WIDEST = Math.log10(3);

  private static final int NESTING = 4;

  /** One count, which the engine cannot look up in a cache. */
  static Run count(Engine engine, Query query, Budget budget) {
    try (Runner runner = new Runner(engine.fresh())) {
      return runner.run(query, Prints.COUNT, budget, Runner.NO_LIMIT, CheckedGraphs.Observer.NONE);
    }
  }

  /**
   * Splits by up to so many edges of a realization. The half with the edge is split again, a few
   * times. One edge alone is settled in the first row, after which both halves of a regular
   * sequence would go through the very states, and errors, of the whole.
   *
   * @param share the time for all splits after the first
   */
  SpotFinding split(Graph graph, int runs, Duration share, SplittableRandom random) {
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    int[] open = Subqueries.pairs(graph.edges(), (u, v) -> !required.hasEdge(u, v));
    List<Integer> edges = new ArrayList<>(IntStream.range(0, open.length / 2).boxed().toList());
    Collections.shuffle(edges, new Random(random.nextLong()));
    Budget later = budget.withTimeout(share);
    int done = 0;
    Query whole = query;
    BigInteger known = total;
    for (int edge : edges.subList(0, Math.min(runs, edges.size()))) {
      if (done % NESTING == 0) {
        whole = query;
        known = total;
      }
      int[] pair = {open[2 * edge], open[2 * edge + 1]};
      List<BigInteger> halves = new ArrayList<>();
      Query with = whole.withEdges(Subqueries.joined(whole.requiredEdges(), pair));
      for (Query half :
          List.of(with, whole.withoutEdges(Subqueries.joined(whole.forbiddenEdges(), pair)))) {
        Optional<String> refusal = engine.refusal(half);
        if (refusal.isPresent()) {
          return SpotFinding.skipped(refusal.get());
        }
        Run trial = count(engine, half, done == 0 ? budget : later);
        Optional<Judge.Fault> fault = Judge.fault(trial.reply());
        if (fault.isPresent()) {
          String deed = fault.get().deed() + ", with the pair " + Text.pairs(pair) + " fixed";
          return wrong(done + 1, deed);
        }
        if (!trial.finished()) {
          return done == 0
              ? SpotFinding.skipped("the count with a fixed edge did not finish")
              : agreed(done, "; there was no time for more");
        }
        halves.add(trial.claim().least());
      }
      done++;
      if (halves.get(0).signum() <= 0
          || halves.get(1).signum() < 0
          || !halves.get(0).add(halves.get(1)).equals(known)) {
        return wrong(
            done,
            " has %s graphs%s, but %s of them with the edge %s, which some graph has, and %s without it"
                .formatted(
                    known,
                    Text.shorten(Kind.pairOptions(whole)),
                    halves.get(0),
                    Text.pairs(pair),
                    halves.get(1)));
      }
      whole = with;
      known = halves.get(0);
    }
    return agreed(done, "");
  }

  private SpotFinding wrong(int runs, String deed) {
    return new SpotFinding(Result.DISAGREE, runs, engine.name() + deed);
  }

  private static SpotFinding agreed(int runs, String remark) {
    return new SpotFinding(
        Result.AGREE, runs, "the counts with and without an edge add up" + remark);
  }

  /** Holds the count against an estimator that never asks the counter. */
  SpotFinding estimate(Duration share, long seed) {
    if (total.signum() <= 0) {
      return wrong(1, " has " + total + " graphs, but there is a realization");
    }
    Estimate estimate =
        Estimator.standard()
            .withSeed(seed)
            .withMethod(Estimator.Method.TRUSTED)
            .estimate(query, budget.withTimeout(share));
    if (!(estimate instanceof Estimate.Interval interval)) {
      return SpotFinding.skipped(
          estimate instanceof Estimate.Unknown unknown
              ? unknown.reason()
              : "there is nothing to estimate");
    }
    double halfWidth =
        Math.max(
            NARROWEST,
            WIDENING
                * Math.max(
                    interval.log10High() - interval.log10(),
                    interval.log10() - interval.log10Low()));
    if (!(halfWidth <= WIDEST)) {
      return SpotFinding.skipped("the estimate was still too rough when its time was up");
    }
    int shift = Math.max(0, total.bitLength() - Long.SIZE);
    double exact = Math.log10(total.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
    boolean inside = Math.abs(exact - interval.log10()) <= halfWidth;
    return new SpotFinding(
        inside ? Result.AGREE : Result.DISAGREE,
        1,
        "the count "
            + power(exact)
            + (inside ? " lies in " : " lies outside ")
            + power(interval.log10() - halfWidth)
            + " to "
            + power(interval.log10() + halfWidth));
  }

  /** A number to three digits, from its logarithm. */
  private static String power(double log10) {
    int exponent = (int) Math.floor(log10);
    return String.format(Locale.ROOT, "%.2fe%d", Math.pow(10, log10 - exponent), exponent);
  }
}
