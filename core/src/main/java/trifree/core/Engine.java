package trifree.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import trifree.core.internal.text.Phrases;
import trifree.core.internal.threads.Streams;

/** One way of answering queries. Only {@link #name} and {@link #list} must be written. */
public interface Engine {
  /** The name in reports. */
  String name();

  /**
   * Why it does not take a query, if it does not. By default it takes labeled ones up to order 64.
   */
  default Optional<String> refusal(Query query) {
    return query.labeling() == Labeling.LABELED
        ? Phrases.tooLarge(query.degrees(), query.order())
        : Optional.of("the engine " + name() + " gives labeled graphs only");
  }

  /** Whether it can {@link #list}. One that cannot must override {@link #count}. */
  default boolean lists() {
    return true;
  }

  /**
   * Streams the realizations until they end or the sink declines more.
   *
   * @return how many the sink was given
   * @throws BadInputException if there is a {@link #refusal}
   */
  Outcome<Long> list(Query query, Budget budget, GraphSink sink);

  /** The number of realizations. */
  default Outcome<BigInteger> count(Query query, Budget budget) {
    return list(query, budget, graph -> true).map(BigInteger::valueOf);
  }

  /** Whether there is a realization. */
  default Decision decide(Query query, Budget budget) {
    List<Graph> found = new ArrayList<>();
    return Decision.of(
        list(query, budget, graph -> !found.add(graph))
            .map(
                count ->
                    found.isEmpty()
                        ? new Decision.No("search", Phrases.exhausted(name()))
                        : new Decision.Yes(found.get(0), Phrases.found(name()))));
  }

  /**
   * An engine that works alike, and knows nothing of earlier queries. One that keeps a cache should
   * override this, or a bench times only its lookups.
   */
  default Engine fresh() {
    return this;
  }

  /** An engine of a function that hands each realization to a consumer, up to order 1,000. */
  static Engine of(String name, BiConsumer<Query, Consumer<Graph>> generator) {
    return new Engine() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Optional<String> refusal(Query query) {
        return Phrases.tooLarge(query.degrees(), query.order(), 1000, "listing");
      }

      @Override
      public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
        Optional<String> refusal = refusal(query);
        if (refusal.isPresent()) {
          throw new BadInputException(refusal.get());
        }
        Consumer<Consumer<Graph>> search =
            out ->
                generator.accept(
                    query,
                    graph -> {
                      budget.deadline().check();
                      out.accept(graph);
                    });
        return Outcome.of(() -> Streams.run(sink::accept, search));
      }
    };
  }
}
