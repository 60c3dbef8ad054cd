package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** One graph a line, each giving its degree sequence. A bad line does not stop the others. */
public final class GraphLines extends Format {
  public GraphLines() {
    super("one graph a line", Reading.GRAPHS);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.SYNTAX
        ? in.preamble().header().isEmpty()
            && in.preamble().first().filter(Line::isGraph).isPresent()
        : sign == Sign.SHAPE
            && in.preamble().width() > 1
            && in.sampleIf(2, row -> row.text().matches("\\d+-\\d+(?:[, ]+\\d+-\\d+)++")).size()
                == 2;
  }

  @Override
  public void read(Input in) throws IOException {
    if (in.preamble().first().filter(Line::isGraph).isPresent()) {
      in.skipPreamble();
    }
    Graph previous = null;
    long good = 0;
    long bad = 0;
    for (Line line = in.next(); line != null; line = in.next()) {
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
        in.out.error(line.number(), cause);
        continue;
      }
      if (good++ == 0) {
        in.note("read as graphs, each giving its degree sequence");
      }
      in.out.sequence(line.number(), new NamedDegrees(degrees));
    }
    if (good + bad == 0) {
      throw new BadInputException("it holds no graph");
    }
  }
}
