package trifree.formats.internal.networks;

import java.util.Arrays;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;

/** The degrees of a graph that is given edge by edge, without its loops and repeats. */
final class DegreeTally {
  static final int MAX_EDGES = 20_000_000;

  /** For each vertex its higher neighbours. A list loses its repeats whenever it is full. */
  private final int[][] higher = new int[Input.MAX_ORDER][];

  private final int[] sizes = new int[Input.MAX_ORDER];

  /** How many at the start of each list are known to be distinct. */
  private final int[] distinct = new int[Input.MAX_ORDER];

  private final boolean[] marked = new boolean[Input.MAX_ORDER];
  private long edges;
  private long loops;
  private long repeats;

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
   * The degrees of some vertices, in their order, with notes on what was read.
   *
   * @param format what the file is, such as "an edge list"
   */
  DegreeSequence degrees(String format, int[] vertices, int leftSide, Consumer<String> notes) {
    int[] degrees = new int[Input.MAX_ORDER];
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
    String order =
        (leftSide > 0 ? Text.grouped(leftSide) + " + " : "")
            + Text.grouped(vertices.length - leftSide)
            + (vertices.length == 1 ? " vertex" : " vertices");
    notes.accept("read as " + format + ": " + order + " and " + Text.counted(edges, "edge"));
    if (loops + repeats > 0) {
      String again = Text.counted(repeats, "repeated edge");
      notes.accept("dropped " + Text.counted(loops, "loop") + " and " + again);
    }
    return DegreeSequence.of(Arrays.stream(vertices).map(v -> degrees[v]).toArray())
        .withLeftSide(leftSide);
  }
}
