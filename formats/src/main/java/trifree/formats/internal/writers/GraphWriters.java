package trifree.formats.internal.writers;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.Graph;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Writes a graph as text. Each writer takes a name for each vertex, or none for their numbers. */
public final class GraphWriters {
  private GraphWriters() {}

  /** Pairs such as {@code 0-1} on one line. A name that is not one plain word is a JSON string. */
  public static String edges(Graph graph, List<String> names) {
    return pairs(graph, spelling(names, GraphWriters::word), "", "-", "", " ");
  }

  private static String word(String name) {
    if (name.matches("[\\p{L}\\p{N}_.]+")) {
      return name;
    }
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
  }

  /** Graphviz's DOT. Names that are not distinct become the labels of numbered nodes. */
  public static String dot(Graph graph, List<String> names) {
    List<String> quoted =
        names.stream()
            .map(name -> '"' + Text.oneLine(name).replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList();
    boolean distinct = Set.copyOf(quoted).size() == quoted.size();
    IntFunction<String> id = spelling(distinct ? quoted : List.of(), name -> name);
    return "graph {\n  "
        + IntStream.range(0, graph.order())
            .mapToObj(v -> id.apply(v) + (distinct ? ";" : " [label=" + quoted.get(v) + "];"))
            .collect(Collectors.joining(" "))
        + pairs(graph, id, "\n  ", " -- ", ";", "")
        + "\n}";
  }

  /** The fields of the JSON format. */
  public static Json json(Graph graph, List<String> names) {
    int[] ends = graph.edges();
    IntFunction<Object> end = i -> names.isEmpty() ? ends[i] : names.get(ends[i]);
    return new Json()
        .put("order", graph.order())
        .putIfAny("names", names)
        .put(
            "edges",
            IntStream.range(0, ends.length / 2)
                .mapToObj(e -> List.of(end.apply(2 * e), end.apply(2 * e + 1)))
                .toList())
        .put(graph.order() <= Long.SIZE ? "graph6" : "sparse6", graph);
  }

  /**
   * Rows of 0 and 1, each with its line feed. With two sides, the rows are the left vertices and
   * the columns the right ones. With names it is CSV, with labels.
   */
  public static String matrix(Graph graph, int left, List<String> names) {
    String zero = names.isEmpty() ? "0 " : "0,";
    char[] zeros = (zero.repeat(graph.order() - left - 1) + "0\n").toCharArray();
    StringBuilder text = new StringBuilder();
    if (!names.isEmpty()) {
      text.append(
          names.stream()
              .skip(left)
              .map(GraphWriters::cell)
              .collect(Collectors.joining(",", ",", "\n")));
    }
    for (int u = 0; u < (left > 0 ? left : graph.order()); u++) {
      int start = text.append(names.isEmpty() ? "" : cell(names.get(u)) + ",").length();
      text.append(zeros);
      for (int v : graph.neighbours(u)) {
        text.setCharAt(start + 2 * (v - left), '1');
      }
    }
    return text.toString();
  }

  /** A cell of CSV. An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String cell(String name) {
    String text = name.matches("(?s)'*\\s*[-=+@].*") && !name.matches("-\\d+") ? "'" + name : name;
    return text.matches("[\\p{L}\\p{N}_.]+") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static IntFunction<String> spelling(List<String> names, UnaryOperator<String> spell) {
    return names.isEmpty() ? Integer::toString : names.stream().map(spell).toList()::get;
  }

  private static String pairs(
      Graph graph,
      IntFunction<String> vertex,
      String before,
      String between,
      String after,
      String separator) {
    StringBuilder text = new StringBuilder();
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      text.append(i == 0 ? "" : separator)
          .append(before)
          .append(vertex.apply(ends[i]))
          .append(between)
          .append(vertex.apply(ends[i + 1]))
          .append(after);
    }
    return text.toString();
  }
}
