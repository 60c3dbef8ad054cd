package trifree.formats.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Decodes the formats that give a graph one line. */
public final class GraphText {
  private static final Pattern BLANKS = Pattern.compile("[\\s,;]+");

  private GraphText() {}

  /** Whether a stripped line is empty, or only a header or the end mark of DOS. */
  public static boolean isBlank(String line) {
    return line.isEmpty()
        || line.equals(">>graph6<<")
        || line.equals(">>sparse6<<")
        || line.equals("\u001A");
  }

  /** The format that the start of a line shows. No graph6 has a digit, a quote or a space. */
  public static GraphEncoding encodingOf(String line) {
    char first = line.charAt(0);
    if (first == ':' || first == ';' || line.startsWith(">>sparse6<<")) {
      return GraphEncoding.SPARSE6;
    }
    if (first >= '0' && first <= '9') {
      return line.indexOf('-') > 0 ? GraphEncoding.EDGES : GraphEncoding.MATRIX;
    }
    return first == '{' && line.indexOf('"') > 0 ? GraphEncoding.JSON : GraphEncoding.GRAPH6;
  }

  /**
   * The graph of a line that is not blank.
   *
   * @param order the number of vertices where the line does not give it, or 0 if that is not known
   * @param previous the graph before, which incremental sparse6 changes
   */
  public static Graph parse(String line, int order, @Nullable Graph previous) {
    return switch (encodingOf(line)) {
      case EDGES -> withEdges(order, pairs(line));
      case JSON -> json(line, order);
      default -> line.startsWith(";") ? changed(previous, line) : Graph.parse(line);
    };
  }

  /** The ends of pairs that are written as in {@code 0-1 1-2} or {@code 0-1,1-2}. */
  public static int[] pairs(String text) {
    IntStream.Builder ends = IntStream.builder();
    for (String word : BLANKS.split(text, -1)) {
      int dash = word.indexOf('-');
      if (dash > 0) {
        ends.add(vertex(word.substring(0, dash))).add(vertex(word.substring(dash + 1)));
      } else if (!word.isEmpty()) {
        throw new BadInputException(Text.quote(word) + " is not an edge such as 0-1");
      }
    }
    return ends.build().toArray();
  }

  static int vertex(Object text) {
    try {
      return Integer.parseInt(text.toString());
    } catch (NumberFormatException e) {
      throw new BadInputException(Text.quote(text.toString()) + " is not the number of a vertex");
    }
  }

  private static Graph withEdges(int order, int[] ends) {
    return Graph.ofEdges(order > 0 ? order : Arrays.stream(ends).max().orElse(-1) + 1, ends);
  }

  /** The names that a line of our JSON gives to the vertices, or none. */
  public static List<String> names(String line) {
    return encodingOf(line) == GraphEncoding.JSON ? names(Json.read(line)) : List.of();
  }

  private static List<String> names(Map<?, ?> fields) {
    return fields.get("names") instanceof List<?> names
        ? names.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Every field that gives the graph must give the same one. */
  private static Graph json(String line, int order) {
    Map<?, ?> fields = Json.read(line);
    List<Graph> given = new ArrayList<>();
    for (String name : List.of("graph6", "sparse6")) {
      if (fields.get(name) instanceof String text) {
        given.add(Graph.parse(text));
      }
    }
    Object stated = fields.get("order");
    int vertices = stated != null ? vertex(stated) : given.isEmpty() ? order : given.get(0).order();
    if (fields.get("edges") instanceof List<?> edges) {
      Map<Object, Object> firsts = new HashMap<>();
      Map<Object, Object> lasts = new HashMap<>();
      List<String> names = names(fields);
      for (int v = 0; v < names.size(); v++) {
        firsts.putIfAbsent(names.get(v), v);
        lasts.put(names.get(v), v);
      }

      IntStream.Builder ends = IntStream.builder();
      for (Object edge : edges) {
        if (!(edge instanceof List<?> pair) || pair.size() != 2) {
          throw new BadInputException("the edge " + Text.quote(edge.toString()) + " is not a pair");
        }
        // Two sides may share a name, and the left one comes first in a pair.
        ends.add(vertex(firsts.getOrDefault(pair.get(0), pair.get(0))))
            .add(vertex(lasts.getOrDefault(pair.get(1), pair.get(1))));
      }
      given.add(withEdges(vertices, ends.build().toArray()));
    }
    if (given.isEmpty()) {
      throw new BadInputException("it has no field edges, graph6 or sparse6");
    }
    if (given.stream()
        .anyMatch(
            graph ->
                !graph.equals(given.get(0)) || (stated != null && graph.order() != vertices))) {
      throw new BadInputException("its fields give different graphs");
    }
    return given.get(0);
  }

  /**
   * Incremental sparse6 leaves out the order, and lists the pairs that differ from the graph
   * before.
   */
  private static Graph changed(@Nullable Graph previous, String line) {
    if (previous == null) {
      throw new BadInputException("it is incremental sparse6, and no graph comes right before it");
    }
    Graph change = Graph.parse(Graph.ofEdges(previous.order()).toSparse6() + line.substring(1));
    IntStream.Builder ends = IntStream.builder();
    addDifference(previous, change, ends);
    addDifference(change, previous, ends);
    return Graph.ofEdges(previous.order(), ends.build().toArray());
  }

  private static void addDifference(Graph graph, Graph other, IntStream.Builder difference) {
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      if (!other.hasEdge(ends[i], ends[i + 1])) {
        difference.add(ends[i]).add(ends[i + 1]);
      }
    }
  }
}
