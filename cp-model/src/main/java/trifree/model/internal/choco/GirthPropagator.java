package trifree.model.internal.choco;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import trifree.model.internal.definition.Pairs;

/**
 * No short cycle: two vertices that a path of 2 to girth - 2 edges joins are not adjacent. It wakes
 * only for a new edge, and looks only at the paths through it. For triangles that prunes what one
 * clause for each triple would, with far less work.
 */
final class GirthPropagator extends Propagator<BoolVar> {
  /** The vertices that a walk from one end of an edge has reached, nearest first. */
  private final class Reach {
    final int[] vertices = new int[order];
    final int[] distance = new int[order];
    int size;

    /** Walks along the chosen edges, and never through the other end. */
    void from(int start, int otherEnd) {
      Arrays.fill(distance, -1);
      distance[start] = 0;
      distance[otherEnd] = 0;
      vertices[0] = start;
      size = 1;
      for (int head = 0; head < size && distance[vertices[head]] < girth - 3; head++) {
        BoolVar[] row = matrix[vertices[head]];
        for (int next = 0; next < order; next++) {
          if (distance[next] < 0 && row[next].getLB() == 1) {
            distance[next] = distance[vertices[head]] + 1;
            vertices[size++] = next;
          }
        }
      }
    }
  }

  private final int order;
  private final int girth;
  private final BoolVar[][] matrix;
  private final int[] ends;
  private final Reach one;
  private final Reach other;

  GirthPropagator(BoolVar[] edges, int order, int girth) {
    super(edges, PropagatorPriority.BINARY, true);
    this.order = order;
    this.girth = girth;
    matrix = new BoolVar[order][order];
    ends = new int[2 * edges.length];
    Pairs pairs = new Pairs(order);
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        int pair = pairs.index(u, v);
        matrix[u][v] = edges[pair];
        matrix[v][u] = edges[pair];
        ends[2 * pair] = u;
        ends[2 * pair + 1] = v;
      }
    }
    one = new Reach();
    other = new Reach();
  }

  @Override
  public int getPropagationConditions(int pair) {
    return IntEventType.INCLOW.getMask();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    for (int pair = 0; pair < vars.length; pair++) {
      propagate(pair, events);
    }
  }

  @Override
  public void propagate(int pair, int events) throws ContradictionException {
    if (vars[pair].getLB() == 0) {
      return;
    }
    one.from(ends[2 * pair], ends[2 * pair + 1]);
    other.from(ends[2 * pair + 1], ends[2 * pair]);
    for (int i = 0; i < one.size; i++) {
      int x = one.vertices[i];
      for (int j = i == 0 ? 1 : 0; j < other.size; j++) {
        int y = other.vertices[j];
        if (one.distance[x] + 1 + other.distance[y] > girth - 2) {
          break;
        }
        if (x == y) {
          fails();
        }
        matrix[x][y].setToFalse(this);
      }
    }
  }

  /** An edge is on a short cycle if a short walk from one end reaches a neighbour of the other. */
  @Override
  public ESat isEntailed() {
    for (int pair = 0; pair < vars.length; pair++) {
      if (vars[pair].getLB() == 1) {
        one.from(ends[2 * pair], ends[2 * pair + 1]);
        for (int i = 1; i < one.size; i++) {
          if (matrix[one.vertices[i]][ends[2 * pair + 1]].getLB() == 1) {
            return ESat.FALSE;
          }
        }
      }
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
