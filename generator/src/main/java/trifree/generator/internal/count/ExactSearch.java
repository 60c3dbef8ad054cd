package trifree.generator.internal.count;

import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.Engines;
import trifree.core.internal.Meter;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.state.State;

/** The counter's walk, stopping at the first completion. One thread uses it. */
public final class ExactSearch {
  private final Query query;
  private final Cache cache;
  private final Meter meter;
  private final State[] states;
  private final NormalForm[] forms;
  private final Branches[] branches;
  private final Tally known = new Tally();
  private boolean wantsWitness;
  private int depthReached;

  /** A search for one query. What it refutes stays refuted, also if it is stopped and run again. */
  public ExactSearch(Query query, long memory, Meter meter) {
    this.query = query;
    this.cache = new Cache(memory);
    this.meter = meter;
    states = State.stack(query, false);
    forms = NormalForm.stack(query);
    branches = Branches.stack(states, meter);
  }

  /** Decides a query by the rules and then by search, in the name of an engine. */
  public static Decision decide(String engine, Query query, Budget budget) {
    Optional<Finding> rejection = Rules.rejection(query);
    if (rejection.isPresent()) {
      return rejection.get().toDecision();
    }
    Meter meter = new Meter(budget);
    Query labeled = query.withLabeling(Labeling.LABELED);
    Outcome<Optional<Graph>> found =
        Outcome.of(() -> new ExactSearch(labeled, budget.memory(), meter).find());
    meter.report();
    return Decision.of(found.map(witness -> Engines.searched(engine, witness)));
  }

  /** Whether a state has a completion. */
  public boolean completable(State state) {
    wantsWitness = false;
    return search(state, 0);
  }

  /** A realization of the query, which the rules admit, if it has one. */
  public Optional<Graph> find() {
    wantsWitness = true;
    if (!states[0].start(query.degrees().toArray()) || !search(states[0], 0)) {
      return Optional.empty();
    }
    // The successful path is still on the stacks, each level in its own labeling.
    long[] rows = new long[query.order()];
    int[] names = IntStream.range(0, rows.length).toArray();
    for (int depth = 0; depth < depthReached; depth++) {
      int[] outer = names;
      names =
          IntStream.range(0, rows.length).map(forms[depth]::original).map(v -> outer[v]).toArray();
      Sampler.addRow(rows, names, branches[depth].pivot(), branches[depth].chosen());
    }
    return Optional.of(Graph.ofRows(rows));
  }

  private boolean search(State state, int depth) {
    if (state.live() == 0) {
      depthReached = depth;
      return true;
    }
    meter.tick();
    Key key = NormalForm.exists(state) ? forms[depth].key(state) : null;
    if (key != null && cache.get(key, known) && (known.small() == 0 || !wantsWitness)) {
      return known.small() != 0;
    }
    Branches rows = branches[depth];
    rows.start(forms[depth].of(state));
    boolean found = false;
    while (!found && rows.next()) {
      found = rows.apply(states[depth + 1]) && search(states[depth + 1], depth + 1);
    }
    if (key != null) {
      known.set(found ? 1 : 0);
      cache.put(key, known);
    }
    return found;
  }
}
