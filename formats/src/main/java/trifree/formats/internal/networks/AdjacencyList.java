package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/**
 * A vertex and its neighbours on each line. NetworkX gives each edge once. House of Graphs puts a
 * colon after the vertex, gives each edge twice, and may have many graphs in a file.
 */
public final class AdjacencyList extends Format {
  private static final Pattern NETWORKX = Pattern.compile("# GMT \\w{3} \\w{3} .*");
  private static final Pattern COLON = Pattern.compile("\\h*+[^:,^\\h\\[{]++\\h*+:[^:^]*+");

  public AdjacencyList() {
    super("an adjacency list", Reading.ADJLIST);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    if (sign != Sign.SHAPE || in.opening(COLON).isEmpty()) {
      return sign == Sign.BANNER && in.opening(NETWORKX).isPresent();
    }
    List<Line> rows = in.rowsAhead(start(in), Input.MAX_AHEAD, AdjacencyList::hasColon);
    List<List<String>> lists = rows.stream().map(AdjacencyList::vertices).toList();
    Set<String> heads = lists.stream().map(list -> list.get(0)).collect(Collectors.toSet());
    List<String> others = lists.stream().flatMap(list -> list.stream().skip(1)).toList();
    // With one number after each colon it could be a histogram, or a degree for each vertex.
    return lists.size() > 1
        && rows.stream().allMatch(AdjacencyList::hasColon)
        && lists.stream().anyMatch(list -> list.size() != 2)
        && lists.stream().allMatch(list -> Set.copyOf(list).size() >= list.size() - 1)
        && 2 * others.stream().filter(heads::contains).count() > others.size();
  }

  /** Rows of names look like titles, so there are titles only above rows of numbers. */
  private static int start(Input in) {
    boolean numbered =
        in.opening(NETWORKX).isEmpty()
            && in.preamble().first().filter(row -> row.text().matches("\\h*\\d.*")).isPresent();
    return numbered
        ? in.preamble().length()
        : in.opening(COLON).map(line -> (int) line.number() - 1).orElse(0);
  }

  private static boolean hasColon(Line row) {
    return COLON.matcher(row.text()).matches();
  }

  /** A row's vertex, and then its neighbours. */
  private static List<String> vertices(Line row) {
    String text = row.text().replaceFirst("\\h#\\h.*", "");
    if (!hasColon(row) || !text.contains(":")) {
      return RowSplitter.orNone(text);
    }
    String rest = text.substring(text.indexOf(':') + 1).strip();
    return Stream.concat(
            Stream.of(text.substring(0, text.indexOf(':')).strip()),
            RowSplitter.orNone(rest.replaceAll("^\\[|]?[;,]?$", "")).stream())
        .toList();
  }

  @Override
  public void read(Input in) throws IOException {
    boolean colons = in.opening(NETWORKX).isEmpty() && in.opening(COLON).isPresent();
    int start = in.opening(NETWORKX).isPresent() ? 0 : start(in);
    in.takeTitles(start);
    // A vertex with no neighbour has no delimiter in its row, and its name may have a space.
    char delimiter =
        in.rowsAhead(0, Input.SAMPLE).stream()
            .map(row -> RowSplitter.delimiterOf(row.text()))
            .filter(c -> c != RowSplitter.BLANKS)
            .findFirst()
            .orElse(RowSplitter.BLANKS);
    NamedGraph graph = new NamedGraph(false);
    BitSet listed = new BitSet();
    long first = 0;
    for (Line row = in.nextRow(); row != null; row = in.nextRow()) {
      List<String> list = colons ? vertices(row) : row.cells(delimiter);
      if (list.isEmpty() || list.contains("") || (colons && !hasColon(row))) {
        throw row.refusal(Text.quote(row.text()) + " is not a vertex and its neighbours");
      }
      if (list.get(list.size() - 1).matches("\\{('.*)?}")) {
        throw row.refusal(
            "this is NetworkX's multiline adjacency list, which is not read; use write_adjlist");
      }
      if (colons && listed.get(0) && graph.vertex(0, list.get(0)) == 0) {
        finish(graph, listed, first, in);
        graph = new NamedGraph(false);
        listed.clear();
        first = row.number();
      }
      int vertex = graph.vertex(0, list.get(0));
      listed.set(vertex);
      for (String other : list.subList(1, list.size())) {
        graph.add(vertex, graph.vertex(1, other));
      }
    }
    finish(graph, listed, first, in);
  }

  private void finish(NamedGraph graph, BitSet listed, long line, Input in) {
    if (in.isAuto() && listed.cardinality() < graph.order()) {
      throw new BadInputException(
          "the vertex "
              + Text.quote(graph.name(listed.nextClearBit(0)))
              + " has no line of its own, so the adjacency list is cut short or a name has a space"
              + " in it; if neither, say --read-as adjlist");
    }
    graph.tally.expectMirrors();
    in.out.sequence(line, graph.degrees(noun, in.notes(line)));
  }
}
