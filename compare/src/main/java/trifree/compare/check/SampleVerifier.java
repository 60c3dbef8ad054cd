package trifree.compare.check;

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
import java.util.function.Consumer;
import trifree.compare.internal.uniformity.DrawCounts;
import trifree.compare.internal.uniformity.FairSample;
import trifree.compare.internal.uniformity.Repeats;
import trifree.compare.internal.uniformity.SampleTally;
import trifree.compare.internal.uniformity.TestResult;
import trifree.compare.internal.verify.Faults;
import trifree.compare.internal.verify.SeenGraphs;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.graphs.GraphReader;
import trifree.generator.Realizations;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Checks that another program's random graphs are realizations, and tests whether they are uniform.
 * The draws must be independent; their order does not matter.
 */
public final class SampleVerifier {
  private static final int LEAST = FairSample.LEAST;

  /**
   * The chance of a false alarm, which the tests share. It is a quarter of what is promised, since
   * their tails are approximate.
   */
  private static final double LEVEL = 2.5e-4;

  /** With so many draws for each realization, the chi-square test needs no others beside it. */
  private static final int PLENTY = 10;

  private static final long MAX_REFERENCE = 100_000;

  /** Among at most so many realizations, the most and the least favoured are named. */
  private static final int MAX_NAMED = 20_000;

  private final Query query;
  private final Budget budget;
  private final SeenGraphs seen;
  private final SampleTally profile;
  private final Map<Graph, Long> times = new HashMap<>();
  private final Faults faults = new Faults();
  private final List<TestResult> evidence = new ArrayList<>();
  private Optional<FairSample> fair = Optional.empty();
  private long graphs;

  private SampleVerifier(Query query, Budget budget, SeenGraphs seen) {
    this.query = query;
    this.budget = budget;
    this.seen = seen;
    profile = new SampleTally(query);
  }

