package trifree.generator.internal.count;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.CLASSES;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.GIRTH;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;

import java.math.BigInteger;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.multiset.Memo;
import trifree.generator.internal.multiset.Multiset;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.state.State;

/**
 * Counts labeled realizations of one kind without listing them. One thread calls it, it works on
 * all those of its budget, and several counters may share a cache.
 *
 * <p>A graph is the component of one marked vertex and a graph on the rest. Read one way, that
 * gives connected counts from totals (the logarithm of the generating function); read the other
 * way, totals from connected counts. A connected bipartite graph has exactly two colourings, so
 * bipartite counts follow from the {@link TwoColoured} ones.
 */
public final class Counter {
  private final Query kind;
  private final boolean bipartite;
  private final boolean byComponents;
  private final Meter meter;
  private final Memo memo;
  private final State root;
  private final ParallelCount<State> crew;
  private final ParallelCount<TwoColoured.Sides> twoColoured;

  /** A counter for graphs of a query's kind and at most its order. */
  public Counter(Query kind, Cache cache, Budget budget) {
    this.kind = kind;
    bipartite = kind.family() == Family.BIPARTITE;
    meter = new Meter(budget);
    memo = new Memo(cache);
    byComponents = splitsIntoComponents(kind);
    Query walked = byComponents ? kind.withConnected(false) : kind;
    root = State.withoutEdges(walked);
    crew = new ParallelCount<>(budget, meter, own -> new StateCounter(walked, cache, own));
    twoColoured = new ParallelCount<>(budget, meter, own -> new TwoColoured(new Memo(cache), own));
  }

  /**
   * Whether connected and bipartite counts follow from generating functions. Those take equal
   * degrees for interchangeable, and any matrix for a graph.
   */
  public static boolean splitsIntoComponents(Query kind) {
    return Constraint.allAmong(kind, NO_TRIANGLE, NO_LARGER_CLIQUE, GIRTH, CONNECTED, CLASSES)
        || Constraint.allAmong(kind, BIPARTITE, CONNECTED, CLASSES);
  }

  /** The number of realizations of some degrees. */
  public BigInteger count(int[] degrees) {
    PositiveDegrees d = new PositiveDegrees(degrees);
    if (kind.connected()
        && degrees.length > 1
        && (d.order() < degrees.length || d.edges() < d.order() - 1)) {
      return BigInteger.ZERO;
    }
    if (!Rules.admit(d, kind.forbiddenClique())) {
      return BigInteger.ZERO;
    }
    if (!byComponents) {
      return completions(degrees);
    }
    if (d.order() == 0) {
      return BigInteger.ONE;
    }
    Multiset all = Multiset.of(degrees);
    if (kind.connected()) {
      return connected(all).shiftRight(bipartite ? 1 : 0);
    }
    return bipartite ? bipartite(all) : completions(all.toArray());
  }

  /** Reports the nodes visited to the budget's statistics. */
  public void report() {
    meter.report();
  }

  private BigInteger completions(int[] degrees) {
    return root.start(degrees) ? crew.count(root) : BigInteger.ZERO;
  }

  /** All realizations, or for a bipartite kind the two-coloured ones. */
  private BigInteger total(Multiset d) {
    return memo.get(
        Memo.Tag.TOTAL,
        () -> {
          int[] degrees = d.toArray();
          if (!Rules.admit(new PositiveDegrees(degrees), kind.forbiddenClique())) {
            return BigInteger.ZERO;
          }
          return bipartite
              ? twoColoured.count(new TwoColoured.Sides(d, null))
              : completions(degrees);
        },
        d);
  }

  /** The connected ones among the {@link #total}. */
  private BigInteger connected(Multiset d) {
    if (d.sum() / 2 < d.size() - 1) {
      return BigInteger.ZERO;
    }
    return memo.get(
        Memo.Tag.CONNECTED,
        () -> {
          BigInteger total = total(d);
          return total.signum() == 0 ? total : total.subtract(disconnected(d, this::total));
        },
        d);
  }

  private BigInteger bipartite(Multiset d) {
    return memo.get(
        Memo.Tag.BIPARTITE,
        () ->
            total(d).signum() == 0
                ? BigInteger.ZERO
                : connected(d).add(disconnected(d, this::bipartite)).shiftRight(1),
        d);
  }

  /** The ways to give the marked vertex a connected part, and the nonempty rest some graph. */
  private BigInteger disconnected(Multiset d, Function<Multiset, BigInteger> onRest) {
    BigInteger[] sum = {BigInteger.ZERO};
    d.forEachSplit(
        2L * d.largest(),
        d.sum() - 2,
        meter,
        (part, rest, ways) -> {
          if (rest.sum() % 2 == 0 && rest.largest() < rest.size() && part.largest() < part.size()) {
            BigInteger others = onRest.apply(rest);
            if (others.signum() > 0) {
              sum[0] =
                  sum[0].add(others.multiply(connected(part)).multiply(BigInteger.valueOf(ways)));
            }
          }
        });
    return sum[0];
  }
}
