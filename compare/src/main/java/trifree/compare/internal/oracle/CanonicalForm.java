package trifree.compare.internal.oracle;

import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * A graph relabeled so that isomorphic graphs become equal, and the order of its automorphism
 * group. It is found by refinement and individualization, and shares nothing with the generator's
 * test.
 */
public record CanonicalForm(Graph graph, BigInteger automorphisms) {
  /** The form of a graph of at most 64 vertices: the forms of its components, sorted. */
  public static CanonicalForm of(Graph graph) {
    List<long[]> components = new ArrayList<>();
    BigInteger automorphisms = BigInteger.ONE;
    for (long rest = Bits.below(graph.order()); rest != 0; ) {
      long component = Long.lowestOneBit(rest);
      for (long open = component; open != 0; ) {
        long found = graph.row(first(open)) & ~component;
        open = (open & (open - 1)) | found;
        component |= found;
      }
      rest &= ~component;
      RefinementSearch search = new RefinementSearch(graph, component);
      components.add(search.bestRows());
      automorphisms = automorphisms.multiply(search.automorphisms());
    }
    components.sort(Arrays::compare);
    long[] rows = new long[graph.order()];
    for (int i = 0, offset = 0, copies = 0;
        i < components.size();
        offset += components.get(i++).length) {
      long[] component = components.get(i);
      copies = i > 0 && Arrays.equals(component, components.get(i - 1)) ? copies + 1 : 1;
      automorphisms = automorphisms.multiply(BigInteger.valueOf(copies));
      for (int v = 0; v < component.length; v++) {
        rows[offset + v] = component[v] << offset;
      }
    }
    return new CanonicalForm(Graph.ofRows(rows), automorphisms);
  }
}
