package trifree.generator;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.channels.WritableByteChannel;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.LineWriter;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.burnside.ClassRace;
import trifree.generator.internal.large.LargeListing;
import trifree.generator.internal.list.LabeledTree;
import trifree.generator.internal.list.Listing;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.rank.Ranking;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.sample.ExactSamples;
import trifree.generator.internal.unlabeled.OrderlyTree;

/**
 * The realizations of one query. Labeled lists take 1,000 vertices. Lists up to isomorphism, ranks
 * and parts take 64. Labeled graphs come in lexicographic order. No result depends on the number of
 * threads. Sinks are called on the caller's thread.
 */
public final class Realizations {
  /** Up to this many graphs are skipped by listing them, which needs no count. */
  private static final BigInteger SHORT_SKIP = BigInteger.valueOf(100_000);

  private final Query query;
  private final Budget budget;
  private final boolean labeled;
  private final boolean admitted;
  private final ExactSamples samples;

  private Realizations(Query query, Budget budget) {
    this.query = Objects.requireNonNull(query, "query");
    this.budget = Objects.requireNonNull(budget, "budget");
    labeled = query.labeling() == Labeling.LABELED;
    Optional<Finding> rejection = Rules.rejection(query);
    rejection.ifPresent(finding -> budget.statistics().add("rule: " + finding.rule(), 1));
    admitted = rejection.isEmpty();
    samples = new ExactSamples(query, budget);
  }

  /** The realizations of a query, with no time limit and all cores. */
  public static Realizations of(Query query) {
    return of(query, Budget.standard());
  }

  /** The realizations of a query. The budget's deadline holds for all calls together. */
  public static Realizations of(Query query, Budget budget) {
    return new Realizations(query, budget);
  }

  /**
   * How many there are. Labeled graphs are counted without listing them, and classes too where that
   * is quicker.
   */
  public Outcome<BigInteger> count() {
    if (labeled) {
      return new CounterEngine().count(query, budget);
    }
    if (!admitted || query.labeling() == Labeling.REDUCED) {
      return countByListing();
    }
    requireSmall("counting classes");
    return Outcome.of(
        () -> {
          Cache cache = new Cache(budget.memory());
          BigInteger count = new ClassRace(query, cache, budget).count(query.degrees());
          cache.report(budget.statistics());
          return count;
        });
  }

  Outcome<BigInteger> countByListing() {
    if (isLarge()) {
      return streamLarge(Slice.all(), graph -> true).map(BigInteger::valueOf);
    }
    return Outcome.of(
        () ->
            BigInteger.valueOf(
                !admitted
                    ? 0
                    : new Listing(
                            labeled ? new LabeledTree(query, null) : new OrderlyTree(query, 1, 1),
                            budget)
                        .count()));
  }

  /** Streams a slice until it ends or the sink declines more, and returns how many it was given. */
  public Outcome<Long> list(Slice slice, GraphSink sink) {
    Objects.requireNonNull(slice, "slice");
    Objects.requireNonNull(sink, "sink");
    if (isLarge()) {
      return streamLarge(slice, graph -> sink.accept(graph.get()));
    }
    return stream(
        slice,
        (listing, window) -> listing.forEach(graph -> window.pass(() -> sink.accept(graph))));
  }

  /** Like {@link #list} for an unlabeled query, with the order of each automorphism group. */
  public Outcome<Long> listClasses(Slice slice, BiPredicate<Graph, BigInteger> sink) {
    Objects.requireNonNull(slice, "slice");
    Objects.requireNonNull(sink, "sink");
    if (query.labeling() != Labeling.UNLABELED) {
      throw new BadInputException("only an unlabeled query has classes");
    }
    Engines.require(LargeListing.tooLarge(query));
    OrderlyTree tree = new OrderlyTree(query, slice.part, slice.parts);
    return stream(
        slice,
        (listing, window) ->
            listing.<Map.Entry<Graph, BigInteger>>forEach(
                share -> {
                  Function<long[], BigInteger> groups = tree.groupOrders(share);
                  return (rows, graph) -> Map.entry(graph, groups.apply(rows));
                },
                member -> window.pass(() -> sink.test(member.getKey(), member.getValue()))));
  }

  /**
   * Writes a slice as lines of graph6, many times faster than {@link #list} could.
   *
   * @throws UncheckedIOException if the channel fails
   */
  public Outcome<Long> writeGraph6(Slice slice, WritableByteChannel channel) {
    Objects.requireNonNull(slice, "slice");
    Objects.requireNonNull(channel, "channel");
    try (LineWriter out = new LineWriter(channel)) {
      if (isLarge()) {
        return streamLarge(slice, graph -> out.add(graph.get().toGraph6()));
      }
      return stream(
          slice,
          (listing, window) -> {
            int lineLength = listing.lineLength();
            listing.forEachBlock(block -> window.pass(block, lineLength, out::write));
          });
    }
  }

