package trifree.compare.internal.audit;

import static trifree.core.internal.work.Engines.require;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.Claim;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.GraphicalSequences;

/** All that an audit was asked for. It is filled in, and then only read. */
public final class AuditPlan implements Cloneable {
  /** The most vertices of any input. */
  public static final int MAX_ORDER = 1000;

  private static final Duration USUAL_TIME = Duration.ofSeconds(60);

  public final Engine engine;
  public Prints prints;
  public Claim claim = Claim.EXACT;

  /** A query whose degrees do not matter, but for whether they have sides. */
  public Query kind = Query.of("0");

  public Set<Narrowing> drawn = Set.of();
  public Set<Assumption> assumed = Set.of();
  public boolean ordered;
  public int minOrder = 1;
  public int maxOrder = 128;

  /** Whether the inputs are all zero-free graphical sequences of those orders, and no others. */
  public boolean everySequence;

  public int threads = 1;
  public Optional<Duration> timeout = Optional.empty();
  public long seed = 1;
  public Consumer<Query> progress = query -> {};

  public AuditPlan(Engine engine) {
    this.engine = engine;
    prints = TestedEngine.of(engine).prints();
  }

  @Override
  public AuditPlan clone() {
    try {
      return (AuditPlan) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Refuses what does not go together. */
  void validate() {
    String printing = "--prints " + Json.name(prints);
    String labeling = Json.name(kind.labeling());
    require(
        TestedEngine.of(engine).gives(prints), engine.name() + " gives no " + Json.name(prints));
    require(!ordered || prints == Prints.GRAPHS, "--ordered does not go with " + printing);
    require(
        claim == Claim.EXACT || prints == Prints.ANSWER || prints == Prints.ONE,
        "--claims " + Json.name(claim) + " does not go with " + printing);
    require(
        !(prints == Prints.COUNT && kind.labeling() == Labeling.REDUCED)
            && !(prints == Prints.SAMPLE && kind.labeling() != Labeling.LABELED),
        "--" + labeling + " does not go with " + printing);
    require(
        kind.labeling() == Labeling.LABELED || !drawsPairs(),
        "fixed edges name their vertices, so they do not go with " + labeling + " graphs");
    require(threads >= 1 && threads <= 256, "--threads takes 1 to 256 copies, not " + threads);
    require(maxOrder >= 2 || everySequence, "an audit needs 2 or more vertices, not " + maxOrder);
    require(
        1 <= minOrder && minOrder <= largest(),
        "the fewest vertices must be from 1 to the most, " + largest() + ", not " + minOrder);
    if (everySequence) {
      GraphicalSequences.requireOrder(maxOrder);
    }
    // An engine that does not take the drawn pairs would pass on the other inputs.
    Query pairs = Query.of("1^4");
    pairs = drawn.contains(Narrowing.WITH_EDGES) ? pairs.withEdges(0, 1) : pairs;
    pairs = drawn.contains(Narrowing.WITHOUT_EDGES) ? pairs.withoutEdges(0, 2) : pairs;
    require(engine.refusal(pairs));
  }

  boolean sided() {
    return drawn.contains(Narrowing.SIDES) || kind.degrees().leftSide() > 0;
  }

  public boolean drawsPairs() {
    return drawn.contains(Narrowing.WITH_EDGES) || drawn.contains(Narrowing.WITHOUT_EDGES);
  }

  /** Whether its inputs have fixed pairs, so that the order of their degrees matters. */
  public boolean hasPairs() {
    return drawsPairs() || kind.hasFixedPairs();
  }

  /** Whether an input is realizable, if that is assumed. */
  boolean allows(Truth input) {
    return input.realizable() || !assumed.contains(Assumption.REALIZABLE);
  }

  /** The fewest vertices that the program takes and that hold the fixed pairs of the kind. */
  int smallest() {
    int[] ends = Subqueries.joined(kind.requiredEdges(), kind.forbiddenEdges());
    return Math.max(minOrder, IntStream.of(ends).max().orElse(0) + 1);
  }

  int largest() {
    return Math.min(maxOrder, MAX_ORDER);
  }

  /** The time for the whole audit. */
  Duration limit() {
    return timeout.orElse(everySequence ? Runner.NO_LIMIT : USUAL_TIME);
  }

  /** A share of the whole time, in seconds. With no limit, it is a share of the usual time. */
  double seconds(double share) {
    Duration whole = timeout.orElse(USUAL_TIME);
    return share * (whole.getSeconds() + whole.getNano() / 1e9);
  }
}
