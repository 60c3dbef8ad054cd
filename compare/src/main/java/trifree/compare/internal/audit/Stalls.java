package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trifree.compare.audit.Assumption;
import trifree.compare.internal.run.Truth;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * Tells a program that hangs from one that is slow. A slow program gets slow by degrees, so some
 * inputs like the one that it missed took it a while. One that hangs was quick on all of them.
 * Inputs are alike if they have the same answer, few graphs, and up to two vertices fewer.
 *
 * <p>Few such inputs may have been seen. So edges are also taken away for as long as the reply is
 * still late, and only silence on that mildest input is a stall. A sampler that rejects and starts
 * over replies there, since one edge multiplies its time by little.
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
  private int examined;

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
    if (isSilent(check)) {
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
  private boolean wasQuickOnItsLike(InputCheck check) {
    int order = check.query.order();
    int from = Math.max(0, order - 2);
    int to = Math.max(order + 1, 6);
    long all = Arrays.stream(replies[answer(check)], from, to).sum();
    long slow = Arrays.stream(slowReplies[answer(check)], from, to).sum();
    return all >= 2 && (slow < 2 || 100 * slow < all);
  }

  /** Examines the smallest inputs that timed out, until one stalls or two do not. */
  void settle() {
    suspects.sort(
        Comparator.<InputCheck>comparingInt(check -> check.query.order())
            .thenComparingLong(check -> check.query.degrees().sum()));
    for (InputCheck suspect : List.copyOf(suspects)) {
      if (examined < 2
          && session.findings.stalled.isEmpty()
          && session.failed().isEmpty()
          && wasQuickOnItsLike(suspect)) {
        examined++;
        suspects.remove(suspect);
        confirm(suspect);
      }
    }
  }

  /** Whether an input that timed out, or a milder one, is a stall. If so, that is recorded. */
  boolean confirm(InputCheck suspect) {
    if (!isSilent(suspect) || !wasQuickOnItsLike(suspect)) {
      return false;
    }
    List<Truth> milder = milder(suspect.query);
    InputCheck mildest = suspect;
    for (int late = -1, prompt = milder.size(); prompt - late > 1 && session.goesOn(); ) {
      int middle = (late + prompt) / 2;
      InputCheck check = probe(milder.get(middle), 3 * QUICK_SECONDS + 2 * session.launchSeconds);
      boolean silent = isSilent(check);
      mildest = silent ? check : mildest;
      late = silent ? middle : late;
      prompt = silent ? prompt : middle;
    }
    InputCheck last = mildest.run().seconds() >= limit() ? mildest : probe(mildest.truth, limit());
    if (isSilent(last) && last.run().seconds() >= limit()) {
      return session.findings.stalled.add(last.query);
    }
    // A milder input that was late only because the machine was busy does not clear this one.
    boolean prompt =
        last.passed() && last.run().seconds() <= QUICK_SECONDS + 3 * session.launchSeconds;
    return prompt
        && suspect.run().seconds() >= limit()
        && session.findings.stalled.add(suspect.query);
  }

  private static boolean isSilent(InputCheck check) {
    return check.timedOut() && check.given() == 0;
  }

  private InputCheck probe(Truth input, double seconds) {
    InputCheck check = session.check(new InputCheck(session.plan, input, false), seconds);
    if (check.flaw().isPresent()) {
      session.record(Shape.RANDOM, check);
    }
    return check;
  }

  /** The inputs that are left as the two largest degrees, or that of each side, go down in turn. */
  private List<Truth> milder(Query query) {
    List<Truth> milder = new ArrayList<>();
    int left = query.degrees().leftSide();
    int[] degrees = query.degrees().toArray();
    while (!query.hasFixedPairs() && degrees.length > 1) {
      int u = largest(degrees, v -> left == 0 || v < left);
      int w = largest(degrees, v -> v != u && v >= left);
      if (--degrees[u] < 0 || --degrees[w] < 0) {
        break;
      }
      DegreeSequence lower = DegreeSequence.of(degrees).withLeftSide(left);
      Assumptions.meeting(session.plan.assumed, lower)
          .filter(met -> met.order() == degrees.length && met.sum() == lower.sum())
          .filter(
              met -> !session.plan.everySequence || Assumptions.holds(Assumption.ZERO_FREE, met))
          .flatMap(met -> session.truth(query.withDegrees(met), Truth.FEW, session.within(1)))
          .filter(truth -> session.plan.allows(truth) && truth.graphs() <= Truth.FEW)
          .ifPresent(milder::add);
    }
    return milder;
  }

  private static int largest(int[] degrees, IntPredicate among) {
    return IntStream.range(0, degrees.length)
        .filter(among)
        .boxed()
        .max(Comparator.comparingInt(v -> degrees[v]))
        .orElseThrow();
  }
}
