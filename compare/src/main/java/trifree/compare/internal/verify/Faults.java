package trifree.compare.internal.verify;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import trifree.core.Deadline;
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
    count++;
    reword(place, message);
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
    long[] rows = reader.rows();
    if (rows != null && checker.accepts(rows, deadline)) {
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
    if (rows == null && checker.fault(reader.graph(), deadline).isEmpty()) {
      return true;
    }
    add(reader, () -> checker.fault(reader.graph(), deadline).orElseThrow());
    return false;
  }

  /** Counts a fault of the graph at a cursor. */
  void add(GraphReader reader, Supplier<String> cause) {
    add(
        reader.number(),
        () ->
            reader.place(reader.number())
                + ": "
                + Text.shorten(reader.text())
                + " : "
                + cause.get());
  }

  public long count() {
    return count;
  }

  public List<String> messages() {
    return List.copyOf(listed.values());
  }
}
