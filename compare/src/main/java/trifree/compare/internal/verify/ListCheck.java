package trifree.compare.internal.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.PartialVerification;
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
import trifree.core.internal.work.Pipeline;
import trifree.formats.internal.graphs.GraphReader;
import trifree.generator.Generators;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * One check of a stream of graphs. All threads decode and check {@link Stretch}es of it, and the
 * caller's thread takes those in order.
 */
public final class ListCheck {
  /** How long what has been read is still checked after the deadline. */
  private static final Duration GRACE = Duration.ofMillis(400);

  /** Repeats show up after reading, so the text of the first so many lines is kept for them. */
  private static final int MAX_QUOTED = 20_000;

  private final Query query;
  private final GraphChecker checker;
  private final boolean ordered;
  private final Ordering ordering;
  private final Budget budget;
  private final SeenGraphs seen;
  private final Faults faults = new Faults();
  private final @Nullable String[] quoted = new String[MAX_QUOTED + 1];
  private final Queue<long[]> spareEntries = new ConcurrentLinkedQueue<>();
  private @Nullable Deadline grace;
  private LongFunction<String> places = Long::toString;
  private long graphs;
  private long repeats;
  private boolean ascending = true;
  private @Nullable Graph last;
  private @Nullable Graph greatest;

  private ListCheck(Query query, boolean ordered, Budget budget, SeenGraphs seen) {
    this.query = query;
    checker = GraphChecker.of(query);
    this.ordered = ordered;
    ordering = new Ordering(query);
    this.budget = budget;
    this.seen = seen;
  }

  /** Checks a stream that is meant to hold every realization once. */
  public static Verification whole(
      Query query, InputStream in, GraphEncoding encoding, boolean ordered, Budget budget) {
    Engines.require(Generators.search().refusal(query));
    try (SeenGraphs seen = new SeenGraphs(budget.memory())) {
      ListCheck check = new ListCheck(query, ordered, budget, seen);
      Completeness truth = new Completeness(query, budget, seen);
      Outcome<Boolean> done =
          Outcome.of(() -> truth.judge(check.countDistinct(in, encoding), check.greatest));
      return new Verification(
          check.faults.count() > 0
              ? Verification.Status.INVALID
              : truth.lacking()
                  ? Verification.Status.INCOMPLETE
                  : done instanceof Outcome.Finished
                      ? Verification.Status.COMPLETE
                      : Verification.Status.TIMEOUT,
          check.graphs,
          truth.expected(),
          check.faults.count(),
          check.problems(truth.problem(), done));
    }
  }

  /** Checks a stream that is meant to hold some realizations, each once. */
  public static PartialVerification partial(
      Query query, InputStream in, GraphEncoding encoding, boolean ordered, Budget budget) {
    if (query.labeling() != Labeling.LABELED) {
      Engines.require(Generators.search().refusal(query));
    }
    try (SeenGraphs seen = new SeenGraphs(budget.memory())) {
      ListCheck check = new ListCheck(query, ordered, budget, seen);
      Outcome<Long> done = Outcome.of(() -> check.countDistinct(in, encoding));
      boolean empty = check.graphs == 0 && done instanceof Outcome.Finished;
      return new PartialVerification(
          check.faults.count() > 0 || empty
              ? PartialVerification.Status.INVALID
              : done instanceof Outcome.Finished
                  ? PartialVerification.Status.VALID
                  : PartialVerification.Status.TIMEOUT,
          check.graphs,
          check.faults.count(),
          check.problems(
              Optional.of("the stream has no graph, so nothing was checked").filter(all -> empty),
              done));
    }
  }

  private List<String> problems(Optional<String> lack, Outcome<?> done) {
    List<String> problems = new ArrayList<>(faults.messages());
    lack.ifPresent(problems::add);
    if (done instanceof Outcome.Unfinished<?> stopped) {
      problems.add("the check ran " + stopped.reason());
    }
    return List.copyOf(problems);
  }

  /** Reads the stream, and returns how many different realizations it has. */
  private long countDistinct(InputStream in, GraphEncoding encoding) {
    Outcome<Boolean> read = Outcome.of(() -> read(in, encoding));
    // Graphs that only ascend have no repeat, but their classes may.
    if (!ascending || query.labeling() != Labeling.LABELED) {
      seen.forEachRepeat(
          read instanceof Outcome.Finished ? budget.deadline() : Deadline.never().within(GRACE),
          this::repeated);
    }
    read.orElseThrow();
    return seen.size() - repeats;
  }

  private boolean read(InputStream in, GraphEncoding encoding) {
    try (TimedInput timed = new TimedInput(in, budget::deadline)) {
      GraphReader reader = GraphReader.open(timed, encoding, query.degrees());
      places = reader::place;
      Pipeline.<GraphReader, Stretch>run(
          budget,
          Pipeline.Tasks.BULKY,
          (share, parts) -> reader.split(parts),
          share -> (part, stretches) -> check(part, share.deadline(), stretches),
          this::take);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs on any thread. What it found before a failure still counts. */
  private void check(GraphReader part, Deadline deadline, Consumer<Stretch> stretches) {
    Deadline end = deadline.passed() ? grace() : deadline;
    for (boolean more = true; more; ) {
      Stretch stretch = new Stretch(query, ordered, quoted, spareEntries.poll());
      try {
        more = stretch.read(part, checker, end);
        if (!stretch.ascending) {
          stretch.fingerprint();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        stretches.accept(stretch);
      }
    }
  }

  /** The last lines before a producer stalls may reach a thread only at the deadline. */
  private synchronized Deadline grace() {
    grace = grace != null ? grace : Deadline.never().within(GRACE);
    return grace;
  }

  /** A place is twice the line, plus 1 if that has been counted as a fault. */
  private void take(Stretch stretch) {
    graphs += stretch.graphs;
    faults.addAll(stretch.faults);
    if (stretch.words == 0) {
      return;
    }
    if (ordered) {
      stretch.steps.forEach(step -> checkOrder(step, stretch.entries));
      last = stretch.last();
    }
    ascending &=
        stretch.ascending
            && (greatest == null || greatest.compareTo(stretch.steps.get(0).graph()) < 0);
    if (greatest == null || greatest.compareTo(stretch.greatest()) < 0) {
      greatest = stretch.greatest();
    }
    if (ascending && stretch.holdsPairs) {
      seen.addToBacklog(stretch.entries, stretch.words);
    } else {
      seen.catchUp(budget.deadline().passed() ? grace() : budget.deadline());
      stretch.fingerprint();
      seen.addAll(stretch.entries, stretch.words);
    }
    spareEntries.add(stretch.entries);
  }

  private void checkOrder(Stretch.Step step, long[] entries) {
    Graph previous = step.previous() != null ? step.previous() : last;
    if (previous != null && !ordering.follows(previous, step.graph())) {
      long number = entries[step.entry() + 2]++ / 2;
      faults.add(
          number,
          () ->
              places.apply(number)
                  + ": "
                  + step.text()
                  + " : it is out of order, and belongs before "
                  + Faults.name(previous));
    }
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
                + (place / 2 < quoted.length
                    ? Text.shorten(String.valueOf(quoted[(int) (place / 2)])) + " : "
                    : "")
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
}
