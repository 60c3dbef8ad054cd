package trifree.compare.read;

import java.io.IOException;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;

/** One graph a line, each giving its degree sequence. */
final class GraphLines {
  private GraphLines() {}

  /** Whether a line is a graph that shows its own order. */
  static boolean isGraph(Line line) {
    String text = line.text().strip();
    if (text.startsWith(">>graph6<<") || text.startsWith(">>sparse6<<")) {
      return true;
    }
    if (text.isEmpty()
        || Character.isDigit(text.charAt(0))
        || (text.startsWith("{\"") && !text.matches(".*\"(edges|graph6|sparse6)\".*"))
        || text.contains("\"sequence\"")) {
      return false;
    }
    try {
      return GraphText.parse(text, 0, null).order() > 0;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Reads the lines that come next. A bad one does not stop the others. */
  static void read(Source source, SequenceFiles.Listener listener) throws IOException {
    Graph previous = null;
    long good = 0;
    long bad = 0;
    for (Line line = source.next(); line != null; line = source.next()) {
      String text = line.text().strip();
      if (GraphText.isBlank(text) || line.isComment() || text.equals("```")) {
        continue;
      }
      DegreeSequence degrees;
      try {
        previous = GraphText.parse(text, 0, previous);
        degrees =
            DegreeSequence.of(IntStream.range(0, previous.order()).map(previous::degree).toArray());
      } catch (BadInputException e) {
        previous = null;
        String cause = Text.quote(text) + " is not a graph: " + e.getMessage();
        if (++bad == 10 && good == 0) {
          throw line.refusal(cause + " (nor is any line before it)");
        }
        listener.error(line.number(), cause);
        continue;
      }
      if (good++ == 0) {
        listener.note(0, "read as graphs, each giving its degree sequence");
      }
      listener.sequence(line.number(), degrees);
    }
    if (good + bad == 0) {
      throw new BadInputException("it holds no graph");
    }
  }
}
