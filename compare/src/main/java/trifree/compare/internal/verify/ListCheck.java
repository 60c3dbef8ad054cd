package trifree.compare.internal.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Verification;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.graphs.GraphReader;
import trifree.generator.Realizations;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.GraphChecker;

/** One check of a stream that is meant to hold every realization once. */
public final class ListCheck {
  /** How long repeats are still looked for after the deadline. */
  private static final Duration GRACE = Duration.ofMillis(400);

  /** Repeats show up after reading, so the text of the first so many graphs is kept for them. */
  private static final int MAX_QUOTED = 20_000;

  private final Query query;
  private final GraphChecker checker;
  private final boolean ordered;
  private final Ordering ordering;

  /** Follows the greatest graph so far. */
  private final Ordering peak;

  private final Budget budget;
  private final SeenGraphs seen;
  private final Faults faults = new Faults();
  private final Map<Long, String> quoted = new HashMap<>();
  private LongFunction<String> places = Long::toString;
  private long graphs;
  private long repeats;
  private boolean ascending = true;
  private boolean lacking;
  private Optional<Graph> missing = Optional.empty();
  private @Nullable BigInteger expected;

  private ListCheck(Query query, boolean ordered, Budget budget, SeenGraphs seen) {
    this.query = query;
    checker = GraphChecker.of(query);
    this.ordered = ordered;
    ordering = new Ordering(query);
    peak = new Ordering(query.withLabeling(Labeling.LABELED));
    this.budget = budget;
    this.seen = seen;
  }

  public static Verification run(
      Query query, InputStream in, GraphEncoding encoding, boolean ordered, Budget budget) {
    Engines.require(Engines.tooLarge(query));
    try (SeenGraphs seen = new SeenGraphs(budget.memory())) {
      ListCheck check = new ListCheck(query, ordered, budget, seen);
      return check.verdict(Outcome.of(() -> check.run(in, encoding)));
    }
  }

  private Verification verdict(Outcome<Boolean> done) {
    List<String> problems = new ArrayList<>(faults.messages());
    missing.ifPresent(
        graph ->
            problems.add(
                "missing: the "
                    + (query.labeling() == Labeling.LABELED ? "graph " : "class of ")
                    + graph));
    if (lacking && missing.isEmpty()) {
      problems.add("missing: some graphs, since there are fewer than the count");
    }
    if (done instanceof Outcome.Unfinished<Boolean> stopped) {
      problems.add("the check ran " + stopped.reason());
    }
    Verification.Status status =
        faults.count() > 0
            ? Verification.Status.INVALID
            : lacking
                ? Verification.Status.INCOMPLETE
                : done instanceof Outcome.Finished
                    ? Verification.Status.COMPLETE
                    : Verification.Status.TIMEOUT;
    return new Verification(
        status, graphs, Optional.ofNullable(expected), faults.count(), List.copyOf(problems));
  }

  private boolean run(InputStream in, GraphEncoding encoding) {
    Outcome<Boolean> read = Outcome.of(() -> read(in, encoding));
    // Graphs that only ascend have no repeat, but their classes may.
    if (!ascending || query.labeling() != Labeling.LABELED) {
      seen.forEachRepeat(
          read instanceof Outcome.Finished ? budget.deadline() : Deadline.never().within(GRACE),
          this::repeated);
    }
    read.orElseThrow();
    holdAgainstTheTruth(seen.size() - repeats);
    return true;
  }

  private boolean read(InputStream in, GraphEncoding encoding) {
    try (TimedInput timed = new TimedInput(in, budget::deadline)) {
      GraphReader reader = GraphReader.open(timed, encoding, query.degrees());
      places = reader::place;
      while (reader.next()) {
        if (graphs++ % 64 == 0) {
          budget.deadline().check();
        }
        if (faults.passes(reader, checker, budget.deadline())) {
          record(reader, Objects.requireNonNull(reader.rows()));
        }
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A place is twice the line, plus 1 if that has been counted as a fault. */
  private void record(GraphReader reader, long[] rows) {
    boolean counted = ordered && isOutOfOrder(reader, rows);
    if (peak.follows(rows)) {
      peak.moveTo(rows);
    } else {
      ascending = false;
    }
    if (seen.size() < MAX_QUOTED) {
      quote(reader);
    }
    seen.add(form(rows), 2 * reader.number() + (counted ? 1 : 0));
  }

  private boolean isOutOfOrder(GraphReader reader, long[] rows) {
    boolean early = !ordering.follows(rows);
    if (early) {
      faults.add(reader, () -> "it is out of order, and belongs before " + ordering.last());
    }
    ordering.moveTo(rows);
    return early;
  }

  private void quote(GraphReader reader) {
    quoted.put(reader.number(), Text.shorten(reader.text()) + " : ");
  }

  private void repeated(long place, long earlier) {
    repeats++;
    if (query.labeling() == Labeling.REDUCED) {
      return;
    }
    Supplier<String> message =
        () ->
            places.apply(place / 2)
                + ": "
                + quoted.getOrDefault(place / 2, "")
                + (query.labeling() == Labeling.LABELED
                    ? "it repeats " + places.apply(earlier / 2)
                    : "it repeats the class of "
                        + places.apply(earlier / 2)
                        + ", to which it is isomorphic");
    if (place % 2 == 0) {
      faults.add(place / 2, message);
    } else {
      faults.reword(place / 2, message);
    }
  }

  /** What stands for a graph: itself, or the canonical form of its class. */
  private long[] form(long[] rows) {
    return query.labeling() == Labeling.LABELED
        ? rows
        : SeenGraphs.rowsOf(
            CanonicalForm.of(Graph.ofRows(rows), query.degrees().leftSide(), budget.deadline())
                .graph());
  }

  private void holdAgainstTheTruth(long distinct) {
    Query truth =
        query.labeling() == Labeling.REDUCED ? query.withLabeling(Labeling.UNLABELED) : query;
    Outcome<BigInteger> quick =
        Realizations.of(truth, budget.withTimeout(Duration.ofSeconds(2))).count();
    expected = quick instanceof Outcome.Finished<BigInteger> count ? count.value() : null;
    BigInteger good = BigInteger.valueOf(distinct);
    if (good.equals(expected)) {
      return;
    }
    lacking = expected != null && good.compareTo(expected) < 0;
    MissingGraph search = new MissingGraph(truth, budget, seen, this::form);
    // A list that was only cut off needs no second listing.
    if (lacking && distinct > MissingGraph.FIRST_ROUND && query.labeling() == Labeling.LABELED) {
      missing = search.after(peak.last(), distinct);
    }
    missing = missing.or(() -> search.find(distinct));
    lacking = missing.isPresent();
    if (expected == null) {
      expected =
          lacking
              ? Realizations.of(truth, budget).count().orElseThrow()
              : BigInteger.valueOf(search.listed());
    }
    if (Integer.signum(good.compareTo(expected)) != (lacking ? -1 : 0)) {
      throw new IllegalStateException(
          "the input has "
              + distinct
              + " good graphs, and "
              + (lacking ? "one" : "none")
              + " is missing, but the count is "
              + expected);
    }
  }
}
