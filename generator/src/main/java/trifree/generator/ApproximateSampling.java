package trifree.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.generator.MarkovChain.Method;
import trifree.generator.MarkovChain.Mixing;
import trifree.generator.internal.chain.Chains;
import trifree.generator.internal.estimate.Strata;
import trifree.generator.internal.estimate.WeightedDraws;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.sample.ExactSamples;
import trifree.generator.internal.sample.IndependentDraws;

/** One run of a {@link MarkovChain}: it chooses the method, reports on it, and draws. */
final class ApproximateSampling {
  /** The nodes that the counter gets: a few tenths of a second's worth. */
  private static final long EXACT_NODES = 500_000;

  /** The work that an estimator gets to show that its draws are sound: a few seconds' worth. */
  private static final double SOURCE_WORK = 150_000_000;

  /** The same where it only judges the chains. */
  private static final double JUDGE_WORK = 30_000_000;

  /** The chains are judged by their first graphs, if these steps give enough of them. */
  private static final long JUDGED_STEPS = 3_000_000;

  private static final int FEWEST_JUDGED = 48;
  private static final int MOST_JUDGED = 240;

  /** So many graphs are whole turns of any number of chains. */
  private static final int WHOLE_TURNS = 12;

  private final Query query;
  private final Budget budget;
  private final long count;
  private final long seed;
  private final BiConsumer<Method, Mixing> report;
  private final Consumer<Graph> out;

  ApproximateSampling(
      Query query,
      Budget budget,
      long count,
      long seed,
      BiConsumer<Method, Mixing> report,
      Consumer<Graph> out) {
    this.query = query;
    this.budget = budget;
    this.count = count;
    this.seed = seed;
    this.report = report;
    this.out = out;
  }

  static boolean mayWalk(Method method) {
    return method == Method.AUTOMATIC || method == Method.CHAIN || method == Method.SWITCHES;
  }

  /** Draws by a method, with so many steps or 0 for the measured ones. False if it gave up. */
  boolean run(Method method, long steps) {
    if (!new Pairing(query, budget.deadline()).isPossible()) {
      return true;
    }
    if (!mayWalk(method)) {
      return method == Method.EXACT ? drawExactly() : drawWeighted(weighted(method, SOURCE_WORK));
    }
    boolean free = method == Method.AUTOMATIC && steps == 0;
    boolean hubs = new Strata(query).hubsMatter();
    if (free && hubs && drawIndependently()) {
      return true;
    }
    try (Chains chains = new Chains(query, seed, budget)) {
      Optional<Mixing> mixing = chains.tune().map(measured -> mixing(measured, steps));
      boolean sound = mixing.isPresent() && mixing.get().warning().isEmpty();
      if (free && !hubs && !sound && drawIndependently()) {
        return true;
      }
      boolean judged = sound && method == Method.AUTOMATIC && !(free && hubs) && !chains.arePlain();
      return mixing.isPresent() && drawChains(chains, mixing.get(), judged, free);
    }
  }

  private static Mixing mixing(Chains.Tuning measured, long steps) {
    if (steps == 0 || steps >= measured.leastSteps() || measured.warning().isPresent()) {
      return new Mixing(steps == 0 ? measured.steps() : steps, measured.warning());
    }
    return new Mixing(
        steps,
        Optional.of(
            "the steps are too few for the chain to forget; it would choose "
                + Text.grouped(measured.steps())));
  }

  /** Chains that agree may all miss the same graphs, so weighted draws judge their first ones. */
  private boolean drawChains(Chains chains, Mixing mixing, boolean judged, boolean mayYield) {
    long pilots =
        Math.min(MOST_JUDGED, JUDGED_STEPS / Math.max(mixing.steps(), query.degrees().sum()))
            / WHOLE_TURNS
            * WHOLE_TURNS;
    Optional<WeightedDraws> judge =
        judged && pilots >= FEWEST_JUDGED
            ? weighted(Method.AUTOMATIC, JUDGE_WORK)
            : Optional.empty();
    List<Graph> first = new ArrayList<>();
    boolean disputed =
        judge.isPresent()
            && (!chains.draw(pilots, mixing.steps(), first::add) || judge.get().disputes(first));
    if (disputed && mayYield) {
      return drawWeighted(judge);
    }
    report.accept(
        chains.arePlain() ? Method.SWITCHES : Method.CHAIN,
        disputed
            ? new Mixing(mixing.steps(), Optional.of("the chains disagree with weighted draws"))
            : mixing);
    first.stream().limit(count).forEach(out);
    return chains.draw(count - first.size(), mixing.steps(), out);
  }

  private boolean drawIndependently() {
    return drawExactly() || drawWeighted(weighted(Method.AUTOMATIC, SOURCE_WORK));
  }

  private boolean drawExactly() {
    var source = new ExactSamples(query, budget).byCounting(EXACT_NODES);
    source.ifPresent(
        drawers -> {
          report.accept(Method.EXACT, new Mixing(1, Optional.empty()));
          IndependentDraws.run(drawers, count, seed, budget, out);
        });
    return source.isPresent();
  }

  private Optional<WeightedDraws> weighted(Method method, double work) {
    return WeightedDraws.of(
        query, method != Method.SEQUENTIAL, method != Method.COOLING, work, ~seed, budget);
  }

  private boolean drawWeighted(Optional<WeightedDraws> source) {
    source.ifPresent(
        draws -> {
          report.accept(
              draws.byCooling() ? Method.COOLING : Method.SEQUENTIAL,
              new Mixing(draws.drawsForEach(), Optional.empty()));
          IndependentDraws.run(draws::drawer, count, seed, budget, out);
        });
    return source.isPresent();
  }
}
