package trifree.oracle.internal.graph;

import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * A graph relabeled so that isomorphic graphs become equal, and the order of its automorphism
 * group. It is found by refinement and individualization, and shares nothing with the generator's
 * test.
 */
public record CanonicalForm(Graph graph, BigInteger automorphisms) {
  /** A component in its canonical labeling, whose first {@code left} vertices are on the left. */
  private record Component(int left, long[] rows) implements Comparable<Component> {
    @Override
    public int compareTo(Component other) {
      return left != other.left
          ? Integer.compare(left, other.left)
          : Arrays.compare(rows, other.rows);
    }
  }

  /** The form of a graph with no sides, however long it takes. */
  public static CanonicalForm of(Graph graph) {
    return of(graph, 0, Deadline.never());
  }

  /**
   * The form of a graph of at most 64 vertices: the forms of its components, sorted.
   *
   * @param leftSide how many vertices, from 0 on, may be exchanged only among themselves
   */
  public static CanonicalForm of(Graph graph, int leftSide, Deadline deadline) {
    List<Component> components = new ArrayList<>();
    BigInteger automorphisms = BigInteger.ONE;
    for (long rest = Bits.below(graph.order()); rest != 0; ) {
      long component = Long.lowestOneBit(rest);
      for (long open = component; open != 0; ) {
        long found = graph.row(first(open)) & ~component;
        open = (open & (open - 1)) | found;
        component |= found;
      }
      rest &= ~component;
      long left = component & Bits.below(leftSide);
      RefinementSearch search = new RefinementSearch(graph, left, component & ~left, deadline);
      components.add(new Component(Long.bitCount(left), search.bestRows()));
      automorphisms = automorphisms.multiply(search.automorphisms());
    }
    Collections.sort(components);
    for (int i = 1, copies = 1; i < components.size(); i++) {
      copies = components.get(i).compareTo(components.get(i - 1)) == 0 ? copies + 1 : 1;
      automorphisms = automorphisms.multiply(BigInteger.valueOf(copies));
    }
    return new CanonicalForm(join(components, graph.order()), automorphisms);
  }

  /** The components side by side, with all their left vertices before all the others. */
  private static Graph join(List<Component> components, int order) {
    long[] rows = new long[order];
    int nextLeft = 0;
    int nextRight = components.stream().mapToInt(Component::left).sum();
    for (Component component : components) {
      int left = component.left();
      for (int v = 0; v < component.rows().length; v++) {
        long row = component.rows()[v];
        rows[v < left ? nextLeft + v : nextRight + v - left] =
            ((row & Bits.below(left)) << nextLeft) | ((row >>> left) << nextRight);
      }
      nextLeft += left;
      nextRight += component.rows().length - left;
    }
    return Graph.ofRows(rows);
  }
}
