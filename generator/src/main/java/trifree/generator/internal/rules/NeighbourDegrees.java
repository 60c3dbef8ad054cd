package trifree.generator.internal.rules;

import java.util.List;
import java.util.stream.IntStream;

/**
 * With no triangle the neighbours of a vertex are independent, so their degrees sum to at most m.
 * Add that up over the k vertices of the largest few degrees. A vertex of degree d is a neighbour
 * of at most min(d, k) of them, and the sum is least if the smallest degrees serve first.
 */
final class NeighbourDegrees implements Rule {
  private static final String NAME = "neighbour-degrees";

  @Override
  public Finding check(PositiveDegrees d, int clique) {
    int[] runs = (long) d.largest() * d.largest() > d.edges() ? d.runs() : new int[0];
    for (int i = 1; i < runs.length && i <= PositiveDegrees.FEW_RUNS; i++) {
      int k = runs[i];
      long[] taken = new long[runs.length - 1];
      long needed = d.top(k);
      long sum = 0;
      for (int run = taken.length - 1; run >= 0 && needed > 0; run--) {
        taken[run] = Math.min(needed, d.capped(runs[run], runs[run + 1], k));
        sum += taken[run] * d.degree(runs[run]);
        needed -= taken[run];
      }
      if (sum > k * d.edges()) {
        long least = sum;
        return new Finding(NAME, true, () -> reason(d, k, taken, least));
      }
    }
    return new Finding(
        NAME,
        false,
        () ->
            "the vertices of the largest degrees can have neighbours whose degrees sum, on average,"
                + " to at most the number of edges, "
                + d.edges());
  }

  private static String reason(PositiveDegrees d, int k, long[] taken, long least) {
    int[] runs = d.runs();
    List<String> terms =
        IntStream.iterate(taken.length - 1, run -> run >= 0 && taken[run] > 0, run -> run - 1)
            .mapToObj(run -> taken[run] + "*" + d.degree(runs[run]))
            .toList();
    return ("the neighbours of a vertex are independent, so their degrees sum to at most the number"
            + " of edges, %s; but %s %s %s neighbours, counted with repeats, and a vertex of"
            + " degree d is among those at most min(d, %s) times, so their degrees sum to at"
            + " least %s > %s*%s")
        .formatted(
            d.edges(),
            d.firstInWords(k),
            k == 1 ? "has" : "have",
            d.top(k),
            k,
            Finding.sum(terms, least),
            k,
            d.edges());
  }
}
