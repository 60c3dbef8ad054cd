package trifree.oracle.internal.graph;

import static java.lang.Long.bitCount;
import static java.util.Objects.requireNonNull;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;

/**
 * The search behind {@link CanonicalForm}, for one component, after McKay and Piperno (2014). Each
 * node is an equitable partition, and each leaf a labeling. Two leaves that give the same graph
 * show an automorphism, which prunes the tree.
 */
final class RefinementSearch {
  private record Leaf(long[] rows, long[] cells, int[] path) {}

  /** Down to this depth, trying every vertex of a cell is cheaper than telling them apart first. */
  private static final int PLAIN_DEPTH = 2;

  private final Graph graph;
  private final Deadline deadline;
  private final int size;
  private final int[] path;
  private final long[] byCount;
  private final List<int[]> generators = new ArrayList<>();
  private @Nullable Leaf firstLeaf;
  private @Nullable Leaf bestLeaf;
  private BigInteger automorphisms = BigInteger.ONE;

  RefinementSearch(Graph graph, long left, long right, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    size = bitCount(left | right);
    path = new int[size];
    byCount = new long[size];
    long[] cells = new long[size];
    long splitters = 0;
    int at = 0;
    for (long side : new long[] {left, right}) {
      if (side != 0) {
        cells[at] = side;
        splitters |= bit(at);
        at += bitCount(side);
      }
    }
    refine(cells, splitters);
    visit(cells, 0);
  }

  long[] bestRows() {
    return requireNonNull(bestLeaf).rows();
  }

  BigInteger automorphisms() {
    return automorphisms;
  }

  /**
   * Searches below an equitable partition, in which a cell stands at the index of its first place.
   *
   * @return the depth at which the search goes on
   */
  private int visit(long[] cells, int depth) {
    int target = 0;
    while (target < size && bitCount(cells[target]) == 1) {
      target++;
    }
    if (target == size) {
      return leaf(cells, depth);
    }
    boolean onFirstPath = firstLeaf == null;
    if (depth >= PLAIN_DEPTH) {
      deadline.check();
    }
    long candidates = depth < PLAIN_DEPTH ? cells[target] : finest(cells, target);
    long tried = 0;
    for (long open = candidates; open != 0; open &= ~closure(tried, depth)) {
      path[depth] = first(open);
      tried |= bit(path[depth]);
      int resumeAt = visit(child(cells, target, path[depth]), depth + 1);
      if (resumeAt < depth) {
        return resumeAt;
      }
    }
    if (onFirstPath) {
      automorphisms =
          automorphisms.multiply(
              BigInteger.valueOf(bitCount(closure(Long.lowestOneBit(candidates), depth))));
    }
    return depth;
  }

  /** The equitable partition in which a vertex of a cell stands alone. */
  private long[] child(long[] cells, int target, int vertex) {
    long[] child = cells.clone();
    child[target] = bit(vertex);
    child[target + 1] = cells[target] & ~bit(vertex);
    refine(child, bit(target));
    return child;
  }

  /**
   * The vertices of a cell whose children have the greatest shape. A shape does not depend on the
   * labels, so they are a union of orbits. Without this, k parts that refinement cannot tell apart,
   * such as cycles of different lengths, are tried in all k! orders.
   */
  private long finest(long[] cells, int target) {
    long best = 0;
    long chosen = 0;
    for (long open = cells[target]; open != 0; ) {
      int vertex = first(open);
      long twins = 0;
      for (long rest = open; rest != 0; rest &= rest - 1) {
        long differences = graph.row(vertex) ^ graph.row(first(rest));
        twins |= (differences & ~bit(vertex) & ~bit(first(rest))) == 0 ? bit(first(rest)) : 0;
      }
      if (twins == cells[target]) {
        return twins;
      }
      open &= ~twins;
      long[] child = child(cells, target, vertex);
      long shape = 0;
      for (int at = 0; at < size; at += bitCount(child[at])) {
        shape |= bit(at);
      }
      if (chosen == 0 || shape > best) {
        best = shape;
        chosen = 0;
      }
      chosen |= shape == best ? twins : 0;
    }
    return chosen;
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
