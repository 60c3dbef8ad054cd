package trifree.core.internal.threads;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Feeds a search's results to a receiver that may decline more. */
public final class Streams {
  private Streams() {}

  /** Runs a search until it ends or the receiver declines, and returns how many it was given. */
  public static <T> long run(Predicate<T> receiver, Consumer<Consumer<T>> search) {
    long[] given = {0};
    try {
      search.accept(
          result -> {
            given[0]++;
            if (!receiver.test(result)) {
              throw new StopSearch();
            }
          });
      return given[0];
    } catch (StopSearch e) {
      return given[0];
    }
  }
}
