package trifree.formats.internal.networks;

import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.RowSplitter;

/** Keeps the ends of an edge list as the numbers that they are, for fixed and forbidden edges. */
final class FixedEnds implements EdgeRows.Ends {
  private final IntStream.Builder ends = IntStream.builder();
  private final NamedGraph graph;
  private final int base;
  private final int leftSide;
  private final int[] numbers = new int[Input.MAX_ORDER];

  /**
   * Hands each edge on to a graph too.
   *
   * @param base the file's number for the first vertex
   * @param leftSide how many vertices come before those of the second column
   */
  FixedEnds(NamedGraph graph, int base, int leftSide) {
    this.graph = graph;
    this.base = base;
    this.leftSide = leftSide;
  }

  @Override
  public int vertex(int end, String name) {
    long number = RowSplitter.integer(name).orElse(-1) - base;
    if (number < 0 || number >= Input.MAX_ORDER) {
      throw new BadInputException(
          Text.quote(name) + " is not the number of a vertex, counted from " + base);
    }
    int vertex = graph.vertex(end, name);
    numbers[vertex] = (int) number + end * leftSide;
    return vertex;
  }

  @Override
  public void add(int from, int to) {
    graph.add(from, to);
    ends.add(numbers[from]).add(numbers[to]);
  }

  @Override
  public boolean twoSided() {
    return graph.twoSided();
  }

  int[] toArray() {
    return ends.build().toArray();
  }
}
