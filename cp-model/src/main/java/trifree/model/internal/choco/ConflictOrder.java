package trifree.model.internal.choco;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMax;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import trifree.core.DegreeSequence;

/**
 * A search for a yes: it branches on the pair that failed last, and restarts often. Unlike Choco's
 * own conflict ordering it forgets its order now and then, since an order that has not led to a
 * graph soon seldom leads to one later. It only orders the decisions, and prunes nothing.
 */
final class ConflictOrder
    implements VariableSelector<IntVar>, IMonitorContradiction, IMonitorRestart {
  private static final int FAILS_PER_RESTART = 100;
  private static final int RESTARTS_PER_ORDER = 15;
  private static final int RANDOM_PAIRS = 10;

  private final Solver solver;
  private final IntVar[] start;
  private final IntVar[] pairs;
  private final SplittableRandom random = new SplittableRandom(1);

  private ConflictOrder(Solver solver, IntVar[] start) {
    this.solver = solver;
    this.start = start;
    pairs = start.clone();
  }

  /** Makes a model search this way. At first, large degrees take their partners among the small. */
  static ChocoModel steer(ChocoModel model, DegreeSequence degrees) {
    List<Integer> falling =
        IntStream.range(0, degrees.order())
            .boxed()
            .sorted(Comparator.comparingInt(v -> -degrees.degree(v)))
            .toList();
    List<IntVar> start = new ArrayList<>();
    for (int i = 0; i < falling.size(); i++) {
      for (int j = falling.size() - 1; j > i; j--) {
        start.add(model.edge(falling.get(i), falling.get(j)));
      }
    }
    Solver solver = model.solver();
    ConflictOrder order = new ConflictOrder(solver, start.toArray(IntVar[]::new));
    model.branch(Search.intVarSearch(order, new IntDomainMax(), order.start));
    solver.plugMonitor(order);
    solver.setConstantRestart(
        FAILS_PER_RESTART, new FailCounter(solver, FAILS_PER_RESTART), Integer.MAX_VALUE);
    return model;
  }

  @Override
  public @Nullable IntVar getVariable(IntVar[] unordered) {
    for (IntVar pair : pairs) {
      if (!pair.isInstantiated()) {
        return pair;
      }
    }
    return null;
  }

  @Override
  public void onContradiction(ContradictionException failure) {
    Object decided = solver.getDecisionPath().getLastDecision().getDecisionVariable();
    for (int i = 0; i < pairs.length; i++) {
      if (pairs[i] == decided) {
        moveToFront(i);
        return;
      }
    }
  }

  @Override
  public void afterRestart() {
    if (solver.getRestartCount() % RESTARTS_PER_ORDER == 0) {
      System.arraycopy(start, 0, pairs, 0, pairs.length);
      random.ints(RANDOM_PAIRS, 0, pairs.length).forEach(this::moveToFront);
    }
  }

  private void moveToFront(int index) {
    IntVar pair = pairs[index];
    System.arraycopy(pairs, 0, pairs, 1, index);
    pairs[0] = pair;
  }
}
