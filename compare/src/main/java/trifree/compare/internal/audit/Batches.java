package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import trifree.core.internal.threads.StopSearch;

/**
 * Feeds many inputs to the engine, in batches of about a quarter of a second. While the engine
 * works on one, the caller finds the truth for the next.
 */
final class Batches {
  private static final double BATCH_SECONDS = 0.25;
  private static final int MAX_SIZE = 2048;

  /** An engine is taken to give at least so many graphs a second. */
  static final double SLOWEST = 1000;

  private final Session session;
  private final double limit;
  private final Predicate<InputCheck> receiver;
  private List<InputCheck> next = new ArrayList<>();
  private List<InputCheck> running = List.of();
  private Runnable waiter = () -> {};
  private int size = 1;

  /**
   * Starts with no input.
   *
   * @param limit the seconds for an input, to which those for its graphs are added
   * @param receiver takes each check when it has ended, and says whether to go on
   */
  Batches(Session session, double limit, Predicate<InputCheck> receiver) {
    this.session = session;
    this.limit = limit;
    this.receiver = receiver;
  }

  /** Checks the inputs of a source, and says whether the receiver took them all and wanted more. */
  boolean run(Consumer<Consumer<InputCheck>> source) {
    try {
      source.accept(this::add);
      turn();
      turn();
      return true;
    } catch (StopSearch declined) {
      waiter.run();
      return false;
    }
  }

  private void add(InputCheck check) {
    next.add(check);
    if (next.size() >= size * session.plan.threads) {
      turn();
    }
  }

  private void turn() {
    while (!running.isEmpty()) {
      waiter.run();
      List<InputCheck> left = new ArrayList<>();
      double seconds = 1e-9;
      boolean more = true;
      for (InputCheck check : running) {
        if (check.hasRun()) {
          seconds += check.run().seconds();
          more = more && receiver.test(check);
        } else {
          left.add(check);
        }
      }
      if (!more || session.budget.deadline().passed()) {
        throw new StopSearch();
      }
      size =
          (int)
              Math.max(
                  1,
                  Math.min(Math.min(MAX_SIZE, 4 * size), BATCH_SECONDS * running.size() / seconds));
      start(left);
    }
    start(next);
    next = new ArrayList<>();
  }

  private void start(List<InputCheck> checks) {
    running = checks;
    long graphs = checks.stream().mapToLong(check -> check.truth.graphs()).max().orElse(0);
    waiter =
        session.start(checks, session.budget, limit + Math.min(graphs, 1_000_000_000) / SLOWEST);
  }
}
