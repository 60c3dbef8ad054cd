package trifree.generator.internal.count;

import java.math.BigInteger;
import java.util.stream.Stream;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tally;
import trifree.generator.internal.state.Branches;
import trifree.generator.internal.state.NormalForm;
import trifree.generator.internal.state.State;

/** Counts the completions of a state, memoized on its {@link NormalForm}. One thread uses it. */
public final class StateCounter implements Recurrence<State> {
  private final Query kind;
  private final Cache cache;
  private final Meter meter;
  private final State[] states;
  private final NormalForm[] forms;
  private final Branches[] branches;
  private final Tally[] tallies;

  /** A counter for graphs of a query's kind and at most its order. */
  public StateCounter(Query kind, Cache cache, Meter meter) {
    this.kind = kind;
    this.cache = cache;
    this.meter = meter;
    states = State.stack(kind, false);
    forms = NormalForm.stack(kind);
    branches = Branches.stack(states, meter);
    tallies = Stream.generate(Tally::new).limit(states.length).toArray(Tally[]::new);
  }

  /** The number of realizations of degrees that the rules admit. */
  public BigInteger count(int[] degrees) {
    return states[0].start(degrees) ? count(states[0]) : BigInteger.ZERO;
  }

  @Override
  public BigInteger count(State state) {
    return tally(state).value();
  }

  /** The same in a tally, which lasts until the next call. */
  public Tally tally(State state) {
    return tally(state, 0);
  }

  @Override
  public int size(State state) {
    return Long.bitCount(state.live());
  }

  @Override
  public void expand(State state, Children<State> children) {
    boolean keyed = NormalForm.exists(state);
    if (keyed) {
      forms[0].key(state);
    }
    Branches rows = branches[0];
    State child = states[1];
    rows.start(forms[0].of(state));
    while (rows.next()) {
      if (rows.apply(child)) {
        children.add(
            rows.weight(),
            keyed ? forms[1].key(child) : null,
            () -> State.withoutEdges(kind).copy(forms[1].of(child)));
      }
    }
  }

  /** The completions in which a vertex has the fixed neighbours, and otherwise only candidates. */
  public BigInteger count(State state, int vertex, long fixed, long candidates) {
    branches[0].start(state, vertex, fixed, candidates);
    return sum(0).value();
  }

  private Tally tally(State state, int depth) {
    Tally tally = tallies[depth];
    if (state.live() == 0) {
      tally.set(1);
      return tally;
    }
    meter.tick();
    Key key = NormalForm.exists(state) ? forms[depth].key(state) : null;
    if (key == null || !cache.get(key, tally)) {
      branches[depth].start(forms[depth].of(state));
      sum(depth);
      if (key != null) {
        cache.put(key, tally);
      }
    }
    return tally;
  }

  private Tally sum(int depth) {
    Tally total = tallies[depth];
    Branches rows = branches[depth];
    State child = states[depth + 1];
    total.set(0);
    while (rows.next()) {
      if (rows.apply(child)) {
        total.add(rows.weight(), tally(child, depth + 1));
      }
    }
    return total;
  }
}
