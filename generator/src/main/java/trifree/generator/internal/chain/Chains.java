package trifree.generator.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.estimate.Strata;
import trifree.generator.internal.find.Rewiring;

/**
 * A few independent chains that take turns at giving a sample. Their number depends on the query
 * alone, so the samples do not depend on the number of threads.
 */
public final class Chains implements AutoCloseable {
  /** Above this many edges there are two chains in place of four. */
  private static final int LARGE = 200_000;

  /** Up to this memory, in steps, samples are taken twice as far apart as it calls for. */
  private static final int CHEAP = 65_000;

  private static final int SECOND_EFFORT = 6;
  private static final long STEPS_PER_ROUND = 300_000;
  private static final long PATIENCE = 20_000_000;
  private static final int MOST_REJECTIONS = 1000;

  /** Plain switches are dear, and mostly refused, so their memory is measured in shorter rounds. */
  private static final long PLAIN_STEPS_PER_ROUND = 60_000;

  /** The turns that the search for witnesses gets, beside one for every so many edges. */
  private static final int WITNESS_TURNS = 2000;

  private static final int EDGES_PER_TURN = 10;

  /** The steps from one sample to the next, and what speaks against them. */
  public record Tuning(long steps, long leastSteps, Optional<String> warning) {}

  private final Query query;
  private final Budget budget;
  private final long edges;
  private final Relabeling relabeling;
  private final List<Walker> all = new ArrayList<>();
  private List<Walker> walkers = List.of();
  private final Strata strata;
  private boolean plain;

  /** Chains for a query that the rules admit and whose fixed pairs are possible. */
  public Chains(Query query, long seed, Budget budget) {
    this.query = query;
    this.budget = budget.withDeadline(budget.deadline().child());
    edges = Math.max(1, query.degrees().sum() / 2);
    relabeling = new Relabeling(query);
    strata = new Strata(query);
    SplittableRandom seeds = new SplittableRandom(seed);
    while (all.size() < (edges > LARGE ? 2 : 4)) {
      budget.deadline().check();
      all.add(new Walker(query, seeds.split(), this.budget.deadline()));
    }
  }

  /**
   * Starts the chains and measures how fast they forget, or gives nothing if none finds a graph.
   */
  public Optional<Tuning> tune() {
    plain =
        query.girth() > 4
            && new Walker(query, new SplittableRandom(0), budget.deadline()).isGirthTight();
    walkers = plain ? startedPlain() : List.of();
    plain = !walkers.isEmpty();
    for (int effort : new int[] {1, SECOND_EFFORT}) {
      walkers = walkers.isEmpty() ? started(effort) : walkers;
    }
    long most = Math.max((plain ? 256 : 32) * edges, 200_000);
    long steps = (plain ? 16 : 2) * edges;
    for (; walkers.size() > 1; steps *= 2) {
      Optional<Decay> decay = measure(steps);
      if (decay.isPresent() && decay.get().isComplete()) {
        // Go on until the edges that remain from the last sample are a twentieth of one edge.
        double lifetimes =
            Math.log(20.0 * edges) / -Math.log(Math.max(0.02, decay.get().ofEdges()));
        long chosen = (long) (steps * Math.max(1, lifetimes) * (plain || steps > CHEAP ? 1 : 2));
        return Optional.of(new Tuning(chosen, steps, lostChains()));
      }
      if (steps >= most) {
        String warning = "independent chains still disagree after " + Text.counted(steps, "step");
        return Optional.of(new Tuning(steps, 1, Optional.of(warning)));
      }
    }
    return walkers.isEmpty() ? Optional.empty() : Optional.of(new Tuning(most, 1, lostChains()));
  }

  private Optional<String> lostChains() {
    return walkers.size() == all.size()
        ? Optional.empty()
        : Optional.of(
            "independent chains disagree: only "
                + walkers.size()
                + " of "
                + all.size()
                + " found realizations");
  }

  /** Whether the chains refuse every defect, as they do under a tight girth. Known after tuning. */
  public boolean arePlain() {
    return plain;
  }

