package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;
import trifree.formats.internal.json.Json;
import trifree.formats.internal.networks.NamedGraph;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** One graph a line, each giving its degree sequence. A bad line does not stop the others. */
public final class GraphLines extends Format {
  /** A pair as {@code --names} writes it. Each name is a plain word or a string of JSON. */
  private static final Pattern PAIR =
      Pattern.compile(
          "\\G%1$s-%1$s(?: |$)".formatted("([\\p{L}\\p{N}_.]++|\"(?:[^\"\\\\]++|\\\\.)*+\")"));

  public GraphLines() {
    super("one graph a line", Reading.GRAPHS);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.SYNTAX
        ? in.preamble().header().isEmpty()
            && (in.preamble().first().filter(Line::isGraph).isPresent() || startsWithNames(in))
        : sign == Sign.SHAPE
            && in.preamble().width() > 1
            && in.sampleIf(2, row -> row.text().matches("\\d+-\\d+(?:[, ]+\\d+-\\d+)++")).size()
                == 2;
  }

  /**
   * Two pairs could be one edge, such as Jean-Luc Mary-Ann, so it takes three that share a name.
   */
  private static boolean startsWithNames(Input in) throws IOException {
    List<String> ends =
        Stream.ofNullable(in.peek(0)).flatMap(row -> namedEnds(row.text()).stream()).toList();
    return ends.size() > 4 && Set.copyOf(ends).size() < ends.size();
  }

  /** The ends of a line of pairs that are not all numbers, or else none. */
  private static List<String> namedEnds(String text) {
    List<MatchResult> pairs =
        text.matches("[\\d\\h-]*") ? List.of() : PAIR.matcher(text).results().toList();
    return pairs.isEmpty() || pairs.get(pairs.size() - 1).end() < text.length()
        ? List.of()
        : pairs.stream()
            .flatMap(pair -> Stream.of(pair.group(1), pair.group(2)))
            .map(
                name ->
                    name.startsWith("\"")
                        ? String.valueOf(Json.read("{\"name\":" + name + "}").get("name"))
                        : name)
            .toList();
  }

  private static NamedDegrees degrees(Graph graph, List<String> names) {
    return new NamedDegrees(
        DegreeSequence.of(IntStream.range(0, graph.order()).map(graph::degree).toArray()),
        names.size() == graph.order() ? names : List.of());
  }

  private static NamedDegrees named(List<String> ends, Consumer<String> notes) {
    NamedGraph graph = new NamedGraph(false);
    for (int i = 0; i < ends.size(); i += 2) {
      graph.add(ends.get(i), ends.get(i + 1));
    }
    return graph.degrees("pairs of names", notes);
  }

  @Override
  public void read(Input in) throws IOException {
    if (in.preamble().first().filter(Line::isGraph).isPresent()) {
      in.takeTitles(in.preamble().length());
    }
    Graph previous = null;
    long good = 0;
    long bad = 0;
    for (Line line = in.next(); line != null; line = in.next()) {
      String text = line.text().strip();
      if (GraphText.isBlank(text)
          || (line.isMarked() && !text.startsWith("\""))
          || text.equals("```")) {
        continue;
      }
      NamedDegrees found;
      try {
        List<String> ends = text.indexOf('-') < 0 ? List.of() : namedEnds(text);
        previous = ends.isEmpty() ? GraphText.parse(text, 0, previous) : null;
        Line row = line;
        found =
            previous == null
                ? named(ends, note -> in.noteOnce(row, note))
                : degrees(previous, GraphText.names(text));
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
      in.out.sequence(line.number(), found);
    }
    if (good + bad == 0) {
      throw new BadInputException("it holds no graph");
    }
  }
}
