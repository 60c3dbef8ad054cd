package trifree.compare.internal.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.matrix.BitMatrix;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphReader;
import trifree.oracle.internal.graph.Fingerprint;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * What one thread finds in a stretch of a stream, knowing nothing of the other stretches. A graph
 * is good if it is a realization. Repeats and the order are left to {@link ListCheck}.
 */
final class Stretch {
  /** A good graph that may be out of order, with the good one before it if that is known. */
  record Step(int entry, String text, @Nullable Graph previous, Graph graph) {}

  private static final int MAX_GRAPHS = 1 << 13;
  private static final int LONG_TEXT = 200;
  private static final int POLL_EVERY = 256;

  final Faults faults = new Faults();

  /** For each good graph, the two words of its fingerprint and twice its line. */
  long[] entries;

  /** Whether the entries still hold {@link Fingerprint#pairs} in place of fingerprints. */
  boolean holdsPairs;

  int words;
  int graphs;

  /** The first good graph, and if the order is demanded, the others that may break it. */
  final List<Step> steps = new ArrayList<>();

  boolean ascending = true;

  private final Query query;
  private final boolean ordered;
  private final @Nullable String[] quoted;
  private final Kept last;
  private final Kept greatest;

  /**
   * Starts a stretch.
   *
   * @param quoted takes the text of each good graph whose line it has room for
   * @param spare the entries of an earlier stretch, for reuse
   */
  Stretch(Query query, boolean ordered, @Nullable String[] quoted, long @Nullable [] spare) {
    this.query = query;
    this.ordered = ordered;
    this.quoted = quoted;
    entries = spare != null ? spare : new long[16 * SeenGraphs.ENTRY];
    last = new Kept();
    greatest = new Kept();
    holdsPairs = query.labeling() == Labeling.LABELED && query.order() > 0 && last.small.isPacked();
  }

  /** Reads some thousand graphs, and returns whether there may be more. */
  boolean read(GraphReader reader, GraphChecker checker, Deadline deadline) throws IOException {
    while (graphs < MAX_GRAPHS) {
      if (!reader.next()) {
        return false;
      }
      if (graphs++ % POLL_EVERY == 0 || reader.matrix() == null) {
        deadline.check();
      }
      if (faults.passes(reader, checker, deadline)) {
        record(reader, deadline);
        if (reader.number() < quoted.length) {
          quote(reader);
        }
      }
    }
    return true;
  }

  /**
   * Shortening each of them took a fifth of a long run, so only what is large is shortened here.
   */
  private void quote(GraphReader reader) {
    String text = reader.text();
    quoted[(int) reader.number()] = text.length() > LONG_TEXT ? Text.shorten(text) : text;
  }

  /** Makes sure that the entries hold fingerprints. */
  void fingerprint() {
    for (int at = 0; holdsPairs && at < words; at += SeenGraphs.ENTRY) {
      Fingerprint.spread(entries, at);
    }
    holdsPairs = false;
  }

  private void record(GraphReader reader, Deadline deadline) {
    boolean labeled = query.labeling() == Labeling.LABELED;
    if (words == entries.length) {
      entries = Arrays.copyOf(entries, Math.min(32 * words, MAX_GRAPHS * SeenGraphs.ENTRY));
    }
    BitMatrix matrix = reader.matrix();
    if (holdsPairs) {
      Fingerprint.pairs(requireNonNull(matrix), entries, words);
    } else if (labeled && matrix != null) {
      Fingerprint.compute(matrix, entries, words);
    } else {
      Fingerprint print = SeenGraphs.fingerprint(query, reader.graph(), deadline);
      entries[words] = print.high();
      entries[words + 1] = print.low();
    }
    entries[words + 2] = 2 * reader.number();
    if (words == 0 || (ordered && !(labeled && last.precedes(reader)))) {
      Graph previous = words == 0 ? null : last.graph();
      steps.add(new Step(words, Text.shorten(reader.text()), previous, reader.graph()));
    }
    if (ordered) {
      last.keep(reader);
    }
    if (words == 0 || greatest.precedes(reader)) {
      greatest.keep(reader);
    } else {
      ascending = false;
    }
    words += SeenGraphs.ENTRY;
  }

  /** The last good graph, if the order is demanded. */
  Graph last() {
    return last.graph();
  }

  /** The good graph that is last in lexicographic order. */
  Graph greatest() {
    return greatest.graph();
  }

  /** A good graph. Up to 64 vertices it is kept as a matrix, which leaves no garbage. */
  private final class Kept {
    private final BitMatrix small = new BitMatrix(Math.min(query.order(), Long.SIZE));
    private @Nullable Graph large;

    void keep(GraphReader reader) {
      BitMatrix read = reader.matrix();
      if (read == null) {
        large = reader.graph();
      } else {
        small.set(read);
      }
    }

    /** Of two graphs with equally many edges, the one with the first pair that differs is first. */
    boolean precedes(GraphReader reader) {
      BitMatrix read = reader.matrix();
      if (read == null) {
        return requireNonNull(large).compareTo(reader.graph()) < 0;
      }
      return small.precedes(read);
    }

    Graph graph() {
      return large != null ? large : small.toGraph();
    }
  }
}
