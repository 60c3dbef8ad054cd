package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Preamble;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/** A graph, one edge a line. As "two-mode", its two columns are two sides. */
public final class EdgeList extends Format {
  private static final Pattern SNAP =
      Pattern.compile("(?i)[#%\\h]++(nodes|vertices): ?\\d++\\h++edges: ?\\d.*");

  /** A comment that states a number of something, as in "Nodes: 5" or "5 nodes, 4 edges". */
  private static final String STATED =
      "(?i)\\h*+[#%%](?:(?:.*?[\\d,;]\\h|\\h*+(?:number of"
          + " )?)(?:%1$s)\\h*+[:=]\\h*+(\\d{1,18})(?![,.]?\\d)|(?=\\h*+\\d++"
          + " (?:nodes|vertices)(?:,| and)? \\d++ edges\\W*+$).*?\\b(\\d{1,18}) (?:%1$s)).*";

  public EdgeList() {
    super("an edge list", Reading.EDGES, Reading.TWO_MODE);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    Preamble start = in.preamble();
    return switch (sign) {
      case ENDS ->
          start.columns().filter(Header::isOfEdges).isPresent()
              || Stream.concat(start.titles().stream().limit(1), start.first().stream())
                  .anyMatch(row -> hasAttributes(row.text().strip()))
              || (start.width() > 1 && start.width() < 6 && in.opening(SNAP).isPresent());
      case HEADER ->
          start.columns().isEmpty()
              && !start.mentions("degree")
              && start.mentions("\\bedge ?list|^edges\\b|directed graph")
              && in.hasBarePairs();
      case SHAPE -> !in.sampleIf(2, EdgeRows::isDashed).isEmpty() || hasNamedEnds(in);
      default -> false;
    };
  }

  /** Whether a row is two ends and a dict, as NetworkX writes an edge. */
  private static boolean hasAttributes(String row) {
    return row.matches("[^=:{]*[ \\t,;]\\{('.*)?}")
        && !row.contains("View(")
        && RowSplitter.orNone(row.substring(0, row.indexOf('{'))).size() > 1;
  }

  /** Rows of two names, of which some come again. */
  private static boolean hasNamedEnds(Input in) throws IOException {
    if (!in.preamble().first().map(EdgeList::hasTwoNames).orElse(true)) {
      return false;
    }
    List<Line> rows = in.rowsAhead(0, 50);
    List<Line> named = rows.stream().dropWhile(row -> !hasTwoNames(row)).toList();
    return named.size() > 1
        && rows.size() - named.size() <= in.preamble().titles().size()
        && named.stream().allMatch(EdgeList::hasTwoNames)
        && named.stream().flatMap(row -> row.cells().stream().limit(2)).distinct().count()
            < 2L * named.size();
  }

  private static boolean hasTwoNames(Line row) {
    List<String> cells =
        row.text().length() > 1000 || row.text().matches("(?s).*[\\^=\\[{].*")
            ? List.of()
            : row.cells();
    return (cells.size() == 2 || (cells.size() == 3 && RowSplitter.isNumber(cells.get(2))))
        && cells.stream()
            .limit(2)
            .allMatch(
                cell ->
                    cell.matches("(?s)(?!.*\\d[, ]+\\d|.*:$).*\\p{L}.*")
                        && !RowSplitter.isNumber(cell));
  }

  @Override
  public void read(Input in) throws IOException {
    NamedGraph graph = new NamedGraph(in.reading == Reading.TWO_MODE);
    read(in, graph);
    in.out.sequence(0, graph.degrees(graph.twoSided() ? "a two-mode edge list" : noun, in::note));
    if (in.isAuto() && graph.looksTwoSided() && graph.tally.edges() > graph.order()) {
      in.note("its two columns share no vertex; to keep them as two sides, say --read-as two-mode");
    }
  }

  @Override
  public int[] ends(Input in) throws IOException {
    NamedGraph graph = new NamedGraph(false).keepingEnds(0);
    read(in, graph);
    return graph.ends(0);
  }

  /** Reads the rows, and holds them to the numbers that its comments state. */
  private static void read(Input in, NamedGraph graph) throws IOException {
    Optional<Stated> order = Stated.of("nodes|vertices", in);
    Optional<Stated> size = Stated.of("edges", in);
    order.ifPresent(stated -> Input.requireOrder(stated.number));
    EdgeRows.read(EdgeColumns.take(in), in, graph);
    size.ifPresent(stated -> graph.requireEdges(stated.line, stated.number));
    if (order.isPresent() && !graph.twoSided()) {
      graph.requireOrder(order.get().line, order.get().number, 0);
    } else if (order.isPresent() && order.get().number != graph.order()) {
      throw order.get().line.miscount(order.get().number, graph.order(), "vertices");
    }
  }

  private record Stated(Line line, long number) {
    static Optional<Stated> of(String things, Input in) {
      Pattern comment = Pattern.compile(STATED.formatted(things));
      return in.opening(comment)
          .map(
              line ->
                  new Stated(
                      line, Long.parseLong(comment.matcher(line.text()).replaceFirst("$1$2"))));
    }
  }
}
