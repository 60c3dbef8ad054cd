package trifree.formats.internal.networks;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/**
 * An edge list of the KONECT collection. Its first comment gives its kind, and a second may count
 * its rows and its vertices on each side. Vertices count from 1.
 */
public final class Konect extends Format {
  private static final Pattern KIND =
      Pattern.compile("(?i)\\h*[#%][#%\\h]*(a?sym|bip)([\\h,;]+[\\w-]+){0,2}[\\h,;]*");
  private static final Pattern SIZE = Pattern.compile("\\h*[#%][#%\\h]*(\\d+[\\h,;]*+){1,3}");

  /** What the two comments say. The numbers are the rows and the two orders, or fewer. */
  private record Heading(boolean twoSided, boolean dynamic, Line size, long[] numbers) {
    static Heading of(Input in) {
      Line kind = in.opening(KIND).orElseThrow();
      String words = kind.text().toLowerCase(Locale.ROOT);
      Optional<Line> size = in.opening(SIZE).filter(line -> line.number() <= kind.number() + 2);
      List<String> cells =
          Transcript.words(size.map(line -> line.text().replaceAll("\\D", " ")).orElse(""));
      return new Heading(
          words.matches("\\W*bip.*") || in.reading == Reading.TWO_MODE,
          words.contains("dynamic"),
          size.orElse(kind),
          IntStream.range(0, cells.size())
              .mapToLong(i -> size.orElseThrow().number(cells, i, 0, Long.MAX_VALUE))
              .toArray());
    }

    /** The stated number of vertices at one end of the edges, or -1. */
    long order(int end) {
      return numbers.length < (twoSided ? 3 : 2)
          ? -1
          : twoSided ? numbers[1 + end] : Math.max(numbers[1], numbers[numbers.length - 1]);
    }
  }

  /** The last that is known of a pair of vertices. */
  private record Event(double time, boolean added) {}

  public Konect() {
    super("a KONECT network", Reading.EDGES, Reading.TWO_MODE);
  }

  @Override
  public boolean shows(Sign sign, Input in) {
    return sign == Sign.SYNTAX
        && in.opening(KIND).isPresent()
        && (in.preamble().width() > 1 || in.preamble().first().isEmpty());
  }

  @Override
  public void read(Input in) throws IOException {
    Heading heading = Heading.of(in);
    NamedGraph graph = new NamedGraph(heading.twoSided);
    read(in, heading, graph);
    in.out.sequence(0, graph.degrees("an edge list of KONECT", in::note));
  }

  /** The ends of the edges, counted from 0, with the right side after the left. */
  @Override
  public int[] ends(Input in) throws IOException {
    Heading heading = Heading.of(in);
    if (heading.twoSided && heading.order(0) < 0) {
      throw heading.size.refusal("it has two sides, and no second comment says how large they are");
    }
    NamedGraph graph = new NamedGraph(heading.twoSided).keepingEnds(1);
    read(in, heading, graph);
    in.note("KONECT counts from 1, so its vertex 1 is the vertex 0");
    return graph.ends(heading.twoSided ? (int) heading.order(0) : 0);
  }

  private static void read(Input in, Heading heading, NamedGraph graph) throws IOException {
    Input.requireOrder(heading.order(0) + (heading.twoSided ? heading.order(1) : 0));
    long events = 0;
    if (heading.dynamic) {
      events = replay(in, graph);
    } else {
      graph.declaresColumns = true;
      EdgeRows.read(EdgeColumns.take(in), in, graph);
    }
    if (heading.numbers.length > 0 && !(heading.dynamic && heading.numbers[0] == events)) {
      if (heading.dynamic) {
        throw heading.size.miscount(heading.numbers[0], events, "rows");
      }
      graph.requireEdges(heading.size, heading.numbers[0]);
    }
    for (int end = 0; end < 2 && heading.order(end) >= 0; end++) {
      if (!graph.fill(end, 1, heading.order(end))) {
        throw heading.size.refusal(
            "it states the vertices 1 to " + heading.order(end) + ", but an edge has another");
      }
    }
  }

  /**
   * In a dynamic network the third column adds an edge or, if negative, removes it. The fourth is
   * the time. This keeps the edges that are there at the end, and returns the number of rows.
   */
  private static long replay(Input in, NamedGraph ends) throws IOException {
    boolean directed = in.preamble().mentions("^asym");
    Map<Long, Event> last = new LinkedHashMap<>();
    long rows = 0;
    for (Line row = in.nextRow(); row != null; row = in.nextRow(), rows++) {
      List<String> cells = row.words();
      if (cells.size() < 3 || !cells.stream().allMatch(RowSplitter::isNumber)) {
        throw row.refusal(Text.quote(row.text()) + " is not two ends, then 1 or -1, then a time");
      }
      long u = ends.vertex(0, cells.get(0));
      long v = ends.vertex(1, cells.get(1));
      double time = cells.size() > 3 ? new BigDecimal(cells.get(3)).doubleValue() : rows;
      last.merge(
          directed || ends.twoSided() || u < v ? u * Input.MAX_ORDER + v : v * Input.MAX_ORDER + u,
          new Event(time, !cells.get(2).startsWith("-")),
          (earlier, later) -> later.time >= earlier.time ? later : earlier);
      DegreeTally.requireEdges(last.size());
    }
    int pairs = last.size();
    last.values().removeIf(event -> !event.added);
    last.keySet()
        .forEach(pair -> ends.add((int) (pair / Input.MAX_ORDER), (int) (pair % Input.MAX_ORDER)));
    in.note(
        "it changes over time, and is read as it ends: "
            + Text.counted(pairs - last.size(), "edge")
            + " removed");
    return rows;
  }
}
