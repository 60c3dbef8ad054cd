package trifree.generator.internal.unlabeled;

import java.util.function.Consumer;
import trifree.core.Query;
import trifree.generator.internal.state.State;

/**
 * Passes subtrees from the top of a walk to the workers, and says how large they should be. They
 * grow while the top takes a noticeable share of the time, since one thread walks it. They shrink
 * while it takes next to none, since their sizes vary so much that the other workers would wait for
 * a large one. The list does not depend on this.
 */
final class HandOver implements Consumer<State> {
  private static final int FIRST_SIZE = 15;
  private static final int SMALLEST = 10;
  private static final int SUBTREES_PER_LOOK = 128;
  private static final long SHARED_NANOS = 200_000;

  /** One thread needs them short only because its output waits for the end of each. */
  private static final long ALONE_NANOS = 4_000_000;

  /** The top should work for at most this share of the time. */
  private static final double TOP_SHARE = 0.08;

  private final Query sorted;
  private final Consumer<State> subtrees;
  private final long longest;
  private int size;
  private int count;
  private long waited;
  private long lastLook = System.nanoTime();

  HandOver(Query sorted, int threads, Consumer<State> subtrees) {
    longest = threads == 1 ? ALONE_NANOS : SHARED_NANOS;
    this.sorted = sorted;
    this.subtrees = subtrees;
    size = Math.min(FIRST_SIZE, Math.max(1, 2 * sorted.order() / 3));
  }

  /** The most live vertices that the next subtree should have. */
  int size() {
    return size;
  }

  @Override
  public void accept(State subtree) {
    State copy = State.withEdges(sorted).copy(subtree);
    long start = System.nanoTime();
    subtrees.accept(copy);
    long now = System.nanoTime();
    waited += now - start;
    double topShare = 1 - (double) waited / Math.max(1, now - lastLook);
    if (waited > SUBTREES_PER_LOOK * longest && topShare < TOP_SHARE / 4) {
      size = Math.max(Math.min(size, SMALLEST), size - 1);
    } else if (++count < SUBTREES_PER_LOOK) {
      return;
    } else if (topShare > TOP_SHARE) {
      size++;
    }
    count = 0;
    waited = 0;
    lastLook = now;
  }
}
