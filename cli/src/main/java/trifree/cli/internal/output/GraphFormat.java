package trifree.cli.internal.output;

import java.math.BigInteger;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.compare.internal.json.Json;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.LineWriter;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** The ways to write a graph. */
public enum GraphFormat {
  GRAPH6,
  SPARSE6,
  EDGES,
  DOT,
  JSON,
  /** Many graphs make one picture, which {@link SvgSheet} writes. */
  SVG;

  /** A graph as text, with no line feed at the end. Only DOT takes several lines. */
  public String text(Graph graph) {
    return switch (this) {
      case GRAPH6 -> graph.toGraph6();
      case SPARSE6 -> graph.toSparse6();
      case EDGES -> edges(graph, "", "-", "", " ");
      case DOT ->
          "graph {\n  "
              + IntStream.range(0, graph.order())
                  .mapToObj(v -> v + ";")
                  .collect(Collectors.joining(" "))
              + edges(graph, "\n  ", " -- ", ";", "")
              + "\n}";
      case JSON -> json(graph).toString();
      case SVG -> throw new IllegalStateException("a drawing is not text");
    };
  }

  /**
   * Writes a slice of a query's graphs as text, and returns their number.
   *
   * @throws UncheckedIOException if the channel fails
   */
  public Outcome<Long> write(Query query, Slice slice, Budget budget, WritableByteChannel channel) {
    Realizations graphs = Realizations.of(query, budget);
    if (this == GRAPH6) {
      return graphs.writeGraph6(slice, channel);
    }
    try (LineWriter out = new LineWriter(channel)) {
      return this == JSON && query.labeling() == Labeling.UNLABELED
          ? graphs.listClasses(slice, (graph, group) -> out.add(json(graph, group).toString()))
          : graphs.list(slice, graph -> out.add(text(graph)));
    }
  }

  /** The fields of an isomorphism class in the JSON format. */
  public static Json json(Graph graph, BigInteger automorphisms) {
    return json(graph).put("automorphisms", automorphisms);
  }

  /** The fields of a graph in the JSON format. */
  public static Json json(Graph graph) {
    int[] ends = graph.edges();
    return new Json()
        .put("order", graph.order())
        .put(
            "edges",
            IntStream.range(0, ends.length / 2)
                .mapToObj(e -> List.of(ends[2 * e], ends[2 * e + 1]))
                .toList())
        .put(graph.order() <= Long.SIZE ? "graph6" : "sparse6", graph);
  }

  private static String edges(
      Graph graph, String before, String between, String after, String separator) {
    StringBuilder text = new StringBuilder();
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      text.append(i == 0 ? "" : separator)
          .append(before)
          .append(ends[i])
          .append(between)
          .append(ends[i + 1])
          .append(after);
    }
    return text.toString();
  }
}
