package trifree.core;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.bits.Bits;

/**
 * An immutable simple graph on the vertices 0 to n - 1. Graphs of one order compare as their sorted
 * lists of edges do, which is the order of every listing.
 */
public final class Graph implements Comparable<Graph> {
  private static final long[] NO_ROWS = {};
  private static final int[][] NO_LISTS = {};

  // Up to 64 vertices a graph is one bit set for each vertex; above, one sorted list for each.
  private final long[] rows;
  private final int[][] lists;

  private Graph(long[] rows, int[][] lists) {
    this.rows = rows;
    this.lists = lists;
  }

  /**
   * The graph in which bit v of {@code rows[u]} says that u and v are adjacent. The rows are
   * copied.
   *
   * @throws BadInputException unless they are the at most 64 rows of a simple graph
   */
  public static Graph ofRows(long... rows) {
    long[] copy = rows.clone();
    if (copy.length > Bits.WIDTH) {
      throw new BadInputException("rows hold at most 64 vertices, not " + copy.length);
    }
    for (int u = 0; u < copy.length; u++) {
      for (long rest = copy[u]; rest != 0; rest &= rest - 1) {
        int v = first(rest);
        if (v == u || v >= copy.length || !Bits.has(copy[v], u)) {
          throw new BadInputException(
              "the edge " + u + "-" + v + " is a loop or is in one row only");
        }
      }
    }
    return new Graph(copy, NO_LISTS);
  }

  /**
   * The graph whose edges are {@code ends[0]-ends[1]}, {@code ends[2]-ends[3]} and so on.
   *
   * @throws BadInputException for a loop, a repeated edge or an end that is no vertex
   */
  public static Graph ofEdges(int order, int... ends) {
    if (order < 0 || order > DegreeSequence.MAX_ORDER || ends.length % 2 != 0) {
      throw new BadInputException("a graph has at most 100,000 vertices, and two ends an edge");
    }
    int[] filled = new int[order];
    for (int end : ends) {
      if (end < 0 || end >= order) {
        throw new BadInputException("there is no vertex " + end + " among " + order);
      }
      filled[end]++;
    }
    int[][] lists = new int[order][];
    Arrays.setAll(lists, v -> new int[filled[v]]);
    for (int i = 0; i < ends.length; i++) {
      lists[ends[i]][--filled[ends[i]]] = ends[i ^ 1];
    }
    long[] rows = order <= Bits.WIDTH ? new long[order] : NO_ROWS;
    for (int u = 0; u < order; u++) {
      Arrays.sort(lists[u]);
      for (int i = 0; i < lists[u].length; i++) {
        int v = lists[u][i];
        if (v == u || (i > 0 && v == lists[u][i - 1])) {
          throw new BadInputException(
              "the edge " + u + "-" + v + (v == u ? " is a loop" : " is repeated"));
        }
        if (u < rows.length) {
          rows[u] |= bit(v);
        }
      }
    }
    return new Graph(rows, order <= Bits.WIDTH ? NO_LISTS : lists);
  }

  /**
   * Reads one line of graph6 or sparse6, with or without its header.
   *
   * @throws BadInputException if it is neither
   */
  public static Graph parse(String line) {
    String bare = line;
    if (line.startsWith(">>graph6<<") || line.startsWith(">>sparse6<<")) {
      bare = line.substring(line.indexOf("<<") + 2);
    }
    return bare.startsWith(":") ? Sparse6.decode(bare) : Graph6.decode(bare);
  }

  /** The number of vertices. */
  public int order() {
    return rows.length + lists.length;
  }

  /** The number of neighbours of a vertex. */
  public int degree(int vertex) {
    return lists.length == 0 ? bitCount(rows[vertex]) : lists[vertex].length;
  }

  /** Whether u and v are adjacent. */
  public boolean hasEdge(int u, int v) {
    Objects.checkIndex(v, order());
    return lists.length == 0 ? Bits.has(rows[u], v) : Arrays.binarySearch(lists[u], v) >= 0;
  }

  /** The neighbours of a vertex, ascending. */
  public int[] neighbours(int vertex) {
    if (lists.length > 0) {
      return lists[vertex].clone();
    }
    int[] neighbours = new int[degree(vertex)];
    long rest = rows[vertex];
    for (int i = 0; rest != 0; rest &= rest - 1) {
      neighbours[i++] = first(rest);
    }
    return neighbours;
  }

  /** The neighbours of a vertex as a bit set, in a graph of at most 64 vertices. */
  public long row(int vertex) {
    if (lists.length > 0) {
      throw new IllegalStateException("a graph of more than 64 vertices has no rows");
    }
    return rows[vertex];
  }

  /** The ends of the edges, in the layout of {@link #ofEdges}: smaller end first, edges sorted. */
  public int[] edges() {
    int total = 0;
    for (int v = 0; v < order(); v++) {
      total += degree(v);
    }
    int[] ends = new int[total];
    int at = 0;
    for (int u = 0; u < order(); u++) {
      for (int v : neighbours(u)) {
        if (u < v) {
          ends[at++] = u;
          ends[at++] = v;
        }
      }
    }
    return ends;
  }

  /** The graph in nauty's graph6 format, whose length is quadratic in the order. */
  public String toGraph6() {
    return Graph6.encode(this);
  }

  /** The graph in nauty's sparse6 format. */
  public String toSparse6() {
    return Sparse6.encode(this);
  }

  @Override
  public int compareTo(Graph other) {
    int byOrder = Integer.compare(order(), other.order());
    if (byOrder != 0 || lists.length > 0) {
      return byOrder != 0 ? byOrder : Arrays.compare(edges(), other.edges());
    }
    int u = Arrays.mismatch(rows, other.rows);
    if (u < 0) {
      return 0;
    }
    // The graph with the first pair that differs is first, unless the other has no edge after it.
    long pair = Long.lowestOneBit(rows[u] ^ other.rows[u]);
    boolean mine = (rows[u] & pair) != 0;
    long[] without = mine ? other.rows : rows;
    long later = without[u] & -pair;
    for (int v = u + 1; v < without.length && later == 0; v++) {
      later = without[v] >>> v;
    }
    return mine == (later != 0) ? -1 : 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && Arrays.equals(rows, that.rows)
        && Arrays.deepEquals(lists, that.lists);
  }

  @Override
  public int hashCode() {
    long hash = Arrays.deepHashCode(lists);
    for (long row : rows) {
      hash = Bits.mix(hash + row);
    }
    return Long.hashCode(hash);
  }

  /** The graph in graph6, or in sparse6 above 64 vertices. */
  @Override
  public String toString() {
    return lists.length == 0 ? toGraph6() : toSparse6();
  }
}
