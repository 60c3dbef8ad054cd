package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import trifree.compare.internal.run.Truth;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * Tells a program that hangs from one that is slow. A slow program gets slow by degrees, so some
 * inputs like the one that it missed took it a while. One that hangs was quick on all of them.
 * Inputs are alike if they have the same answer, few graphs, and up to two vertices fewer.
 */
final class Stalls {
  /** On more vertices, a right search may well be lost in dead ends. */
  static final int SMALL_ORDER = 10;

  private static final int ORDERS = GraphicalSequences.MAX_ORDER + 1;
  private static final double QUICK_SECONDS = 0.03;

  private final Session session;
  private final long[][] replies = new long[2][ORDERS];
  private final long[][] slowReplies = new long[2][ORDERS];
  private final List<InputCheck> suspects = new ArrayList<>();

  Stalls(Session session) {
    this.session = session;
  }

  /** The seconds of silence that make a stall. */
  double limit() {
    return Math.max(1, Math.min(30, session.plan.seconds(1 / 12.0))) + 3 * session.launchSeconds;
  }

  void note(InputCheck check) {
    int order = check.query.order();
    boolean small = order <= SMALL_ORDER || session.plan.everySequence;
    if (!small || order >= ORDERS || check.truth.graphs() > Truth.FEW) {
      return;
    }
    if (check.timedOut() && check.given() == 0) {
      suspects.add(check);
    } else {
      replies[answer(check)][order]++;
      slowReplies[answer(check)][order] +=
          check.run().seconds() > QUICK_SECONDS + 3 * session.launchSeconds ? 1 : 0;
    }
  }

  private static int answer(InputCheck check) {
    return check.truth.realizable() ? 1 : 0;
  }

  /** A busy machine makes a few replies slow too, so it takes two, and one in a hundred. */
  boolean wasQuickOnItsLike(InputCheck check) {
    int order = check.query.order();
    int from = Math.max(0, order - 2);
    int to = Math.max(order + 1, 6);
    long all = Arrays.stream(replies[answer(check)], from, to).sum();
    long slow = Arrays.stream(slowReplies[answer(check)], from, to).sum();
    return all >= 2 && (slow < 2 || 100 * slow < all);
  }

  /** Gives the mildest inputs that timed out the full limit, until one stalls or two do not. */
  void settle() {
    suspects.sort(
        Comparator.<InputCheck>comparingInt(check -> check.query.order())
            .thenComparingLong(check -> check.query.degrees().sum()));
    int cleared = 0;
    for (InputCheck suspect : List.copyOf(suspects)) {
      if (cleared == 2 || !session.findings.stalled.isEmpty() || session.failed().isPresent()) {
        return;
      }
      if (wasQuickOnItsLike(suspect)) {
        InputCheck last =
            suspect.run().seconds() >= limit() ? suspect : session.check(suspect.again(), limit());
        suspects.remove(suspect);
        if (last.timedOut() && last.given() == 0 && last.run().seconds() >= limit()) {
          session.findings.stalled.add(suspect.query);
        } else if (!last.timedOut()) {
          cleared++;
          session.record(Shape.RANDOM, last);
        }
      }
    }
  }
}