  /** The labeled graph at a place in the list, counted from 0; a bad input past the end. */
  public Outcome<Graph> unrank(BigInteger rank) {
    Objects.requireNonNull(rank, "rank");
    requireSmall("ranks");
    requireLabeled("ranks");
    return Outcome.of(
        () ->
            (admitted && rank.signum() >= 0
                    ? new Ranking(query, budget).unrank(rank)
                    : Optional.<Graph>empty())
                .orElseThrow(() -> new BadInputException(query + " has no graph of rank " + rank)));
  }

  /** The place of a labeled graph in the list, counted from 0; a bad input if it is not there. */
  public Outcome<BigInteger> rank(Graph graph) {
    Objects.requireNonNull(graph, "graph");
    requireSmall("ranks");
    requireLabeled("ranks");
    return Outcome.of(
        () ->
            (admitted ? new Ranking(query, budget).rank(graph) : Optional.<BigInteger>empty())
                .orElseThrow(
                    () -> new BadInputException(graph + " is no realization of " + query)));
  }

  /**
   * Draws labeled graphs independently and exactly uniformly. The i-th depends only on the seed and
   * on i. Returns how many the sink was given, which is 0 if there is no realization.
   *
   * @throws BadInputException if there is a {@link #sampleRefusal}, or if two sides of more than 64
   *     vertices turn out to be hardly ever connected. {@link MarkovChain} takes those.
   */
  public Outcome<Long> sample(long count, long seed, GraphSink sink) {
    Objects.requireNonNull(sink, "sink");
    requireLabeled("samples");
    if (count < 0) {
      throw new BadInputException("the number of samples is negative: " + count);
    }
    return Engines.stream(
        sink,
        out -> {
          if (admitted) {
            samples.draw(count, seed, out);
          }
        });
  }

  /**
   * Why {@link #sample} does not take the query, if it does not: there are more than 64 vertices,
   * and redrawing a random pairing would be slow. Finding out may take as long as one sample.
   */
  public Optional<String> sampleRefusal() {
    requireLabeled("samples");
    return admitted
            && Outcome.of(samples::refusal) instanceof Outcome.Finished<Optional<String>> known
        ? known.value()
        : Optional.empty();
  }

  private void requireSmall(String job) {
    Engines.require(Engines.tooLarge(query, Bits.WIDTH, job));
  }

  /**
   * Whether a list needs more than one word for a set of vertices. It refuses one past the limit.
   */
  private boolean isLarge() {
    Engines.require(LargeListing.tooLarge(query));
    return query.order() > Bits.WIDTH;
  }

  /** A graph is built only if the sink asks for it. */
  private Outcome<Long> streamLarge(Slice slice, Predicate<Supplier<Graph>> sink) {
    if (slice.parts > 1) {
      requireSmall("parts of a list");
    }
    if (slice.skip.compareTo(SHORT_SKIP) > 0) {
      requireSmall("skipping more than " + Text.grouped(SHORT_SKIP) + " graphs");
    }
    Window window = new Window(slice.skip, admitted ? slice.limit : 0);
    return Outcome.of(
        () ->
            window.run(
                () ->
                    new LargeListing(query, budget)
                        .forEach(graph -> window.pass(() -> sink.test(graph)))));
  }

  private void requireLabeled(String what) {
    if (!labeled) {
      throw new BadInputException("only labeled graphs have " + what);
    }
  }

  private Outcome<Long> stream(Slice slice, BiConsumer<Listing, Window> stream) {
    return Outcome.of(
        () -> {
          BigInteger from = slice.skip;
          long length = admitted ? slice.limit : 0;
          if (labeled && slice.parts > 1 && length > 0) {
            BigInteger total = count().orElseThrow();
            from = from.add(boundary(total, slice.part - 1, slice.parts));
            BigInteger left = boundary(total, slice.part, slice.parts).subtract(from);
            length = Math.min(length, Window.saturated(left.max(BigInteger.ZERO)));
          }
          Graph start = null;
          if (labeled && length > 0 && from.compareTo(SHORT_SKIP) > 0) {
            start = new Ranking(query, budget).unrank(from).orElse(null);
            length = start == null ? 0 : length;
            from = BigInteger.ZERO;
          }
          Window window = new Window(from, length);
          Listing listing =
              new Listing(
                  labeled
                      ? new LabeledTree(query, start)
                      : new OrderlyTree(query, slice.part, slice.parts),
                  budget);
          return window.run(() -> stream.accept(listing, window));
        });
  }

  private static BigInteger boundary(BigInteger total, int part, int parts) {
    return total.multiply(BigInteger.valueOf(part)).divide(BigInteger.valueOf(parts));
  }
}
