package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/**
 * An edge list that starts with its number of vertices N and, mostly, its number of edges M. They
 * stand as {@code N M}, as {@code N N M}, or each on a line.
 */
public final class SizedEdgeList extends Format {
  /** The rows that state the size, N, and M or else -1. */
  private record Size(List<Line> rows, long order, long edges) {
    static Optional<Size> of(Input in) throws IOException {
      List<Line> start = in.rowsAhead(in.preamble().length(), 2, row -> row.bareWidth() == 1);
      List<Line> rows =
          start.size() == 2 && start.get(1).bareWidth() != 1 ? start.subList(0, 1) : start;
      long[] numbers =
          rows.stream()
              .filter(row -> row.bareWidth() > 0)
              .flatMap(row -> row.cells().stream())
              .mapToLong(cell -> RowSplitter.integer(cell).orElse(-1))
              .toArray();
      int count = numbers.length;
      return count == 0 || count > 3 || numbers[0] < 3 || (count == 3 && numbers[0] != numbers[1])
          ? Optional.empty()
          : Optional.of(new Size(rows, numbers[0], count == 1 ? -1 : numbers[count - 1]));
    }

    Line first() {
      return rows.get(0);
    }

    boolean couldBeEdge() {
      return first().bareWidth() == 2 && edges <= order;
    }

    /** Whether a row is one of these, or an edge with no end above N. */
    boolean admits(Line row) {
      return rows.contains(row)
          || ((row.bareWidth() == 2 || row.bareWidth() == 3)
              && row.cells().stream()
                  .limit(2)
                  .allMatch(cell -> RowSplitter.integer(cell).orElse(Long.MAX_VALUE) <= order));
    }
  }

  public SizedEdgeList() {
    super("an edge list under its size", Reading.EDGES);
  }

  /** Unasked, it takes exactly M rows to follow, under a size that is no edge. */
  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    Size size = sign == (in.isAuto() ? Sign.SHAPE : Sign.LAYOUT) ? Size.of(in).orElse(null) : null;
    if (size == null || (in.isAuto() && (size.edges < 4 || size.couldBeEdge()))) {
      return false;
    }
    int rows = in.sampleIf(Input.MAX_AHEAD, size::admits).size() - size.rows.size();
    if (in.isAuto() || (rows == size.edges && rows > 2)) {
      return rows == size.edges;
    }
    // A file that was cut short has too few rows, under an M that is far from any vertex.
    return size.first().bareWidth() == 1
        || (rows > 2 && rows < size.edges && size.edges > size.order + 2);
  }

  @Override
  public void read(Input in) throws IOException {
    Size size = Size.of(in).orElseThrow();
    Line first = size.first();
    if (size.couldBeEdge()) {
      throw first.refusal(
          Text.quote(first.text())
              + " could be an edge, or the numbers of vertices and edges; put '# from to' above"
              + " an edge, or write a size as '# Nodes: %s Edges: %s'"
                  .formatted(size.order, size.edges));
    }
    Input.requireOrder(size.order);
    in.takeTitles(in.preamble().length());
    for (int i = 0; i < size.rows.size(); i++) {
      in.nextRow();
    }
    NamedGraph graph = new NamedGraph(false);
    EdgeRows.read(EdgeColumns.BARE, in, graph);
    if (size.edges >= 0 && !graph.tally.isCountedBy(size.edges)) {
      String otherwise =
          first.bareWidth() > 1 ? "; if it is an edge, put '# from to' above it" : "";
      throw first.refusal(first.miscounted(size.edges, graph.tally.pairs(), "edges") + otherwise);
    }
    graph.requireOrder(first, size.order, 1);
    in.out.note(first.number(), "taken as the size of the graph");
    in.out.sequence(0, graph.degrees("an edge list", in::note));
  }
}
