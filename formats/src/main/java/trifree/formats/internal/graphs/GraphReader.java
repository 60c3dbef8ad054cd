package trifree.formats.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/** A cursor over another program's graphs, which are meant to have certain degrees. */
public abstract class GraphReader {
  final DegreeSequence degrees;
  private final String unit;

  /** The graph at the cursor, if it is a graph of the right order and of at most 64 vertices. */
  final BitMatrix matrix;

  boolean hasMatrix;
  long number;
  @Nullable Graph graph;

  /** Why what stands at the cursor is no graph, or null if it is one. */
  @Nullable String flaw;

  GraphReader(DegreeSequence degrees, String unit) {
    this.unit = unit;
    this.degrees = degrees;
    matrix = new BitMatrix(degrees.order() <= Bits.WIDTH ? degrees.order() : 0);
  }

  /** Starts on a stream, which may be gzipped and, if it is text, in any Unicode encoding. */
  public static GraphReader open(InputStream raw, GraphEncoding encoding, DegreeSequence degrees)
      throws IOException {
    InputStream in = Unwrapping.unpacked(raw);
    return encoding == GraphEncoding.SHORTCODE
            || (encoding == GraphEncoding.AUTO && ShortcodeReader.shows(in))
        ? new ShortcodeReader(in, degrees)
        : new LineGraphReader(new Lines(in), encoding, degrees);
  }

  /**
   * Moves to the next graph, or to what should have been one. Returns false after the last.
   *
   * @throws BadInputException if the stream is in no known format
   */
  public abstract boolean next() throws IOException;

  /**
   * Hands over cursors that, one after another, read what this one would. Different threads may use
   * them at once. The last is this one itself, if the rest of the stream cannot be cut.
   *
   * @throws java.io.UncheckedIOException if the stream fails
   */
  public void split(Consumer<GraphReader> parts) {
    parts.accept(this);
  }

  /** The number of the cursor's line or, in a binary stream, of its graph, from 1. */
  public final long number() {
    return number;
  }

  /** A {@link #number} in words, such as "line 5". */
  public final String place(long at) {
    return unit + " " + at;
  }

  /** What stands at the cursor, as it was written. */
  public abstract String text();

  /** Why what stands at the cursor is no graph, or null if it is one. */
  public final @Nullable String flaw() {
    return flaw;
  }

  /** The matrix of the graph, good until the cursor moves; null for another order or above 64. */
  public final @Nullable BitMatrix matrix() {
    return hasMatrix ? matrix : null;
  }

  /** The graph at the cursor, which must have no flaw. */
  public final Graph graph() {
    if (graph == null) {
      graph = matrix.toGraph();
    }
    return graph;
  }

  final void found(Graph found) {
    graph = found;
    flaw = null;
    hasMatrix = matrix.order() > 0 && found.order() == matrix.order();
    if (hasMatrix) {
      matrix.set(found);
    }
  }

  final void failed(BadInputException cause) {
    flaw = String.valueOf(cause.getMessage());
    hasMatrix = false;
  }
}
