package trifree.formats.internal.graphs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Graphs as text. A line that is no graph is a flaw; a stream that starts with none is refused. */
final class LineGraphReader extends GraphReader {
  /** So many flaws with no graph before them show that the format is not known. */
  private static final int PATIENCE = 100;

  private final Lines lines;
  private final GraphEncoding encoding;
  private final @Nullable Graph6Rows quick;
  private boolean recognized;
  private int strangers;
  private String firstFlaw = "";
  private long blanks;

  private @Nullable String text;

  LineGraphReader(Lines lines, GraphEncoding encoding, DegreeSequence degrees) {
    super(degrees, "line");
    this.lines = lines;
    this.encoding = encoding;
    quick =
        matrix.order() > 0 && allows(GraphEncoding.GRAPH6) ? new Graph6Rows(matrix.order()) : null;
    flaw = "nothing has been read";
  }

  /** A cursor over some lines of another's stream. */
  private LineGraphReader(LineGraphReader whole, Lines part) {
    super(whole.degrees, "line");
    lines = part;
    encoding = whole.encoding;
    quick = whole.quick;
    recognized = whole.recognized;
    flaw = "nothing has been read";
  }

  /** Cuts off the lines in hand for as long as each stands alone, and the first is a graph. */
  @Override
  public void split(Consumer<GraphReader> parts) {
    String lastCutOff = "";
    try {
      for (Lines ahead = lines.ahead(); ahead != null; ahead = lines.ahead()) {
        Lines scan = ahead.copy();
        String last = lastIfAllAlone(scan);
        if (last == null || !(recognized || startsWithGraph(ahead.copy()))) {
          // Incremental sparse6 needs the graph before it.
          if (!lastCutOff.isEmpty()) {
            decode(lastCutOff);
          }
          parts.accept(this);
          return;
        }
        recognized = true;
        lines.skip(scan);
        lastCutOff = last.isEmpty() ? lastCutOff : last;
        parts.accept(new LineGraphReader(this, ahead));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The last line that is not blank, or null if one is a row of a matrix or incremental sparse6.
   */
  private static @Nullable String lastIfAllAlone(Lines scan) throws IOException {
    int start = 0;
    int length = 0;
    while (scan.advance()) {
      if (scan.length() == 0 || scan.bytes()[scan.start()] <= '>') {
        String line = scan.text().strip();
        if (GraphText.isBlank(line)) {
          continue;
        }
        if (line.startsWith(";") || GraphText.encodingOf(line) == GraphEncoding.MATRIX) {
          return null;
        }
      }
      start = scan.start();
      length = scan.length();
    }
    return new String(scan.bytes(), start, length, StandardCharsets.UTF_8).strip();
  }

  private boolean startsWithGraph(Lines part) throws IOException {
    LineGraphReader probe = new LineGraphReader(this, part);
    return probe.next() && probe.recognized;
  }

  @Override
  public boolean next() throws IOException {
    while (lines.advance()) {
      number = lines.number();
      text = null;
      // Incremental sparse6 needs the matrix that a failed decoding would have overwritten.
      if (quick != null && lines.length() == quick.length() && lines.bytes()[lines.start()] > ';') {
        if (quick.decode(lines.bytes(), lines.start(), matrix)) {
          graph = null;
          flaw = null;
          hasMatrix = true;
          recognized = true;
          return true;
        }
      }
      String line = text();
      if (!GraphText.isBlank(line)) {
        decode(line);
        return true;
      }
      blanks += line.isEmpty() ? 1 : 0;
    }
    lines.release();
    return atEnd();
  }

  /** As edges, the graph with none is a blank line. It counts as one only if nothing else came. */
  private boolean atEnd() {
    if (recognized) {
      return false;
    }
    if (strangers > 0) {
      throw unknownFormat();
    }
    if (blanks == 0 || degrees.sum() > 0 || !allows(GraphEncoding.EDGES)) {
      return false;
    }
    number = lines.number() - --blanks;
    text = "";
    found(Graph.ofEdges(degrees.order()));
    return true;
  }

  private boolean allows(GraphEncoding other) {
    return encoding == GraphEncoding.AUTO || encoding == other;
  }

  private void decode(String line) throws IOException {
    boolean pairs = PairList.shows(line);
    GraphEncoding shown = pairs ? GraphEncoding.EDGES : GraphText.encodingOf(line);
    try {
      if (!allows(shown)) {
        throw new BadInputException("it is not written as " + Json.name(encoding));
      }
      found(
          shown == GraphEncoding.MATRIX
              ? matrix(line)
              : pairs
                  ? Graph.ofEdges(degrees.order(), PairList.ends(line))
                  : GraphText.parse(
                      line,
                      degrees.order(),
                      flaw == null && line.startsWith(";") ? graph() : null));
      // Any text may have a line of one character, which is the graph6 of no vertex or of one.
      recognized |= graph().order() > 1 || graph().order() == degrees.order();
    } catch (BadInputException e) {
      failed(e);
      recognized |= allows(shown) && (pairs || isWellFormed(line, shown));
    }
    if (!recognized) {
      if (strangers == 0) {
        firstFlaw =
            place(number)
                + ", "
                + Text.quote(line)
                + ": "
                + (flaw == null ? "it is too short" : flaw);
      }
      if (++strangers == PATIENCE) {
        throw unknownFormat();
      }
    }
  }

  /** Whether a line is in its format, and fails only by what it says, such as a loop. */
  private boolean isWellFormed(String line, GraphEncoding shown) {
    return switch (shown) {
      case SPARSE6 ->
          line.startsWith(Graph.ofEdges(degrees.order()).toSparse6()) && line.matches(":[?-~]+");
      case EDGES -> line.matches("\\d+-\\d+([ ,]\\d+-[-\\d ,]*)?");
      case JSON -> line.contains("\"edges\"");
      case MATRIX ->
          digits(line).matches("[01]{" + (degrees.order() - degrees.leftSide()) + "}")
              && degrees.order() - degrees.leftSide() > 2;
      default -> false;
    };
  }

  private static String digits(String row) {
    return row.replaceAll("[\\s,;]", "");
  }

  /** The matrix that starts with a line. It ends early at a row that does not fit. */
  private Graph matrix(String first) throws IOException {
    int left = degrees.leftSide();
    int width = degrees.order() - left;
    List<String> cells = new ArrayList<>();
    for (String line = first; cells.size() < (left > 0 ? left : width); ) {
      String row = line == null ? "" : digits(line);
      if (row.length() != width || !row.matches("[01]+")) {
        throw new BadInputException(
            "row " + (cells.size() + 1) + " of a matrix needs " + width + " entries, each 0 or 1");
      }
      cells.add(row);
      line = cells.size() < (left > 0 ? left : width) ? lines.next() : null;
    }
    IntStream.Builder ends = IntStream.builder();
    for (int u = 0; u < cells.size(); u++) {
      for (int v = cells.get(u).indexOf('1'); v >= 0; v = cells.get(u).indexOf('1', v + 1)) {
        if (left == 0 && cells.get(v).charAt(u) != '1') {
          throw new BadInputException("the matrix is not symmetric at " + u + "-" + v);
        }
        if (u <= left + v) {
          ends.add(u).add(left + v);
        }
      }
    }
    return Graph.ofEdges(degrees.order(), ends.build().toArray());
  }

  private BadInputException unknownFormat() {
    return new BadInputException(
        (encoding == GraphEncoding.AUTO
                ? "the graphs are in no known format (graph6, sparse6, edges, json, matrix or"
                    + " shortcode; see --format): "
                : "the graphs are not written as " + Json.name(encoding) + " (see --format): ")
            + firstFlaw);
  }

  @Override
  public String text() {
    if (text == null) {
      text = lines.text().strip();
    }
    return text;
  }
}
