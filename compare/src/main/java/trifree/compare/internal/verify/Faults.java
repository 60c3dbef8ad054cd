package trifree.compare.internal.verify;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.internal.matrix.BitMatrix;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphReader;
import trifree.oracle.internal.graph.GraphChecker;

/** Counts the faults of a stream, and keeps the first hundred, in whatever order they are found. */
public final class Faults {
  private static final int MAX_LISTED = 100;

  private final TreeMap<Long, String> listed = new TreeMap<>();
  private long count;

  /** Counts a fault. Its message is made only if it is kept. */
  public void add(long place, Supplier<String> message) {
    reword(place, message);
    count++;
  }

  /** Gives a fault that was counted before another message. */
  void reword(long place, Supplier<String> message) {
    if (listed.size() < MAX_LISTED || place <= listed.lastKey()) {
      listed.put(place, message.get());
      if (listed.size() > MAX_LISTED) {
        listed.pollLastEntry();
      }
    }
  }

  /** Counts what stands at a cursor as a fault, and returns false, unless it is a realization. */
  public boolean passes(GraphReader reader, GraphChecker checker, Deadline deadline) {
    BitMatrix matrix = reader.matrix();
    if (matrix != null && checker.accepts(matrix, deadline)) {
      return true;
    }
    if (reader.flaw() != null) {
      add(
          reader.number(),
          () ->
              reader.place(reader.number())
                  + ": "
                  + Text.quote(reader.text())
                  + " is not a graph: "
                  + reader.flaw());
      return false;
    }
    if (matrix == null && checker.fault(reader.graph(), deadline).isEmpty()) {
      return true;
    }
    add(
        reader.number(),
        () ->
            reader.place(reader.number())
                + ": "
                + Text.shorten(reader.text())
                + " : "
                + checker.fault(reader.graph(), deadline).orElseThrow());
    return false;
  }

  /** Takes over the faults of another stretch of the stream. */
  void addAll(Faults other) {
    count += other.count;
    other.listed.forEach((place, message) -> reword(place, () -> message));
  }

  /** A graph in a message about another one. A large one is cut short. */
  static String name(Graph graph) {
    return graph.order() <= Long.SIZE ? graph.toString() : Text.shorten(graph.toString());
  }

  public long count() {
    return count;
  }

  public List<String> messages() {
    return List.copyOf(listed.values());
  }
}
