package trifree.compare.internal.uniformity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.special.Gamma;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.oracle.internal.graph.CanonicalForm;

/**
 * How often a sampler drew each of a few realizations, and how strongly that speaks against equal
 * chances.
 *
 * <p>The evidence is a mean of likelihood ratios, each of some unequal chances against the equal
 * ones. For a fair sampler that is a martingale with mean 1, so by Ville's inequality it ever
 * reaches E with a chance of at most 1/E. This is exact for any number of draws, and holds however
 * often we look, and however we choose to go on.
 */
public final class DrawCounts {
  /** The unequal chances are drawn from Dirichlet distributions, from wild to nearly even. */
  private static final double[] CONCENTRATIONS = {0.5, 4, 32, 256, 2048, 16_384};

  private final List<Graph> graphs;
  private final Map<Graph, Integer> places = new HashMap<>();
  private final int[] classes;
  private final long[] counts;
  private long draws;

  private DrawCounts(Query query, List<Graph> graphs, Deadline deadline) {
    this.graphs = graphs;
    counts = new long[graphs.size()];
    classes = new int[graphs.size()];
    Map<Graph, Integer> forms = new HashMap<>();
    for (Graph graph : graphs) {
      Graph form =
          query.order() > Long.SIZE
              ? graph
              : CanonicalForm.of(graph, query.degrees().leftSide(), deadline).graph();
      forms.putIfAbsent(form, forms.size());
      classes[places.size()] = requireNonNull(forms.get(form));
      places.put(graph, places.size());
    }
  }

  /** Counts of 0, if a labeled query has from 2 to so many realizations. */
  public static Optional<DrawCounts> of(Query query, int most, Budget budget) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query, budget)
        .list(Slice.all().withLimit(most + 1L), graphs::add)
        .orElseThrow();
    return graphs.size() < 2 || graphs.size() > most
        ? Optional.empty()
        : Optional.of(new DrawCounts(query, graphs, budget.deadline()));
  }

  /** Adds some draws of a graph that has been tested against the definition. */
  public void add(Graph graph, long times) {
    counts[requireNonNull(places.get(graph), "our own list lacks a realization")] += times;
    draws += times;
  }

  public long draws() {
    return draws;
  }

  public int realizations() {
    return graphs.size();
  }

  /** The number of isomorphism classes. */
  public int classes() {
    return IntStream.of(classes).max().orElseThrow() + 1;
  }

  /**
   * The logarithm of the evidence. Many biases treat isomorphic graphs alike, and show far sooner
   * in the totals of the classes. One graph that never comes shows sooner by a ratio of its own.
   */
  public double logEvidence() {
    long[] totals = new long[classes()];
    long[] sizes = new long[totals.length];
    long[] ones = new long[counts.length];
    for (int i = 0; i < counts.length; i++) {
      totals[classes[i]] += counts[i];
      sizes[classes[i]]++;
      ones[i] = 1;
    }
    double unseen = LongStream.of(counts).filter(count -> count == 0).count();
    DoubleStream.Builder ratios = DoubleStream.builder();
    ratios.add(Math.log(unseen / counts.length) - draws * Math.log1p(-1.0 / counts.length));
    for (double concentration : CONCENTRATIONS) {
      ratios.add(logRatio(counts, ones, concentration)).add(logRatio(totals, sizes, concentration));
    }
    double[] logs = ratios.build().toArray();
    double top = DoubleStream.of(logs).max().orElseThrow();
    return top
        + Math.log(DoubleStream.of(logs).map(log -> Math.exp(log - top)).sum() / logs.length);
  }

  /** For cells that hold so many graphs each, and were drawn so often. */
  private double logRatio(long[] drawn, long[] sizes, double concentration) {
    double weight = concentration * drawn.length;
    double log = Gamma.logGamma(weight) - Gamma.logGamma(weight + draws);
    for (int i = 0; i < drawn.length; i++) {
      double fair = (double) sizes[i] / counts.length;
      log +=
          Gamma.logGamma(weight * fair + drawn[i])
              - Gamma.logGamma(weight * fair)
              - drawn[i] * Math.log(fair);
    }
    return log;
  }

  private int extreme(int sign) {
    return IntStream.range(0, counts.length)
        .boxed()
        .max(Comparator.comparingLong(i -> sign * counts[i]))
        .orElseThrow();
  }

  /** The graph that came most often. */
  public Graph favoured() {
    return graphs.get(extreme(1));
  }

  /** Whether all the draws were one graph. */
  public boolean neverVaried() {
    return counts[extreme(1)] == draws;
  }

  /** Names the favoured graph and the starved one, with their shares. */
  public String describe() {
    long unseen = LongStream.of(counts).filter(count -> count == 0).count();
    return "each of the %s graphs should have %s of the %s, but the most favoured, %s, and the least favoured, %s%s"
        .formatted(
            Text.grouped(counts.length),
            percent(1.0 / counts.length),
            Text.counted(draws, "draw"),
            share(extreme(1)),
            share(extreme(-1)),
            unseen == 0 ? "" : "; " + Text.counted(unseen, "graph") + " never came");
  }

  private String share(int place) {
    Graph graph = graphs.get(place);
    return "%s (%s), has %s"
        .formatted(
            graph,
            Text.pairs(graph.edges()).replace(',', ' '),
            percent((double) counts[place] / draws));
  }

  private static String percent(double share) {
    return Figures.rounded(100 * share) + "%";
  }
}
