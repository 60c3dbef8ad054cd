package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/** An edge list whose first row is no edge, but its numbers of vertices and of edges. */
public final class SizedEdgeList extends Format {
  public SizedEdgeList() {
    super("an edge list under its size", "edges");
  }

  /**
   * The first row is {@code N M} or {@code N N M}, and no end is above N. Unasked, it takes M rows
   * to follow, and an M too large for a vertex.
   */
  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    long[] size = size(in);
    if (sign != (in.isAuto() ? Sign.SHAPE : Sign.SYNTAX)
        || size.length == 0
        || EdgeList.isAnnounced(in)) {
      return false;
    }
    Line first = in.preamble().first().orElseThrow();
    List<Line> rows =
        in.sampleIf(Input.MAX_AHEAD, row -> row.equals(first) || hasEndsUpTo(size[0], row));
    boolean counted = rows.size() - 1 == size[1];
    boolean noEdge = size[1] > size[0] || first.bareWidth() == 3;
    if (in.isAuto()) {
      return counted && noEdge && size[1] > 3;
    }
    // A file that was cut short has too few rows, under an M that is far from any vertex.
    return counted
        ? noEdge || size[1] > 2
        : noEdge && rows.size() > 3 && rows.size() <= size[1] && size[1] > size[0] + 2;
  }

  private static long[] size(Input in) {
    long[] numbers =
        in.preamble().first().filter(row -> row.bareWidth() == 2 || row.bareWidth() == 3).stream()
            .flatMap(row -> row.cells().stream())
            .mapToLong(cell -> RowSplitter.integer(cell).orElse(-1))
            .toArray();
    boolean fits = numbers.length == 2 || (numbers.length == 3 && numbers[0] == numbers[1]);
    return fits && numbers[0] > 2
        ? new long[] {numbers[0], numbers[numbers.length - 1]}
        : new long[0];
  }

  private static boolean hasEndsUpTo(long order, Line row) {
    return (row.bareWidth() == 2 || row.bareWidth() == 3)
        && row.cells().stream()
            .limit(2)
            .allMatch(cell -> RowSplitter.integer(cell).orElse(Long.MAX_VALUE) <= order);
  }

  @Override
  public void read(Input in) throws IOException {
    long[] size = size(in);
    Input.requireOrder(size[0]);
    in.skipPreamble();
    Line first = Objects.requireNonNull(in.next());
    if (size[1] <= size[0] && first.bareWidth() == 2) {
      throw first.refusal(
          Text.quote(first.text())
              + " could be an edge, or the numbers of vertices and edges; put '# from to' above"
              + " an edge, or write a size as '# Nodes: %s Edges: %s'".formatted(size[0], size[1]));
    }
    NamedGraph graph = new NamedGraph(false);
    EdgeRows.BARE.read(in, graph);
    if (!graph.tally.isCountedBy(size[1])) {
      throw first.refusal(
          first.miscounted(size[1], graph.tally.pairs(), "edges")
              + "; if it is an edge, put '# from to' above it");
    }
    graph.requireOrder(first, size[0], 1);
    in.out.note(first.number(), "taken as the numbers of vertices and edges");
    in.out.sequence(0, graph.degrees("an edge list", in::note));
  }
}
