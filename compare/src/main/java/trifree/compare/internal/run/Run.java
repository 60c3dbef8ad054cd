package trifree.compare.internal.run;

import java.util.Optional;
import trifree.core.Outcome;
import trifree.core.Query;

/**
 * One run of an engine on a query.
 *
 * @param graphs the valid graphs that it listed, if it was asked to
 */
public record Run(Query query, Reply reply, Optional<CheckedGraphs> graphs, double seconds) {
  public Run(Query query, Reply reply, double seconds) {
    this(query, reply, Optional.empty(), seconds);
  }

  public boolean finished() {
    return reply.finished();
  }

  /** Whether it stopped with no answer, for this cause. */
  public boolean stopped(Outcome.Cause cause) {
    return reply instanceof Reply.Unfinished unfinished && unfinished.cause() == cause;
  }

  /** How many valid graphs it listed. */
  public long listed() {
    return graphs.isPresent() ? graphs.get().count() : 0;
  }

  /** What is so if the engine is right. A list that was cut short gives a lower bound. */
  public Truth claim() {
    if (reply instanceof Reply.Count count && graphs.map(CheckedGraphs::isWhole).orElse(true)) {
      return new Truth(query, count.number(), true, graphs.map(CheckedGraphs::digest));
    }
    long least = reply instanceof Reply.Yes ? 1 : listed();
    return Truth.of(query, least, reply instanceof Reply.No);
  }
}
