package trifree.core.internal.text;

import java.util.Optional;

/** The sentences that every engine says in the same way. */
public final class Phrases {
  private Phrases() {}

  /** The refusal of a sequence with more vertices than a job takes. */
  public static Optional<String> tooLarge(Object sequence, int order, int limit, String job) {
    if (order <= limit) {
      return Optional.empty();
    }
    String size = Text.shorten(sequence.toString()) + " has " + Text.vertices(order);
    return Optional.of(size + ", and the limit for " + job + " is " + Text.grouped(limit));
  }

  /** The refusal of a sequence with more vertices than a bit set holds. */
  public static Optional<String> tooLarge(Object sequence, int order) {
    return tooLarge(sequence, order, Long.SIZE, "this task");
  }

  /** The reason of a search's yes. */
  public static String found(String engine) {
    return engine.equals("search")
        ? "found by the exact search"
        : "found by the " + engine + " engine";
  }

  /** The reason of a search's no. */
  public static String exhausted(String engine) {
    return "an exhaustive search"
        + (engine.equals("search") ? "" : " by the " + engine + " engine")
        + " found no realization";
  }
}
