package trifree.cli.internal.output;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.LineWriter;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.formats.internal.matrices.Alist;
import trifree.formats.internal.writers.GraphWriters;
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
  ALIST,
  /** Many graphs make one picture, which {@code SvgSheet} writes. */
  SVG;

  /** The most vertices of a graph in a picture. */
  public static final int MAX_DRAWN = 200;

  private static final long MAX_ENTRIES = 100_000_000;

  /** Whether it has a place for the names of vertices. */
  public boolean takesNames() {
    return this != GRAPH6 && this != SPARSE6 && this != ALIST;
  }

  /** Refuses a query whose graphs this format cannot hold. */
  public void requireFit(Query query) {
    int left = query.degrees().leftSide();
    long entries = (long) (left > 0 ? left : query.order()) * (query.order() - left);
    if (this == MATRIX && entries > MAX_ENTRIES) {
      throw new BadInputException(
          "--format matrix takes at most 100 million entries, not "
              + Text.grouped(entries)
              + "; use sparse6 or edges");
    }
    if (this == ALIST && left == 0) {
      throw new BadInputException("--format alist needs two sides, as in 3,3,2 / 2^4");
    }
    if (this == GRAPH6 && query.order() > 20_000) {
      throw new BadInputException("--format graph6 takes at most 20,000 vertices; use sparse6");
    }
    if (this == SVG && query.order() > MAX_DRAWN) {
      throw new BadInputException(
          "--format svg draws at most "
              + MAX_DRAWN
              + " vertices, not "
              + Text.grouped(query.order()));
    }
  }

  /**
   * A realization as text, to which a line feed is still to be added. DOT takes several lines, and
   * so do a matrix and an alist, which end in an empty one.
   */
  public String text(Query query, Graph graph) {
    return text(query, graph, List.of());
  }

  /** Like {@link #text(Query, Graph)}, with a name for each vertex unless there are none. */
  public String text(Query query, Graph graph, List<String> names) {
    return switch (this) {
      case GRAPH6 -> graph.toGraph6();
      case SPARSE6 -> graph.toSparse6();
      case EDGES -> GraphWriters.edges(graph, names);
      case DOT -> GraphWriters.dot(graph, names);
      case JSON -> GraphWriters.json(graph, names).toString();
      case MATRIX -> GraphWriters.matrix(graph, query.degrees().leftSide(), names);
      case ALIST -> Alist.text(graph, query.degrees().leftSide());
      case SVG -> throw new IllegalStateException("a drawing is not text");
    };
  }

  /**
   * Writes a slice of a query's graphs as text, and returns their number.
   *
   * @throws UncheckedIOException if the channel fails
   */
  public Outcome<Long> write(Query query, Slice slice, Budget budget, WritableByteChannel channel) {
    requireFit(query);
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
    return GraphWriters.json(graph, List.of()).put("automorphisms", automorphisms);
  }
}
