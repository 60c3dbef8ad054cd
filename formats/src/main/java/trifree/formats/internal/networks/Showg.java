package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.regex.Pattern;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Numbers;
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
    Numbers numbers =
        new Numbers(
            in,
            row ->
                Transcript.words(row.text().replaceFirst(HEADING, "Graph $1").replace(";", " ;")));
    boolean lists = in.rowsAhead(0, 2).stream().anyMatch(row -> row.text().matches(LIST));
    for (long line = 0; line > 0 || numbers.hasNext(); ) {
      if (numbers.accept("Graph") && !lists) {
        // The size states the order again.
        numbers.next(1, Integer.MAX_VALUE);
      }
      int order = numbers.next(1, Integer.MAX_VALUE);
      Input.requireOrder(order);
      Line size = numbers.row();
      NamedGraph graph = new NamedGraph(false);
      graph.tally.expectMirrors();
      for (int left = lists ? order : numbers.next(0, Integer.MAX_VALUE); left > 0; left--) {
        int vertex = vertex(numbers, graph);
        if (!lists) {
          graph.add(vertex, vertex(numbers, graph));
        } else if (numbers.hasNext() && !numbers.accept(":")) {
          throw numbers
              .row()
              .refusal(Text.quote(numbers.row().text()) + " is not a vertex and its neighbours");
        }
        while (lists && !numbers.accept(";")) {
          graph.add(vertex, vertex(numbers, graph));
        }
      }
      graph.requireOrder(size, order, 0);
      in.out.sequence(line, graph.degrees(noun, in.notes(line)));
      line = numbers.hasNext() ? numbers.row().number() : 0;
    }
  }

  private static int vertex(Numbers numbers, NamedGraph graph) throws IOException {
    return graph.vertex(0, Integer.toString(numbers.next(0, Integer.MAX_VALUE)));
  }
}
