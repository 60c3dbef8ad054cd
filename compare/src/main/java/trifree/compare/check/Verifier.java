package trifree.compare.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.oracle.CanonicalForm;
import trifree.compare.internal.oracle.GraphChecker;
import trifree.compare.internal.read.Lines;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Checks a stream of graph6 or sparse6 for wrong, repeated and missing graphs. */
public final class Verifier {
  private static final int MAX_LISTED = 100;

  private final Query query;
  private final GraphChecker checker;
  private final boolean ordered;
  private final Budget budget;
  private final SeenGraphs seen = new SeenGraphs();
  private final List<String> problems = new ArrayList<>();
  private long graphs;
  private long faults;
  private boolean lacking;
  private @Nullable Graph previous;
  private @Nullable BigInteger expected;

  private Verifier(Query query, boolean ordered, Budget budget) {
    this.query = query;
    checker = GraphChecker.of(query);
    this.ordered = ordered;
    this.budget = budget;
  }

  /**
   * Reads a stream to its end. It may be gzipped, and in UTF-8, UTF-16 or UTF-32. For an unlabeled
   * query any labeling is accepted and isomorphic graphs are repeats; for a reduced one they are
   * not.
   *
   * @param ordered whether the graphs must come in lexicographic order
   * @throws UncheckedIOException if the stream fails
   */
  public static Verification verify(Query query, InputStream in, boolean ordered, Budget budget) {
    Engines.require(Engines.tooLarge(query));
    Verifier verifier = new Verifier(query, ordered, budget);
    Outcome<Boolean> done = Outcome.of(() -> verifier.run(in));
    if (done instanceof Outcome.Unfinished<Boolean> stopped) {
      verifier.problems.add("the check ran " + stopped.reason());
    }
    Verification.Status status =
        verifier.faults > 0
            ? Verification.Status.INVALID
            : verifier.lacking
                ? Verification.Status.INCOMPLETE
                : done instanceof Outcome.Finished
                    ? Verification.Status.COMPLETE
                    : Verification.Status.TIMEOUT;
    return new Verification(
        status,
        verifier.graphs,
        Optional.ofNullable(verifier.expected),
        verifier.faults,
        List.copyOf(verifier.problems));
  }

  private boolean run(InputStream in) {
    try {
      Lines lines = Lines.open(in);
      for (String line = lines.nextGraph(); line != null; line = lines.nextGraph()) {
        if (graphs++ % 1024 == 0) {
          budget.deadline().check();
        }
        Optional<String> fault = fault(line, lines.number());
        if (fault.isPresent() && faults++ < MAX_LISTED) {
          problems.add("line " + lines.number() + ": " + fault.get());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A missing graph is found in about the time that reading took, even where counting is
    // hopeless.
    Query truth =
        query.labeling() == Labeling.REDUCED ? query.withLabeling(Labeling.UNLABELED) : query;
    Realizations all = Realizations.of(truth, budget);
    if (query.labeling() == Labeling.LABELED) {
      Outcome<BigInteger> quick =
          Realizations.of(truth, budget.withTimeout(Duration.ofSeconds(2))).count();
      expected = quick instanceof Outcome.Finished<BigInteger> count ? count.value() : null;
    }
    if (!BigInteger.valueOf(seen.size()).equals(expected)) {
      findMissing(all);
    }
    expected = expected == null ? all.count().orElseThrow() : expected;
    if (!lacking && !expected.equals(BigInteger.valueOf(seen.size()))) {
      throw new IllegalStateException(
          "the input has "
              + seen.size()
              + " good graphs, and none is missing, but the count is "
              + expected);
    }
    return true;
  }

  private Optional<String> fault(String line, long number) {
    Graph graph;
    try {
      graph = Graph.parse(line);
    } catch (BadInputException e) {
      return Optional.of(Text.quote(line) + " is not a graph: " + e.getMessage());
    }
    Optional<String> fault = checker.fault(graph, budget.deadline());
    if (fault.isEmpty()) {
      long earlier = seen.putIfAbsent(fingerprint(graph), number);
      if (earlier != 0 && query.labeling() != Labeling.REDUCED) {
        fault =
            Optional.of(
                query.labeling() == Labeling.LABELED
                    ? "it repeats line " + earlier
                    : "it repeats the class of line " + earlier + ", to which it is isomorphic");
      } else if (ordered && previous != null && previous.compareTo(graph) >= 0) {
        fault = Optional.of("it is out of order, and belongs before " + previous);
      }
      previous = graph;
    }
    return fault.map(cause -> Text.shorten(line) + " : " + cause);
  }

  private Fingerprint fingerprint(Graph graph) {
    return Fingerprint.of(
        query.labeling() == Labeling.LABELED ? graph : CanonicalForm.of(graph).graph());
  }

  private void findMissing(Realizations all) {
    all.list(
            Slice.all(),
            graph -> {
              lacking = !seen.contains(fingerprint(graph));
              if (lacking) {
                problems.add(
                    "missing: the "
                        + (query.labeling() == Labeling.LABELED ? "graph " : "class of ")
                        + graph);
              }
              return !lacking;
            })
        .orElseThrow();
  }
}
