package trifree.compare.internal.oracle;

import static java.lang.Long.bitCount;
import static java.util.Objects.requireNonNull;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trifree.core.Graph;

/**
 * The search behind {@link CanonicalForm}, for one component, after McKay and Piperno (2014). Each
 * node is an equitable partition, and each leaf a labeling. Two leaves that give the same graph
 * show an automorphism, which prunes the tree.
 */
final class RefinementSearch {
  private record Leaf(long[] rows, long[] cells, int[] path) {}

  private final Graph graph;
  private final int size;
  private final int[] path;
  private final long[] byCount;
  private final List<int[]> generators = new ArrayList<>();
  private @Nullable Leaf firstLeaf;
  private @Nullable Leaf bestLeaf;
  private BigInteger automorphisms = BigInteger.ONE;

  RefinementSearch(Graph graph, long component) {
    this.graph = graph;
    size = bitCount(component);
    path = new int[size];
    byCount = new long[size];
    long[] cells = new long[size];
    cells[0] = component;
    visit(cells, 1, 0);
  }

  long[] bestRows() {
    return requireNonNull(bestLeaf).rows();
  }

  BigInteger automorphisms() {
    return automorphisms;
  }

  /**
   * Searches below a partition, in which a cell stands at the index of its first place.
   *
   * @param splitters the cells that changed since it was last equitable
   * @return the depth at which the search goes on
   */
  private int visit(long[] cells, long splitters, int depth) {
    refine(cells, splitters);
    int target = 0;
    while (target < size && bitCount(cells[target]) == 1) {
      target++;
    }
    if (target == size) {
      return leaf(cells, depth);
    }
    boolean onFirstPath = firstLeaf == null;
    long tried = 0;
    for (long open = cells[target]; open != 0; open &= ~closure(tried, depth)) {
      path[depth] = first(open);
      tried |= bit(path[depth]);
      long[] child = cells.clone();
      child[target] = bit(path[depth]);
      child[target + 1] = cells[target] & ~child[target];
      int resumeAt = visit(child, bit(target), depth + 1);
      if (resumeAt < depth) {
        return resumeAt;
      }
    }
    if (onFirstPath) {
      automorphisms =
          automorphisms.multiply(
              BigInteger.valueOf(bitCount(closure(Long.lowestOneBit(cells[target]), depth))));
    }
    return depth;
  }

  /** Splits cells by their numbers of neighbours in the splitters, until nothing changes. */
  private void refine(long[] cells, long splitters) {
    for (long pending = splitters; pending != 0; ) {
      long splitter = cells[first(pending)];
      pending &= pending - 1;
      for (int at = 0; at < size; ) {
        if (bitCount(cells[at]) == 1) {
          at++;
          continue;
        }
        long counts = 0;
        for (long rest = cells[at]; rest != 0; rest &= rest - 1) {
          int count = bitCount(graph.row(first(rest)) & splitter);
          counts |= bit(count);
          byCount[count] |= Long.lowestOneBit(rest);
        }
        boolean splits = bitCount(counts) > 1;
        for (; counts != 0; counts &= counts - 1) {
          pending |= splits ? bit(at) : 0;
          cells[at] = byCount[first(counts)];
          byCount[first(counts)] = 0;
          at += bitCount(cells[at]);
        }
      }
    }
  }

  private int leaf(long[] cells, int depth) {
    int[] place = new int[graph.order()];
    for (int i = 0; i < size; i++) {
      place[first(cells[i])] = i;
    }
    long[] rows = new long[size];
    for (int i = 0; i < size; i++) {
      for (long rest = graph.row(first(cells[i])); rest != 0; rest &= rest - 1) {
        rows[i] |= bit(place[first(rest)]);
      }
    }
    for (Leaf known : new Leaf[] {firstLeaf, bestLeaf}) {
      if (known != null && Arrays.equals(rows, known.rows())) {
        int[] image = new int[graph.order()];
        for (int i = 0; i < size; i++) {
          image[first(known.cells()[i])] = first(cells[i]);
        }
        generators.add(image);
        // Below the fork of the two paths, this branch mirrors one that is done.
        return Arrays.mismatch(known.path(), path);
      }
    }
    Leaf leaf = new Leaf(rows, cells, path.clone());
    firstLeaf = firstLeaf == null ? leaf : firstLeaf;
    bestLeaf = bestLeaf == null || Arrays.compare(rows, bestLeaf.rows()) > 0 ? leaf : bestLeaf;
    return depth;
  }

  /** The orbits of some vertices under the known automorphisms that fix the path so far. */
  private long closure(long vertices, int depth) {
    long orbit = vertices;
    for (long before = 0; before != orbit; ) {
      before = orbit;
      for (int[] image : generators) {
        int fixed = 0;
        while (fixed < depth && image[path[fixed]] == path[fixed]) {
          fixed++;
        }
        for (long rest = fixed == depth ? orbit : 0; rest != 0; rest &= rest - 1) {
          orbit |= bit(image[first(rest)]);
        }
      }
    }
    return orbit;
  }
}
