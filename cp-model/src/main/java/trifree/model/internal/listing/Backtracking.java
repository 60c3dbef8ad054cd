package trifree.model.internal.listing;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.model.internal.definition.Pairs;

/**
 * Depth-first search over a solver's propagation. It branches on the first free pair, 1 first, so
 * each graph comes once and in lexicographic order, with no clause to block it.
 *
 * <p>A path is the decisions that lead to a node: p + 1 makes pair p an edge, and -p - 1 forbids
 * it.
 *
 * <p>Once the pairs have values, the colours and walks are set greedily, which gives one solution
 * for each graph. That loses none, since only clauses of two literals and Horn clauses are left.
 */
final class Backtracking {
  /**
   * One node of a large model can be slow, so the deadline is polled more often than by a meter.
   */
  private static final int POLL_EVERY = 16;

  private final Query query;
  private final Propagation solver;
  private final Pairs pairs;
  private final int[] path;
  private final Meter meter;
  private final Deadline deadline;
  private int depth;
  private long nodes;

  /** Whether the search stands at a node that it has yet to go into. */
  private boolean open;

  Backtracking(Query query, Propagation solver, Budget budget) {
    this.query = query;
    this.solver = solver;
    pairs = new Pairs(query.order());
    path = new int[pairs.count()];
    meter = new Meter(budget);
    deadline = budget.deadline();
    open = solver.start();
  }

  long nodes() {
    return nodes;
  }

  void report() {
    meter.report();
  }

  int[] path() {
    return Arrays.copyOf(path, depth);
  }

  /** Goes to the next node whose number of free pairs passes a test, unless there is none. */
  boolean nextPart(IntPredicate smallEnough) {
    while (open || backtrack(0)) {
      int free = 0;
      for (int pair = firstFree(); pair < path.length; pair++) {
        free += solver.isFree(pair) ? 1 : 0;
      }
      if (smallEnough.test(free) || free == 0) {
        open = false;
        return true;
      }
      decide(firstFree() + 1);
    }
    return false;
  }

  /** Goes to a node that a search of the same model has reached. */
  void moveTo(int[] target) {
    int shared = Arrays.mismatch(path, 0, depth, target, 0, target.length);
    while (shared >= 0 && depth > shared) {
      undo();
    }
    while (depth < target.length) {
      if (!solver.isFree(Math.abs(target[depth]) - 1) || !assume(target[depth])) {
        throw new IllegalStateException("two solvers of one model propagate differently");
      }
    }
  }

  /** Lists the graphs below the node that was reached last, and comes back to it. */
  void listPart(Consumer<Graph> out) {
    int floor = depth;
    open = true;
    while (open || backtrack(floor)) {
      int pair = firstFree();
      if (pair < path.length) {
        decide(pair + 1);
        continue;
      }
      open = false;
      if (restHolds()) {
        Graph graph = pairs.graph(solver::isTrue);
        if (Pairs.isWanted(query, graph)) {
          out.accept(graph);
        }
      }
    }
  }

  /** All pairs up to that of the last decision have a value. */
  private int firstFree() {
    int pair = depth == 0 ? 0 : Math.abs(path[depth - 1]);
    while (pair < path.length && !solver.isFree(pair)) {
      pair++;
    }
    return pair;
  }

  /** Opens the next node below a depth. If there is none, it stops at that depth. */
  private boolean backtrack(int floor) {
    while (!open && depth > floor) {
      int last = path[depth - 1];
      undo();
      if (last > 0) {
        decide(-last);
      }
    }
    return open;
  }

  private void decide(int decision) {
    meter.tick();
    if (++nodes % POLL_EVERY == 0) {
      deadline.check();
    }
    open = assume(decision);
  }

  private boolean assume(int decision) {
    path[depth++] = decision;
    return solver.assume(Math.abs(decision) - 1, decision > 0);
  }

  private void undo() {
    depth--;
    solver.undo();
  }

  /**
   * Whether the other variables can be set, once the pairs are. What is left of the model is then
   * clauses of two literals for the colours, and Horn clauses for the walks. In both, a value that
   * propagates without a contradiction is safe. So no choice is tried again, and each graph counts
   * once.
   */
  private boolean restHolds() {
    int assumed = 0;
    boolean holds = true;
    for (int variable = path.length; holds && variable < solver.variables(); variable++) {
      if (solver.isFree(variable)) {
        assumed++;
        if (!solver.assume(variable, true)) {
          solver.undo();
          holds = solver.assume(variable, false);
        }
      }
    }
    for (; assumed > 0; assumed--) {
      solver.undo();
    }
    return holds;
  }
}
