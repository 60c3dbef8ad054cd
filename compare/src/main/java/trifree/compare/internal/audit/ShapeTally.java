package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.List;
import trifree.compare.audit.AuditResult;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.core.Query;

/** What became of the inputs of one shape so far. */
final class ShapeTally {
  private static final int MAX_NOT_COVERED = 1000;

  private final Shape shape;
  private final List<Query> notCovered = new ArrayList<>();
  private final int[] stalls = new int[Integer.SIZE];
  private final int[] passes = new int[Integer.SIZE];
  private long inputs;
  private long graphs;
  private long longestList;
  private int listedTo;
  private int sampledTo;
  private boolean failed;
  private double seconds;
  private double lostSeconds;
  private int smallestStall = Integer.MAX_VALUE;

  ShapeTally(Shape shape) {
    this.shape = shape;
  }

  void add(InputCheck check, Prints prints) {
    int order = check.query.order();
    seconds += check.run().seconds();
    graphs += check.given() + (prints != Prints.ANSWER && check.witness().isPresent() ? 1 : 0);
    if (check.flaw().isPresent()) {
      failed = true;
      return;
    }
    sampledTo = check.given() > 0 ? Math.max(sampledTo, order) : sampledTo;
    if (!check.passed()) {
      if (notCovered.size() < MAX_NOT_COVERED) {
        notCovered.add(check.query);
      }
      if (check.timedOut()) {
        stalled(order, check.run().seconds());
      }
      return;
    }
    inputs++;
    passes[width(order)] += check.truth.graphs() > 0 ? 1 : 0;
    if (check.extent() == InputCheck.Extent.IN_FULL && check.truth.graphs() > 0) {
      listedTo = Math.max(listedTo, order);
      longestList = Judge.decides(prints) ? 0 : Math.max(longestList, check.truth.graphs());
    }
  }

  /** Adds more valid graphs of an input that has been added, and their time. */
  void addDraws(long more, double time) {
    graphs += more;
    seconds += time;
  }

  /** Records time that gave nothing, whether the engine or trifree took it. */
  void stalled(int order, double lost) {
    lostSeconds += lost;
    smallestStall = Math.min(smallestStall, order);
    stalls[width(order)]++;
  }

  /**
   * Whether an order is below every stall, or the stalls have not yet cost so many seconds. Each
   * doubling of the order may cost three times that, while it passes no less often than it stalls.
   */
  boolean isWorthTrying(int order, double allowance) {
    return order < smallestStall
        || lostSeconds < allowance
        || (stalls[width(order)] <= passes[width(order)] && lostSeconds < 3 * allowance);
  }

  private static int width(int order) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
  }

  AuditResult.Coverage coverage() {
    return new AuditResult.Coverage(
        shape.label,
        inputs,
        graphs,
        longestList,
        listedTo,
        sampledTo,
        List.copyOf(notCovered),
        failed,
        seconds);
  }
}
