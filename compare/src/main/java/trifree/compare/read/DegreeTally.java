package trifree.compare.read;

import java.util.Arrays;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/** The degrees of a graph that is given edge by edge, without its loops and repeats. */
final class DegreeTally {
  static final int MAX_ORDER = 100_000;
  static final int MAX_EDGES = 20_000_000;

  /** For each vertex its higher neighbours. A list loses its repeats whenever it is full. */
  private final int[][] higher = new int[MAX_ORDER][];

  private final int[] sizes = new int[MAX_ORDER];

  /** How many at the start of each list are known to be distinct. */
  private final int[] distinct = new int[MAX_ORDER];

  private final boolean[] marked = new boolean[MAX_ORDER];
  private long edges;
  private long loops;
  private long repeats;

  static void requireOrder(long order) {
    if (order > MAX_ORDER) {
      throw new BadInputException("the graph has more vertices than the limit of 100,000");
    }
  }

  void add(int u, int v) {
    if (u == v) {
      loops++;
      return;
    }
    int low = Math.min(u, v);
    if (higher[low] == null) {
      higher[low] = new int[4];
    } else if (sizes[low] == higher[low].length) {
      dropRepeats(low);
      if (sizes[low] > higher[low].length / 2) {
        higher[low] = Arrays.copyOf(higher[low], 2 * higher[low].length);
      }
    }
    higher[low][sizes[low]++] = Math.max(u, v);
  }

  private void dropRepeats(int vertex) {
    int[] list = higher[vertex];
    int kept = 0;
    for (int i = 0; i < sizes[vertex]; i++) {
      if (!marked[list[i]]) {
        marked[list[i]] = true;
        list[kept++] = list[i];
      }
    }
    for (int i = 0; i < kept; i++) {
      marked[list[i]] = false;
    }
    repeats += sizes[vertex] - kept;
    edges += kept - distinct[vertex];
    sizes[vertex] = kept;
    distinct[vertex] = kept;
    if (edges > MAX_EDGES) {
      throw new BadInputException("the graph has more edges than the limit of 20 million");
    }
  }

  /**
   * Hands over the degrees of some vertices, in their order, and says what was read.
   *
   * @param format what the file is, such as "an edge list"
   */
  void report(String format, int[] vertices, int leftSide, SequenceFiles.Listener listener) {
    int[] degrees = new int[MAX_ORDER];
    for (int u : vertices) {
      dropRepeats(u);
      degrees[u] += sizes[u];
      for (int i = 0; i < sizes[u]; i++) {
        degrees[higher[u][i]]++;
      }
    }
    if (vertices.length == 0) {
      throw new BadInputException("it holds no edge");
    }
    listener.note(
        0,
        "read as "
            + format
            + ": "
            + (leftSide > 0 ? Text.grouped(leftSide) + " + " : "")
            + Text.grouped(vertices.length - leftSide)
            + (vertices.length == 1 ? " vertex and " : " vertices and ")
            + Text.counted(edges, "edge"));
    if (loops + repeats > 0) {
      listener.note(
          0,
          "dropped "
              + Text.counted(loops, "loop")
              + " and "
              + Text.counted(repeats, "repeated edge"));
    }
    listener.sequence(
        0,
        DegreeSequence.of(Arrays.stream(vertices).map(v -> degrees[v]).toArray())
            .withLeftSide(leftSide));
  }
}
