package trifree.compare.internal.uniformity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * What a sample of graphs looks like: how often each edge comes, and each value of some statistics.
 */
public final class SampleTally {
  /** Edges are tallied among so many vertices, those of the highest degrees. */
  private static final int MAX_WATCHED = 1000;

  private final int girth;

  /**
   * From this degree on, a random pairing joins a vertex to the largest by half an edge on average.
   */
  private final double hubDegree;

  private final int[] watched;
  private final int[] places;
  private final long[] edges;
  private final Map<String, Map<Long, Long>> tallies = new LinkedHashMap<>();
  private long graphs;

  public SampleTally(Query query) {
    girth = query.girth();
    hubDegree =
        query.degrees().sum() / (2.0 * IntStream.of(query.degrees().toArray()).max().orElse(0));
    int[] largestFirst = PositiveDegrees.byDescendingDegree(query.degrees().toArray());
    watched = IntStream.of(largestFirst).limit(MAX_WATCHED).sorted().toArray();
    places = new int[query.order()];
    Arrays.setAll(places, v -> Arrays.binarySearch(watched, v));
    edges = new long[watched.length * watched.length];
  }

  public long graphs() {
    return graphs;
  }

  /** Adds a realization of the query. */
  public void add(Graph graph, Deadline deadline) {
    int[][] around = new int[graph.order()][];
    Arrays.setAll(around, graph::neighbours);
    ShortCycleCensus cycles = new ShortCycleCensus(around, deadline);
    long shortest = cycles.count(girth);
    long next = cycles.count(girth + 1);
    long span = 0;
    long mixing = 0;
    long crowding = 0;
    long amongHubs = 0;
    for (int u = 0; u < around.length; u++) {
      long late = 0;
      for (int v : around[u]) {
        late += 32L * v / around.length;
        if (u < v) {
          span += v - u;
          amongHubs += Math.min(around[u].length, around[v].length) >= hubDegree ? 1 : 0;
          mixing += (long) around[u].length * around[v].length;
          if (places[u] >= 0 && places[v] >= 0) {
            edges[places[u] * watched.length + places[v]]++;
          }
        }
      }
      crowding += late * late;
    }
    tally(girth + "-cycles", shortest);
    tally((girth + 1) + "-cycles", next);
    // The two counts vary against each other, so their sum shows a shift that neither does alone.
    tally("short cycles together", (girth + 1) * shortest + girth * next);
    tally("components", components(around));
    tally("degree products", mixing);
    tally("edges among hubs", amongHubs);
    tally("edge spans", span);
    // A sampler that takes the vertices in order leaves the last ones to share their neighbours.
    tally("neighbourhood spread", crowding);
    graphs++;
  }

  private void tally(String statistic, long value) {
    tallies.computeIfAbsent(statistic, any -> new HashMap<>()).merge(value, 1L, Long::sum);
  }

  private static int components(int[][] around) {
    boolean[] reached = new boolean[around.length];
    int[] stack = new int[around.length];
    int components = 0;
    for (int root = 0; root < around.length; root++) {
      int size = 0;
      if (!reached[root]) {
        reached[root] = true;
        stack[size++] = root;
        components++;
      }
      while (size > 0) {
        for (int v : around[stack[--size]]) {
          if (!reached[v]) {
            reached[v] = true;
            stack[size++] = v;
          }
        }
      }
    }
    return components;
  }

  /** A test of each statistic that varies, against a fair sample. Neither sample may be empty. */
  public List<TestResult> against(SampleTally fair) {
    List<TestResult> found = new ArrayList<>(List.of(edgesAgainst(fair)));
    tallies.forEach(
        (statistic, tally) -> {
          Map<Long, Long> ours = Objects.requireNonNull(fair.tallies.get(statistic));
          if (tally.size() > 1 || !tally.keySet().equals(ours.keySet())) {
            String means =
                "the mean is " + mean(tally, graphs) + ", and ours is " + mean(ours, fair.graphs);
            found.add(new TestResult(statistic, TwoSamples.chance(tally, ours), means));
          }
        });
    return found;
  }

  private static String mean(Map<Long, Long> tally, long graphs) {
    double sum =
        tally.entrySet().stream()
            .mapToDouble(entry -> (double) entry.getKey() * entry.getValue())
            .sum();
    return new BigDecimal(sum / graphs)
        .setScale(3, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The pair that is furthest off, with its chance multiplied by the number of pairs that came. */
  private TestResult edgesAgainst(SampleTally fair) {
    int worst = -1;
    double highest = 0;
    long pairs = 0;
    for (int i = 0; i < edges.length; i++) {
      if (edges[i] + fair.edges[i] > 0) {
        pairs++;
        double ratio = TwoSamples.ratio(edges[i], graphs, fair.edges[i], fair.graphs);
        worst = ratio > highest ? i : worst;
        highest = Math.max(highest, ratio);
      }
    }
    if (worst < 0) {
      return new TestResult("edge frequencies", 1, "all are as in ours");
    }
    String edge = watched[worst / watched.length] + "-" + watched[worst % watched.length];
    String theirs = TestResult.shown(100.0 * edges[worst] / graphs);
    String ours = TestResult.shown(100.0 * fair.edges[worst] / fair.graphs);
    return new TestResult(
        "edge frequencies",
        Math.min(1, pairs * TwoSamples.tail(highest)),
        edge + " is in " + theirs + "% of the graphs, and in " + ours + "% of ours");
  }
}