  /**
   * Reads a stream to its end, in any format that {@link Verifier} reads, and judges it.
   *
   * @param seed the seed of our own samples
   * @throws BadInputException if the query is not labeled, or the stream is in no known format
   * @throws UncheckedIOException if the stream fails
   */
  public static SampleVerification verify(
      Query query, InputStream in, GraphEncoding encoding, long seed, Budget budget) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(encoding, "encoding");
    return judge(query, seed, budget, verifier -> verifier.read(in, encoding));
  }

  /**
   * Like {@link #verify(Query, InputStream, GraphEncoding, long, Budget)}, for graphs as objects.
   */
  public static SampleVerification verify(
      Query query, Iterable<Graph> samples, long seed, Budget budget) {
    Objects.requireNonNull(samples, "samples");
    return judge(query, seed, budget, verifier -> verifier.take(samples));
  }

  private static SampleVerification judge(
      Query query, long seed, Budget budget, Consumer<SampleVerifier> input) {
    if (query.labeling() != Labeling.LABELED) {
      throw new BadInputException("only labeled graphs have samples");
    }
    try (SeenGraphs seen = new SeenGraphs(budget.memory())) {
      SampleVerifier verifier = new SampleVerifier(query, budget, seen);
      Outcome<Optional<String>> done =
          Outcome.of(
              () -> {
                input.accept(verifier);
                return verifier.faults.count() > 0 ? Optional.empty() : verifier.test(seed);
              });
      return verifier.verdict(
          done instanceof Outcome.Unfinished<Optional<String>> stopped
              ? Optional.of("the check ran " + stopped.reason())
              : done.orElseThrow());
    }
  }

  private void read(InputStream in, GraphEncoding encoding) {
    GraphChecker checker = GraphChecker.of(query);
    try (TimedInput timed = new TimedInput(in, budget::deadline)) {
      GraphReader reader = GraphReader.open(timed, encoding, query.degrees());
      while (reader.next()) {
        budget.deadline().check();
        graphs++;
        if (faults.passes(reader, checker, budget.deadline())) {
          record(reader.graph());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void take(Iterable<Graph> samples) {
    GraphChecker checker = GraphChecker.of(query);
    for (Graph graph : samples) {
      budget.deadline().check();
      long number = ++graphs;
      Optional<String> cause = checker.fault(graph, budget.deadline());
      if (cause.isPresent()) {
        faults.add(
            number,
            () -> "graph " + number + ": " + Text.shorten(graph.toString()) + " : " + cause.get());
      } else {
        record(graph);
      }
    }
  }

  private void record(Graph graph) {
    profile.add(graph, budget.deadline());
    if (query.order() <= Bits.WIDTH) {
      seen.add(graph, graphs);
      if (times.size() <= MAX_NAMED) {
        times.merge(graph, 1L, Long::sum);
      }
    }
  }

  /** Makes the tests, and returns why they cannot clear the sampler, if they cannot. */
  private Optional<String> test(long seed) {
    double realizations = graphs == 0 ? Double.POSITIVE_INFINITY : realizations();
    boolean few = graphs >= PLENTY * realizations;
    if (realizations == 1) {
      evidence.add(new TestResult("chi-square", 1, "there is only one realization"));
      return Optional.empty();
    }
    if (graphs < LEAST && !few) {
      return Optional.of(
          "a test needs at least "
              + (long) Math.min(LEAST, PLENTY * realizations)
              + " graphs, and finds more with thousands");
    }
    if (Double.isFinite(realizations)) {
      Repeats repeats = new Repeats();
      seen.forEachRepeat(budget.deadline(), (place, earlier) -> repeats.add(earlier));
      evidence.add(repeats.test(graphs, realizations));
    }
    if (few) {
      return Optional.empty();
    }
    FairSample ours = FairSample.of(query, Math.min(10 * graphs, MAX_REFERENCE), seed, budget);
    fair = Optional.of(ours);
    ours.tally().ifPresent(tally -> evidence.addAll(profile.against(tally)));
    return ours.doubt();
  }

  /** The count if it comes quickly, and otherwise infinity. */
  private double realizations() {
    if (query.order() > Bits.WIDTH
        || !(Realizations.of(query, budget.withTimeout(Duration.ofSeconds(2))).count()
            instanceof Outcome.Finished<BigInteger> count)) {
      return Double.POSITIVE_INFINITY;
    }
    if (count.value().signum() == 0) {
      throw new IllegalStateException("the input has a realization, but the count is 0");
    }
    return count.value().doubleValue();
  }

  private SampleVerification verdict(Optional<String> gap) {
    // The fewer the graphs, the more the tails are understated.
    double level = graphs < 10 * LEAST ? LEVEL / 4 : LEVEL;
    List<SampleVerification.Test> tests = new ArrayList<>();
    List<String> problems = new ArrayList<>(faults.messages());
    for (TestResult one : evidence) {
      boolean failed = one.chance() * evidence.size() < level;
      tests.add(new SampleVerification.Test(one.statistic(), one.chance(), failed, one.detail()));
      if (failed) {
        problems.add(one.statistic() + ": " + one.detail());
      }
    }
    if (faults.count() == 0 && !problems.isEmpty()) {
      extremes().ifPresent(problems::add);
    }
    SampleVerification.Status status =
        faults.count() > 0
            ? SampleVerification.Status.INVALID
            : !problems.isEmpty()
                ? SampleVerification.Status.BIASED
                : gap.isPresent()
                    ? SampleVerification.Status.TOO_FEW
                    : SampleVerification.Status.CONSISTENT;
    gap.ifPresent(problems::add);
    return new SampleVerification(
        status,
        graphs,
        faults.count(),
        List.copyOf(tests),
        fair.flatMap(FairSample::tally).map(SampleTally::graphs).orElse(0L),
        fair.map(FairSample::exact).orElse(true),
        List.copyOf(problems));
  }

  /** The most and the least favoured graph, if there are so many draws that their shares tell. */
  private Optional<String> extremes() {
    int most = (int) Math.min(MAX_NAMED, graphs);
    Optional<DrawCounts> listed =
        times.isEmpty()
            ? Optional.empty()
            : Engines.ifFinished(() -> DrawCounts.of(query, most, budget)).flatMap(all -> all);
    listed.ifPresent(counts -> times.forEach(counts::add));
    return listed.map(DrawCounts::describe);
  }
}
