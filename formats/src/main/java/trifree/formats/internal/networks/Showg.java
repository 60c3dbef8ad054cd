package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;

/**
 * What nauty's {@code showg} and {@code listg} print, with lines that may wrap. Each graph has a
 * heading, and then lists such as {@code 0 : 1 2;} or, with {@code -e}, its size and its pairs.
 */
public final class Showg extends Format {
  private static final String HEADING = "Graph \\d+, order (\\d+)\\.";
  private static final String LIST = " *\\d+ :[ \\d]*+;?";
  private static final String PAIRS = "\\d+ \\d+";

  public Showg() {
    super("the output of showg", Reading.ADJLIST, Reading.EDGES);
  }

  /** With {@code -q} the heading is only the size. */
  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    Line first = in.preamble().first().orElse(null);
    if (sign != Sign.SYNTAX || first == null) {
      return false;
    } else if (in.opening(Pattern.compile(HEADING)).isPresent()) {
      return first.text().matches(LIST + "|\\d\\d+ \\d+|[1-9] \\d+");
    }
    String next =
        first.text().matches("\\d+")
            ? LIST
            : first.text().matches(PAIRS) ? PAIRS + "(  " + PAIRS + ")++" : "";
    return !next.isEmpty()
        && in.rowsAhead(in.preamble().length() + 1, 1).stream()
            .anyMatch(row -> row.text().matches(next));
  }

  @Override
  public void read(Input in) throws IOException {
    in.takeTitles(
        in.opening(Pattern.compile(HEADING))
            .map(line -> line.number() - 1)
            .orElse((long) in.preamble().length()));
    long line = 0;
    for (Line heading = in.nextRow();
        heading != null;
        heading = in.nextRow(), line = heading == null ? 0 : heading.number()) {
      boolean paired =
          !heading.text().matches("\\d+")
              && in.rowsAhead(0, 1).stream().noneMatch(row -> row.text().matches(LIST));
      Line size = paired && heading.text().matches(HEADING) ? next(heading, in) : heading;
      List<String> stated = Transcript.words(size.text().replaceFirst(HEADING, "$1"));
      long order = size.number(stated, 0, 1, Long.MAX_VALUE);
      Input.requireOrder(order);
      NamedGraph graph = new NamedGraph(false);
      if (paired) {
        readPairs(size, size.number(stated, 1, 0, Long.MAX_VALUE), graph, in);
      } else {
        readLists(size, order, graph, in);
      }
      graph.requireOrder(size, order, 0);
      long start = line;
      in.out.sequence(line, graph.degrees(noun, note -> in.out.note(start, note)));
    }
  }

  private static void readPairs(Line size, long edges, NamedGraph graph, Input in)
      throws IOException {
    for (long found = 0; found < edges; ) {
      Line row = next(size, in);
      List<String> ends = Transcript.words(row.text());
      for (int i = 0; i < ends.size(); i += 2, found++) {
        graph.add(vertex(row, ends, i, graph), vertex(row, ends, i + 1, graph));
      }
    }
    graph.requireEdges(size, edges);
  }

  private static void readLists(Line size, long order, NamedGraph graph, Input in)
      throws IOException {
    graph.tally.expectMirrors();
    for (long found = 0; found < order; found++) {
      Line row = next(size, in);
      if (!row.text().matches(LIST)) {
        throw row.refusal(Text.quote(row.text()) + " is not a vertex and its neighbours");
      }
      StringBuilder text = new StringBuilder(row.text().replace(":", ""));
      while (text.charAt(text.length() - 1) != ';') {
        text.append(' ').append(next(size, in).text().strip());
      }
      List<String> list = Transcript.words(text.substring(0, text.length() - 1));
      int vertex = vertex(row, list, 0, graph);
      for (int i = 1; i < list.size(); i++) {
        graph.add(vertex, vertex(row, list, i, graph));
      }
    }
  }

  private static int vertex(Line row, List<String> words, int at, NamedGraph graph) {
    return graph.vertex(0, Long.toString(row.number(words, at, 0, Long.MAX_VALUE)));
  }

  private static Line next(Line size, Input in) throws IOException {
    Line row = in.nextRow();
    if (row == null) {
      throw size.refusal("the graph that starts here is cut short");
    }
    return row;
  }
}
