package trifree.compare.internal.audit;

import java.time.Duration;
import java.util.Set;
import java.util.stream.IntStream;
import trifree.compare.audit.Assumption;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.json.Json;

/**
 * All that an audit was asked for. What does not go together is refused.
 *
 * @param kind a query whose degrees do not matter, but for whether they have sides
 */
public record AuditPlan(
    Engine engine,
    Prints prints,
    Query kind,
    Set<Narrowing> drawn,
    Set<Assumption> assumed,
    boolean ordered,
    int maxOrder,
    Duration timeout,
    long seed) {
  /** The most vertices of any input. */
  public static final int MAX_ORDER = 1000;

  public AuditPlan {
    maxOrder = Math.min(maxOrder, MAX_ORDER);
    if (!TestedEngine.of(engine).gives(prints)) {
      throw new BadInputException(engine.name() + " gives no " + Json.name(prints));
    }
    if (ordered && prints != Prints.GRAPHS) {
      throw new BadInputException("--ordered does not go with --prints " + Json.name(prints));
    }
    if (prints == Prints.COUNT && kind.labeling() == Labeling.REDUCED) {
      throw new BadInputException("--reduced does not go with --prints count");
    }
    if (kind.labeling() != Labeling.LABELED
        && drawn.stream().anyMatch(it -> it != Narrowing.SIDES)) {
      throw new BadInputException(
          "fixed edges name their vertices, so they do not go with "
              + Json.name(kind.labeling())
              + " graphs");
    }
    // An engine that does not take the drawn pairs would pass on the other inputs.
    Query pairs = Query.of("1^4");
    pairs = drawn.contains(Narrowing.WITH_EDGES) ? pairs.withEdges(0, 1) : pairs;
    pairs = drawn.contains(Narrowing.WITHOUT_EDGES) ? pairs.withoutEdges(0, 2) : pairs;
    Engines.require(engine.refusal(pairs));
  }

  boolean sided() {
    return drawn.contains(Narrowing.SIDES) || kind.degrees().leftSide() > 0;
  }

  /** The fewest vertices that hold the fixed pairs of the kind. */
  int minOrder() {
    int[] ends = Subqueries.joined(kind.requiredEdges(), kind.forbiddenEdges());
    return IntStream.of(ends).max().orElse(0) + 1;
  }

  /** A share of the whole time, in seconds. */
  double seconds(double share) {
    return share * (timeout.getSeconds() + timeout.getNano() / 1e9);
  }
}
