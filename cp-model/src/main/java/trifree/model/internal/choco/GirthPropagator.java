package trifree.model.internal.choco;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import trifree.core.Graph;
import trifree.model.internal.definition.Pairs;

/** No short cycle: two vertices that a short path of other edges joins are not adjacent. */
final class GirthPropagator extends Propagator<BoolVar> {
  private final int order;
  private final int girth;
  private final Pairs pairs;

  GirthPropagator(BoolVar[] edges, int order, int girth) {
    super(edges, PropagatorPriority.QUADRATIC, false);
    this.order = order;
    this.girth = girth;
    pairs = new Pairs(order);
  }

  @Override
  public int getPropagationConditions(int index) {
    return IntEventType.INCLOW.getMask();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    BitSet closing = closingPairs();
    for (int pair = closing.nextSetBit(0); pair >= 0; pair = closing.nextSetBit(pair + 1)) {
      vars[pair].setToFalse(this);
    }
  }

  @Override
  public ESat isEntailed() {
    if (closingPairs().stream().anyMatch(pair -> vars[pair].getLB() == 1)) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  /** The pairs whose ends a path of 2 to girth - 2 chosen edges joins. */
  private BitSet closingPairs() {
    Graph chosen = pairs.graph(pair -> vars[pair].getLB() == 1);
    int[][] neighbours =
        IntStream.range(0, order).mapToObj(chosen::neighbours).toArray(int[][]::new);
    BitSet closing = new BitSet();
    int[] distance = new int[order];
    int[] queue = new int[order];
    for (int source = 0; source < order; source++) {
      for (int second : neighbours[source]) {
        Arrays.fill(distance, -1);
        distance[source] = 0;
        distance[second] = 1;
        queue[0] = second;
        for (int head = 0, tail = 1; head < tail && distance[queue[head]] < girth - 2; head++) {
          for (int next : neighbours[queue[head]]) {
            if (distance[next] < 0) {
              distance[next] = distance[queue[head]] + 1;
              queue[tail++] = next;
              closing.set(pairs.index(source, next));
            }
          }
        }
      }
    }
    return closing;
  }
}
