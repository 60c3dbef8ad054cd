package trifree.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.BadInputException;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;

/** What every engine does at its door. */
public final class Engines {
  private Engines() {}

  /** Unwinds a search whose caller has all that it wants. */
  public static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Records no stack trace, since it is control flow. */
    public Enough() {
      super(null, null, false, false);
    }
  }

  /** The refusal of a query with more vertices than a bit set holds. */
  public static Optional<String> tooLarge(Query query) {
    return tooLarge(query, Bits.WIDTH, "listing and counting");
  }

  /** The refusal of a query with more vertices than a job takes. */
  public static Optional<String> tooLarge(Query query, int limit, String job) {
    return query.order() <= limit
        ? Optional.empty()
        : Optional.of(
            Text.shorten(query.degrees().toString())
                + " has "
                + Text.grouped(query.order())
                + " vertices, and the limit for "
                + job
                + " is "
                + limit);
  }

  /** Throws a refusal, if there is one. */
  public static void require(Optional<String> refusal) {
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  /** Runs a search into a sink, counts its graphs, and unwinds it when the sink declines more. */
  public static Outcome<Long> stream(GraphSink sink, Consumer<Consumer<Graph>> search) {
    long[] given = {0};
    return Outcome.of(
        () -> {
          try {
            search.accept(
                graph -> {
                  given[0]++;
                  if (!sink.accept(graph)) {
                    throw new Enough();
                  }
                });
            return given[0];
          } catch (Enough e) {
            return given[0];
          }
        });
  }

  /** Decides a query by the first graph of its listing. */
  public static Decision decideByListing(
      String engine, Function<GraphSink, Outcome<Long>> listing) {
    List<Graph> found = new ArrayList<>();
    Outcome<Long> listed =
        listing.apply(
            graph -> {
              found.add(graph);
              return false;
            });
    return Decision.of(listed.map(count -> searched(engine, found.stream().findFirst())));
  }

  /** The decision of an exhaustive search that ran to its end. */
  public static Decision searched(String engine, Optional<Graph> witness) {
    return witness.isPresent()
        ? new Decision.Yes(witness.get(), "found by the engine " + engine)
        : new Decision.No(
            "search", "an exhaustive search by the engine " + engine + " found no realization");
  }
}
