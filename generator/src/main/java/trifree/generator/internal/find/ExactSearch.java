package trifree.generator.internal.find;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Tally;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.state.Branches;
import trifree.generator.internal.state.NormalForm;
import trifree.generator.internal.state.State;

/** The counter's walk, stopping at the first completion. One thread uses it. */
public final class ExactSearch {
  private final Query query;
  private final Cache cache;
  private final Meter meter;
  private final Predicate<State> admits;
  private final State[] states;
  private final NormalForm[] forms;
  private final Branches[] branches;
  private final Tally known = new Tally();
  private boolean wantsWitness;
  private boolean started;
  private int depth;

  private enum Answer {
    YES,
    NO,
    OPEN
  }

  /** A search for a query that the rules admit. */
  public ExactSearch(Query query, long memory, Meter meter) {
    this(query, memory, meter, state -> true);
  }

  /** A search with a further test, which may be false only for a state with no completion. */
  public ExactSearch(Query query, long memory, Meter meter, Predicate<State> admits) {
    this.admits = admits;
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
    Outcome<Decision> decision =
        Outcome.of(
            () ->
                new ExactSearch(labeled, budget.memory(), meter)
                    .advance(engine, Long.MAX_VALUE)
                    .orElseThrow());
    meter.report();
    return Decision.of(decision);
  }

  /** Whether a state has a completion. */
  public boolean completable(State state) {
    wantsWitness = false;
    depth = -1;
    Answer answer = enter(state);
    return (answer == Answer.OPEN ? resume(Long.MAX_VALUE) : answer) == Answer.YES;
  }

  /** Goes on deciding the query for so many more branches, in the name of an engine. */
  public Optional<Decision> advance(String engine, long steps) {
    Answer answer = Answer.OPEN;
    if (!started) {
      started = true;
      wantsWitness = true;
      depth = -1;
      answer = states[0].start(query.degrees().toArray()) ? enter(states[0]) : Answer.NO;
    }
    return switch (answer == Answer.OPEN ? resume(steps) : answer) {
      case YES -> Optional.of(Engines.searched(engine, Optional.of(witness())));
      case NO -> Optional.of(Engines.searched(engine, Optional.empty()));
      case OPEN -> Optional.empty();
    };
  }

  /** The successful path is still on the stacks, each level in its own labeling. */
  private Graph witness() {
    long[] rows = new long[query.order()];
    int[] names = IntStream.range(0, rows.length).toArray();
    for (int level = 0; level <= depth; level++) {
      int[] outer = names;
      names =
          IntStream.range(0, rows.length).map(forms[level]::original).map(v -> outer[v]).toArray();
      State.addRow(rows, names, branches[level].pivot(), branches[level].chosen());
    }
    return Graph.ofRows(rows);
  }

  /** Answers for a state from the cache, or else pushes it. */
  private Answer enter(State state) {
    if (state.live() == 0) {
      return Answer.YES;
    }
    meter.tick();
    NormalForm form = forms[depth + 1];
    if (NormalForm.exists(state)
        && cache.get(form.key(state), known)
        && (known.small() == 0 || !wantsWitness)) {
      return known.small() == 0 ? Answer.NO : Answer.YES;
    }
    if (!admits.test(state)) {
      return Answer.NO;
    }
    branches[++depth].startToRefute(form.of(state));
    return Answer.OPEN;
  }

  private Answer resume(long steps) {
    for (long step = 0; step < steps; step++) {
      if (!branches[depth].next()) {
        remember(depth, 0);
        if (--depth < 0) {
          return Answer.NO;
        }
      } else if (branches[depth].apply(states[depth + 1])
          && enter(states[depth + 1]) == Answer.YES) {
        for (int level = 0; level <= depth; level++) {
          remember(level, 1);
        }
        return Answer.YES;
      }
    }
    return Answer.OPEN;
  }

  private void remember(int level, int completable) {
    if (NormalForm.exists(states[0])) {
      known.set(completable);
      cache.put(forms[level].lastKey(), known);
    }
  }
}
