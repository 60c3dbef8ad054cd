package trifree.generator.internal.find;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.internal.work.Attempt;
import trifree.generator.internal.rules.ErdosGallai;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Looks for a realization with k independent classes, which has no clique of k + 1.
 *
 * <p>It peels off one class at a time: the largest degrees, up to a k-th of the degree sum, joined
 * to the largest of the rest. That leaves the rest as even as it can be, and rebuilds every
 * complete multipartite graph. The last two classes are a {@link BipartiteSplit}. Later tries vary
 * the sizes.
 */
public final class Multipartite implements Attempt {
  private static final int STEPS_PER_EFFORT = 10_000;
  private static final long SPLIT_STEPS = 100_000;

  private final int[] degrees;
  private final int classes;
  private final long edges;
  private final Budget budget;
  private final SplittableRandom random = new SplittableRandom(1);
  private long credit;
  private int tries;

  /** A search for graphical degrees, with three classes or more. */
  public Multipartite(int[] degrees, int classes, Budget budget) {
    this.degrees = degrees;
    this.classes = classes;
    this.budget = budget;
    edges = new PositiveDegrees(degrees).edges();
  }

  @Override
  public Optional<Decision> advance(long effort) {
    for (credit += effort * STEPS_PER_EFFORT; credit > 0; tries++) {
      credit -= edges / 4 + SPLIT_STEPS / 100;
      SparseGraph list = new SparseGraph(degrees.length, edges);
      if (build(list)) {
        return Optional.of(
            new Decision.Yes(list.toGraph(), "built as a " + classes + "-partite graph"));
      }
    }
    return Optional.empty();
  }

  private boolean build(SparseGraph list) {
    int[] residual = degrees.clone();
    for (int left = classes; list.size() < edges; left--) {
      budget.deadline().check();
      credit -= degrees.length;
      PositiveDegrees d = new PositiveDegrees(residual);
      if (ErdosGallai.check(d).rejects()) {
        return false;
      }
      if (left == 2) {
        BipartiteSplit split = new BipartiteSplit(residual, budget);
        if (split.search(SPLIT_STEPS) != BipartiteSplit.Result.FOUND) {
          return false;
        }
        list.addAll(split.realization());
      } else if (!peel(classSize(d, left), residual, list)) {
        return false;
      }
    }
    return true;
  }

  private int classSize(PositiveDegrees d, int left) {
    int fair = d.reaching(2 * d.edges() / left);
    int shift = tries == 0 ? 0 : random.nextInt(-fair, fair + 1) / (1 << random.nextInt(12));
    return Math.max(1, Math.min(fair + shift, d.order() - d.largest()));
  }

  private static boolean peel(int size, int[] residual, SparseGraph list) {
    int[] sorted = PositiveDegrees.byDescendingDegree(residual);
    int[] rest = Arrays.copyOfRange(sorted, size, sorted.length);
    int from = 2 * list.size();
    if (!list.join(Arrays.copyOf(sorted, size), rest, residual, residual)) {
      return false;
    }
    for (int end = from; end < 2 * list.size(); end++) {
      residual[list.ends()[end]]--;
    }
    return true;
  }
}
