package trifree.core.internal.work;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import trifree.core.BadInputException;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Phrases;
import trifree.core.internal.threads.Streams;

/** What every engine does on entry. */
public final class Engines {
  private Engines() {}

  /** The refusal of a query with more vertices than a bit set holds. */
  public static Optional<String> tooLarge(Query query) {
    return Phrases.tooLarge(query.degrees(), query.order());
  }

  /** The refusal of a query with more vertices than a job takes. */
  public static Optional<String> tooLarge(Query query, int limit, String job) {
    return Phrases.tooLarge(query.degrees(), query.order(), limit, job);
  }

  /** Throws a refusal, if there is one. */
  public static void require(Optional<String> refusal) {
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  /** Refuses, in some words, what does not hold. */
  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }

  /** The value of work that may run out of time or memory, or nothing if it does. */
  public static <T> Optional<T> ifFinished(Supplier<T> work) {
    return Outcome.of(work) instanceof Outcome.Finished<T> done
        ? Optional.of(done.value())
        : Optional.empty();
  }

  /** Runs a search into a sink, counts its graphs, and unwinds it when the sink declines more. */
  public static Outcome<Long> stream(GraphSink sink, Consumer<Consumer<Graph>> search) {
    Objects.requireNonNull(sink, "sink");
    return Outcome.of(() -> Streams.run(sink::accept, search));
  }

  /** The decision of an exhaustive search that ran to its end. */
  public static Decision searched(String engine, Optional<Graph> witness) {
    return witness.isPresent()
        ? new Decision.Yes(witness.get(), Phrases.found(engine))
        : new Decision.No("search", Phrases.exhausted(engine));
  }
}
