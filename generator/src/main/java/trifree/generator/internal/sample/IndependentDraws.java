package trifree.generator.internal.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.internal.work.Pipeline;

/** Draws graphs on all threads. The i-th depends only on the seed and i. */
public final class IndependentDraws {
  private IndependentDraws() {}

  /** Gives so many graphs in their order, from each thread's own way of drawing. */
  public static void run(
      Function<Budget, Function<SplittableRandom, Graph>> drawers,
      long count,
      long seed,
      Budget budget,
      Consumer<Graph> out) {
    SplittableRandom seeds = new SplittableRandom(seed);
    Pipeline.<Long, List<Graph>>run(
        budget,
        Pipeline.Tasks.BULKY,
        (share, tasks) -> {
          for (long i = 0; i < count; i++) {
            share.deadline().check();
            tasks.accept(seeds.nextLong());
          }
        },
        share -> {
          Function<SplittableRandom, Graph> drawer = drawers.apply(share);
          return Pipeline.gathering(
              (own, results) -> results.accept(drawer.apply(new SplittableRandom(own))));
        },
        block -> {
          budget.deadline().check();
          block.forEach(out);
        });
  }
}