  /** The chains that got a witness of their own. The search starts afresh after each. */
  private List<Walker> startedPlain() {
    Attempt search = new Rewiring(query, budget);
    List<Walker> started = new ArrayList<>();
    for (long turn = 0;
        turn < WITNESS_TURNS + edges / EDGES_PER_TURN && started.size() < all.size();
        turn++) {
      if (search.advance(1).orElse(null) instanceof Decision.Yes yes) {
        Walker walker = all.get(started.size());
        walker.startPlain(relabeling.apply(yes.witness().edges(), walker.random()));
        started.add(walker);
      }
    }
    return started;
  }

  /**
   * The chains start far apart, to show if they stay so. Half of them take a graph of few colours
   * where those may prevail. Where hubs matter, all others but the first take a sequential draw.
   */
  private List<Walker> started(int effort) {
    List<Boolean> found =
        each(
            all,
            walker -> {
              int place = all.indexOf(walker);
              boolean started = walker.start(effort);
              return (place % 2 == 1 && walker.mayHideColourable() && walker.startColourable())
                  || (place > 0 && strata.hubsMatter() && walker.startDrawn())
                  || started;
            });
    return IntStream.range(0, all.size()).filter(found::get).mapToObj(all::get).toList();
  }

  /** Compares graphs so many steps apart. A chain that strays among defects for long is dropped. */
  private Optional<Decay> measure(long steps) {
    int length =
        (int) Math.max(4, Math.min(100, (plain ? PLAIN_STEPS_PER_ROUND : STEPS_PER_ROUND) / steps));
    List<List<Snapshot>> chains =
        each(
            walkers,
            walker -> {
              List<Snapshot> graphs = new ArrayList<>();
              while (graphs.size() < length && walker.advance(steps, PATIENCE + 50 * steps)) {
                graphs.add(Snapshot.of(query.order(), walker.ends(), strata));
              }
              return graphs;
            });
    List<Walker> before = walkers;
    walkers =
        IntStream.range(0, before.size())
            .filter(i -> chains.get(i).size() == length)
            .mapToObj(before::get)
            .toList();
    return walkers.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Decay(chains.stream().filter(graphs -> graphs.size() == length).toList()));
  }

  /**
   * Gives so many graphs, so many steps apart, after {@link #tune}. Returns false if it gave up,
   * because hardly any graph of the chains has the components that are asked for.
   */
  public boolean draw(long count, long steps, Consumer<Graph> out) {
    int width = walkers.size();
    long perRound = Math.max(1, STEPS_PER_ROUND / Math.max(steps, 8 * edges));
    for (long left = count; left > 0; left -= perRound * width) {
      long wanted = Math.min(left, perRound * width);
      List<List<Graph>> drawn =
          each(
              walkers,
              walker ->
                  next(walker, (wanted + width - 1 - walkers.indexOf(walker)) / width, steps));
      for (int i = 0; i < wanted; i++) {
        if (i / width == drawn.get(i % width).size()) {
          return false;
        }
        budget.deadline().check();
        out.accept(drawn.get(i % width).get(i / width));
      }
    }
    return true;
  }

  private List<Graph> next(Walker walker, long count, long steps) {
    List<Graph> graphs = new ArrayList<>();
    long lastPass = walker.steps();
    int rejections = 0;
    while (graphs.size() < count
        && (rejections < MOST_REJECTIONS || walker.steps() - lastPass < PATIENCE)) {
      walker.advance(steps, Long.MAX_VALUE);
      rejections++;
      if (walker.passes()) {
        graphs.add(relabeling.apply(walker.ends(), walker.random()));
        lastPass = walker.steps();
        rejections = 0;
      }
    }
    return graphs;
  }

  private <T> List<T> each(List<Walker> some, Function<Walker, T> work) {
    List<T> results = new ArrayList<>();
    Pipeline.<Walker, T>run(
        budget.withThreads(Math.min(budget.threads(), some.size())),
        Pipeline.Tasks.UNEVEN,
        (share, tasks) -> some.forEach(tasks),
        share ->
            (walker, result) -> {
              long before = walker.steps();
              T done = work.apply(walker);
              budget.statistics().add("steps", walker.steps() - before);
              result.accept(done);
            },
        results::add);
    return results;
  }

  /** Stops any chain that is still at work. */
  @Override
  public void close() {
    budget.deadline().cancel();
  }
}
