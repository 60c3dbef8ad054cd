package trifree.generator.internal.sample;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Phrases;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.margins.Matrices;
import trifree.generator.internal.memo.Cache;

/**
 * Chooses an exactly uniform method for a query that the rules admit, and draws with it. The choice
 * depends on the query alone, so a seed gives the same graphs on every machine.
 *
 * <p>With ν = Σd(d − 1)/Σd, about one pairing in exp(ν/2 + ν²/4 + ν³/6) is simple and
 * triangle-free. Where that makes redrawing quick, the counter gets a trial first, except for two
 * sides alone.
 */
public final class ExactSamples {
  /** The counter is taken if it needs no more nodes than this: a few seconds' worth. */
  private static final long QUICK_NODES = 12_000_000;

  /** The same with fixed edges or a girth, where nodes are dearer and few states repeat. */
  private static final long QUICK_CONSTRAINED_NODES = 300_000;

  /** The cache of that trial. Its size is fixed, since a cache that forgets makes more nodes. */
  private static final long TRIAL_MEMORY = 64L << 20;

  /** The edges that redrawing may try for each graph, where another method could do. */
  private static final double QUICK_WORK = 1e7;

  /** The same where no other could. */
  private static final double BEARABLE_WORK = 2e8;

  private static final int CONNECTED_PILOTS = 1000;

  private final Query query;
  private final Budget budget;
  private final Redrawing redrawing;
  private final boolean small;
  private @Nullable Boolean redraws;

  /** The samples of a query. Nothing is computed yet. */
  public ExactSamples(Query query, Budget budget) {
    this.query = query;
    this.budget = budget;
    redrawing = new Redrawing(query);
    small = query.order() <= Long.SIZE;
  }

  /** Why no method applies, if none does. */
  public Optional<String> refusal() {
    return small || Matrices.applies(query) || redraws()
        ? Optional.empty()
        : Optional.of(tooRare());
  }

  private String tooRare() {
    return Phrases.tooLarge(query.degrees(), query.order(), Long.SIZE, "exact samples by counting")
            .orElseThrow()
        + "; too few random pairings are realizations to redraw until one is";
  }

  private synchronized boolean redraws() {
    if (redraws == null) {
      redraws =
          redrawing.isQuick(
              small || Matrices.applies(query) ? QUICK_WORK : BEARABLE_WORK, budget.deadline());
    }
    return redraws;
  }

  /** Draws graphs, or none if there is no realization. */
  public void draw(long count, long seed, Consumer<Graph> out) {
    Engines.require(refusal());
    if (count > 0) {
      method().ifPresent(drawers -> IndependentDraws.run(drawers, count, seed, budget, out));
    }
  }

  /** Each thread's way of drawing, if the counter finds realizations within so many nodes. */
  public Optional<Function<Budget, Function<SplittableRandom, Graph>>> byCounting(long nodes) {
    return small ? trial(nodes).flatMap(this::byStates) : Optional.empty();
  }

  /** The counts of all states, if so many nodes give them. */
  private Optional<Cache> trial(long nodes) {
    Cache cache = new Cache(TRIAL_MEMORY);
    return Meter.within(nodes, () -> Sampler.exists(query, cache, budget.withThreads(1)))
        .map(exists -> cache);
  }

  /** Each thread's way of drawing, or nothing if there is no realization. */
  private Optional<Function<Budget, Function<SplittableRandom, Graph>>> method() {
    boolean constrained = query.hasFixedPairs() || query.girth() > 4;
    if (small && (constrained || !query.narrowed()) && redrawing.looksQuick(QUICK_WORK)) {
      Optional<Cache> counted = trial(constrained ? QUICK_CONSTRAINED_NODES : QUICK_NODES);
      if (counted.isPresent()) {
        return byStates(counted.get());
      }
    }
    if (redraws()) {
      return Optional.of(redrawing::drawer);
    }
    if (Matrices.applies(query)) {
      Optional<Function<Budget, Function<SplittableRandom, Graph>>> matrices =
          Matrices.sampler(query.degrees(), budget);
      if (!query.connected() || matrices.isEmpty()) {
        return matrices;
      }
      if (isOftenConnected(matrices.get().apply(budget))) {
        return Optional.of(share -> untilConnected(matrices.get().apply(share), share));
      }
    }
    if (!small) {
      throw new BadInputException(tooRare());
    }
    return byStates(new Cache(budget.memory() / 4 * 3));
  }

  private Optional<Function<Budget, Function<SplittableRandom, Graph>>> byStates(Cache cache) {
    return Sampler.exists(query, cache, budget)
        ? Optional.of(share -> new Sampler(query, cache, share)::draw)
        : Optional.empty();
  }

  private boolean isOftenConnected(Function<SplittableRandom, Graph> drawer) {
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < CONNECTED_PILOTS; i++) {
      budget.deadline().check();
      if (isConnected(drawer.apply(random))) {
        return true;
      }
    }
    return false;
  }

  private static Function<SplittableRandom, Graph> untilConnected(
      Function<SplittableRandom, Graph> drawer, Budget share) {
    return random -> {
      Graph graph;
      do {
        share.deadline().check();
        graph = drawer.apply(random);
      } while (!isConnected(graph));
      return graph;
    };
  }

  private static boolean isConnected(Graph graph) {
    int[] queue = new int[graph.order()];
    boolean[] seen = new boolean[graph.order()];
    seen[0] = true;
    int size = 1;
    for (int i = 0; i < size; i++) {
      for (int next : graph.neighbours(queue[i])) {
        if (!seen[next]) {
          seen[next] = true;
          queue[size++] = next;
        }
      }
    }
    return size == graph.order();
  }
}
