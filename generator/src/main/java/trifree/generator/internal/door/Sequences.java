package trifree.generator.internal.door;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/** What the rules say of a sequence, and the graphical sequences of one length. */
public final class Sequences {
  private Sequences() {}

  /** The first rule that rejects a query. */
  public static Optional<Decision.No> rejection(Query query) {
    return Rules.rejection(query).map(Finding::toDecision);
  }

  /** Whether a graphical sequence passes the paper's three rules. */
  public static boolean passesStageOne(int[] degrees) {
    return Rules.stageOne(new PositiveDegrees(degrees), 3).isEmpty();
  }

  /** Refuses a length outside 1 to 20. */
  public static void requireOrder(int order) {
    GraphicalSequences.requireOrder(order);
  }

  /** Every descending start of a length, whether a graphical sequence has it or not. */
  public static List<int[]> prefixes(int order, int length) {
    return GraphicalSequences.prefixes(order, length);
  }

  /**
   * Visits the zero-free graphical sequences with a prefix, from the largest down. The array is
   * reused.
   */
  public static void forEach(int order, int[] prefix, Consumer<int[]> visitor) {
    GraphicalSequences.forEach(order, prefix, visitor);
  }

  /** The same under a deadline. */
  public static void forEach(int order, int[] prefix, Deadline deadline, Consumer<int[]> visitor) {
    GraphicalSequences.forEach(order, prefix, deadline, visitor);
  }
}
