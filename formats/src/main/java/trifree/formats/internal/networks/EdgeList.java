package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Preamble;
import trifree.formats.internal.rows.RowSplitter;

/** A graph, one edge a line. */
public final class EdgeList extends Format {
  private static final Pattern SNAP =
      Pattern.compile("(?i)[#%\\h]+(?:nodes|vertices): ?(\\d{1,18})\\h+edges: ?\\d+.*");
  private static final Pattern KONECT = Pattern.compile("[#%\\h]+(a?sym|bip)( \\w+)?\\h*");

  public EdgeList() {
    super("an edge list", "edges");
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    Preamble start = in.preamble();
    return switch (sign) {
      case BANNER, SYNTAX -> false;
      case HEADER ->
          isAnnounced(in)
              || (start.columns().isEmpty()
                  && !start.mentions("degree")
                  && start.mentions("\\bedge ?list|^edges\\b|directed graph")
                  && in.hasBarePairs());
      case SHAPE -> !in.sampleIf(2, EdgeRows::isDashed).isEmpty() || hasNamedEnds(in);
      case FIT -> hasOpenPairs(in);
    };
  }

  /** Whether the header, a comment or NetworkX's attributes show an edge list. */
  public static boolean isAnnounced(Input in) {
    Preamble start = in.preamble();
    return start.columns().filter(Header::isOfEdges).isPresent()
        || Stream.concat(start.titles().stream().limit(1), start.first().stream())
            .anyMatch(row -> hasAttributes(row.text().strip()))
        || (start.width() > 1 && in.opening(SNAP).or(() -> in.opening(KONECT)).isPresent());
  }

  /** Whether a row is two ends and a dict, as NetworkX writes an edge. */
  private static boolean hasAttributes(String row) {
    return row.matches("[^=:{]*[ \\t,;]\\{('.*)?}")
        && !row.contains("View(")
        && RowSplitter.orNone(row.substring(0, row.indexOf('{'))).size() > 1;
  }

  /** Whether the rows are pairs of numbers, and not all of them graphical. */
  public static boolean hasOpenPairs(Input in) throws IOException {
    Predicate<DegreeSequence> graphical = pair -> pair.toString().matches("[01]\\^2");
    return in.hasBarePairs()
        && in.sampleIf(
                Input.SAMPLE,
                row -> row.asSequence().filter(graphical).isPresent() || row.bareWidth() != 2)
            .isEmpty();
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
                    cell.matches("(?s)(?!.*\\d[, ]+\\d).*\\p{L}.*") && !RowSplitter.isNumber(cell));
  }

  @Override
  public void read(Input in) throws IOException {
    Optional<Long> stated =
        in.opening(SNAP).map(line -> Long.valueOf(SNAP.matcher(line.text()).replaceFirst("$1")));
    stated.ifPresent(Input::requireOrder);
    NamedGraph graph =
        new NamedGraph(in.opening(KONECT).filter(line -> line.text().contains("bip")).isPresent());
    EdgeRows.after(in).read(in, graph);
    if (stated.isPresent() && stated.get() != graph.order()) {
      String order = Text.grouped(stated.get());
      in.note(
          "its comment states " + order + " vertices, but only those that have an edge are read");
    }
    in.out.sequence(0, graph.degrees(noun, in::note));
  }

  /** The ends of the edges, as the numbers that they are. */
  public static int[] ends(Input in) throws IOException {
    IntStream.Builder ends = IntStream.builder();
    EdgeRows.Ends numbers =
        new EdgeRows.Ends() {
          @Override
          public int vertex(int end, String name) {
            long number = RowSplitter.integer(name).orElse(-1);
            if (number < 0 || number >= Input.MAX_ORDER) {
              throw new BadInputException(
                  Text.quote(name) + " is not the number of a vertex, counted from 0");
            }
            return (int) number;
          }

          @Override
          public void add(int from, int to) {
            ends.add(from).add(to);
          }
        };
    EdgeRows.after(in).read(in, numbers);
    return ends.build().toArray();
  }
}
