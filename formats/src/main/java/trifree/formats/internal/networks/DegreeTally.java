package trifree.formats.internal.networks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.NamedDegrees;

/** The degrees of a graph that is given edge by edge, without its loops and repeats. */
public final class DegreeTally {
  private static final int MAX_EDGES = 20_000_000;

  /** For each vertex its higher neighbours. A list loses its repeats whenever it is full. */
  private int[][] higher = {};

  private int[] sizes = {};

  /** How many at the start of each list are known to be distinct. */
  private int[] distinct = {};

  private boolean[] marked = {};
  private long edges;
  private long loops;
  private long repeats;
  private boolean mirrored;

  public static void requireEdges(long edges) {
    if (edges > MAX_EDGES) {
      throw new BadInputException("the graph has more edges than the limit of 20 million");
    }
  }

  public void add(int u, int v) {
    if (u == v) {
      loops++;
      return;
    }
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    makeRoomFor(high);
    if (higher[low] == null) {
      higher[low] = new int[4];
    } else if (sizes[low] == higher[low].length) {
      dropRepeats(low);
      if (sizes[low] > higher[low].length / 2) {
        higher[low] = Arrays.copyOf(higher[low], 2 * higher[low].length);
      }
    }
    higher[low][sizes[low]++] = high;
  }

  private void makeRoomFor(int vertex) {
    if (vertex >= sizes.length) {
      int length = 2 * vertex + 16;
      higher = Arrays.copyOf(higher, length);
      sizes = Arrays.copyOf(sizes, length);
      distinct = Arrays.copyOf(distinct, length);
      marked = new boolean[length];
    }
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
    requireEdges(edges);
  }

  /** The number of distinct edges. */
  long edges() {
    IntStream.range(0, sizes.length).forEach(this::dropRepeats);
    return edges;
  }

  /** How many pairs were added, loops and repeats included. */
  long pairs() {
    return edges() + loops + repeats;
  }

  /** Whether a number counts the pairs that were added, or the distinct ones. */
  boolean isCountedBy(long stated) {
    return stated == pairs() || stated == edges || stated == edges + loops;
  }

  /** Whether each edge has one end in a set of vertices, and there is no loop. */
  boolean crosses(BitSet side) {
    return loops == 0
        && IntStream.range(0, sizes.length)
            .allMatch(
                u ->
                    IntStream.range(0, sizes[u])
                        .allMatch(i -> side.get(u) != side.get(higher[u][i])));
  }

  /** Says that the format may give each edge from both of its ends, which is then no repeat. */
  public void expectMirrors() {
    mirrored = true;
  }

  /**
   * The degrees of some vertices, in their order, with notes on what was read.
   *
   * @param format what the file is, such as "an edge list"
   */
  public DegreeSequence degrees(
      String format, int[] vertices, int leftSide, Consumer<String> notes) {
    if (vertices.length == 0) {
      throw new BadInputException("it holds no edge");
    }
    makeRoomFor(vertices.length);
    long once = edges();
    int[] degrees = sizes.clone();
    for (int u = 0; u < sizes.length; u++) {
      for (int i = 0; i < sizes[u]; i++) {
        degrees[higher[u][i]]++;
      }
    }
    DegreeSequence sequence =
        DegreeSequence.of(Arrays.stream(vertices).map(v -> degrees[v]).toArray())
            .withLeftSide(leftSide);
    describe(format, sequence, loops, mirrored && repeats == once ? 0 : repeats, notes);
    return sequence;
  }

  /** Hands over the degrees of the vertices 0, 1 and so on, which have some names. */
  public void report(String format, List<String> names, int leftSide, long line, Input in) {
    int[] vertices = IntStream.range(0, names.size()).toArray();
    in.out.sequence(
        line, new NamedDegrees(degrees(format, vertices, leftSide, in.notes(line)), names));
  }

  /** Says what graph was read, and what was dropped from it. */
  public static void describe(
      String format, DegreeSequence degrees, long loops, long repeats, Consumer<String> notes) {
    int left = degrees.leftSide();
    String order =
        (left > 0 ? Text.grouped(left) + " + " : "")
            + Text.grouped(degrees.order() - left)
            + (degrees.order() == 1 ? " vertex" : " vertices");
    String size = Text.counted(degrees.sum() / 2, "edge");
    notes.accept("read as " + format + ": " + order + " and " + size);
    if (loops + repeats > 0) {
      String again = Text.counted(repeats, "repeated edge");
      notes.accept("dropped " + Text.counted(loops, "loop") + " and " + again);
    }
  }
}
