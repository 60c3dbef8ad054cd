package trifree.cli.internal.output;

import java.math.BigInteger;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.cli.internal.report.SvgSheet;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.LineWriter;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** The ways to write a graph. */
public enum GraphFormat {
  GRAPH6,
  SPARSE6,
  EDGES,
  DOT,
  JSON,
  MATRIX,
  /** Many graphs make one picture, which {@link SvgSheet} writes. */
  SVG;

  private static final long MAX_ENTRIES = 100_000_000;

  /** Refuses a query whose graphs are too large for this format. */
  public void requireFit(Query query) {
    int left = query.degrees().leftSide();
    long entries = (long) (left > 0 ? left : query.order()) * (query.order() - left);
    if (this == MATRIX && entries > MAX_ENTRIES) {
      throw new BadInputException(
          "--format matrix takes at most 100 million entries, not "
              + Text.grouped(entries)
              + "; use sparse6 or edges");
    }
    if (this == GRAPH6 && query.order() > 20_000) {
      throw new BadInputException("--format graph6 takes at most 20,000 vertices; use sparse6");
    }
    if (this == SVG) {
      SvgSheet.requireFit(query.order());
    }
  }

  /**
   * A realization as text, to which a line feed is still to be added. DOT takes several lines, and
   * so does a matrix, which ends in an empty one.
   */
  public String text(Query query, Graph graph) {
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
      case MATRIX -> matrix(graph, query.degrees().leftSide());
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
          : graphs.list(slice, graph -> out.add(text(query, graph)));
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

  /** With two sides, the rows are the left vertices and the columns the right ones. */
  private static String matrix(Graph graph, int left) {
    int rows = left > 0 ? left : graph.order();
    byte[] zeros =
        ("0 ".repeat(graph.order() - left - 1) + "0\n").getBytes(StandardCharsets.US_ASCII);
    byte[] text = new byte[rows * zeros.length];
    for (int u = 0; u < rows; u++) {
      System.arraycopy(zeros, 0, text, u * zeros.length, zeros.length);
      for (int v : graph.neighbours(u)) {
        text[u * zeros.length + 2 * (v - left)] = '1';
      }
    }
    return new String(text, StandardCharsets.US_ASCII);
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
