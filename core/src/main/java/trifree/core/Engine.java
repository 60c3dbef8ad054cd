package trifree.core;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import trifree.core.internal.Engines;

/** One way of answering queries. Only {@link #name} and {@link #list} must be written. */
public interface Engine {
  /** The name in reports. */
  String name();

  /**
   * Why it does not take a query, if it does not. By default it takes labeled ones up to order 64.
   */
  default Optional<String> refusal(Query query) {
    return query.labeling() == Labeling.LABELED
        ? Engines.tooLarge(query)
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
    return Engines.decideByListing(name(), sink -> list(query, budget, sink));
  }

  /** An engine made of a function that hands each realization to a consumer. */
  static Engine of(String name, BiConsumer<Query, Consumer<Graph>> generator) {
    return new Engine() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Optional<String> refusal(Query query) {
        return Engines.tooLarge(query);
      }

      @Override
      public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
        Engines.require(refusal(query));
        return Engines.stream(
            sink,
            out ->
                generator.accept(
                    query,
                    graph -> {
                      budget.deadline().check();
                      out.accept(graph);
                    }));
      }
    };
  }
}
