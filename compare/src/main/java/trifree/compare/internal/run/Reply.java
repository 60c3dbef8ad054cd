package trifree.compare.internal.run;

import java.math.BigInteger;
import java.util.Optional;
import trifree.core.Graph;
import trifree.core.Outcome;

/** What came of asking an engine about one query. */
public sealed interface Reply {
  /** Whether the engine said what it was asked for, rightly or not. */
  default boolean finished() {
    return this instanceof Finished;
  }

  /** The engine said what it was asked for. */
  sealed interface Finished extends Reply {}

  /** The number of graphs. If they were asked for, so many went to the sink. */
  record Count(BigInteger number) implements Finished {}

  /** There is a realization, which the engine may have shown. */
  record Yes(Optional<Graph> witness) implements Finished {}

  /** There is none. */
  record No() implements Finished {}

  /** A timed program ended well, and its output was dropped. */
  record Unread() implements Finished {}

  /** The engine stopped with no answer, and with no fault. */
  record Unfinished(Outcome.Cause cause) implements Reply {}

  /** The engine threw, or its process ended with an error. */
  record Crashed(String message, Optional<Throwable> thrown) implements Reply {}

  /** The program printed something that it was not asked for. The line may be empty. */
  record Garbage(String message, String line) implements Reply {}

  /** The engine gave a graph that is no realization. */
  record WrongGraph(Graph graph, String flaw) implements Reply {}

  /** A yes or a no with no graph. */
  static Reply of(boolean yes) {
    return yes ? new Yes(Optional.empty()) : new No();
  }

  /** A yes with its graph, or a no if there is none. */
  static Reply of(Optional<Graph> witness) {
    return witness.isPresent() ? new Yes(witness) : new No();
  }
}
