package trifree.generator.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * With no triangle the ends of an edge share no neighbour, so d(u) + d(v) ≤ n. Let S be the
 * vertices of the largest few degrees. A vertex v is then joined to at most d(v) of them, and only
 * to those of degree at most n - d(v). Summed over all v, that must reach the sum of the degrees in
 * S.
 */
final class LargeDegrees implements Rule {
  private static final String NAME = "large-degrees";

  @Override
  public Finding check(PositiveDegrees d, int clique) {
    // If every two degrees fit, this is an Erdős–Gallai inequality.
    int[] runs = 2L * d.largest() > d.order() ? d.runs() : new int[0];
    for (int i = 1; i < runs.length && i <= PositiveDegrees.FEW_RUNS; i++) {
      int k = runs[i];
      IntUnaryOperator taken =
          v -> {
            int tooLarge = Math.min(k, d.above(d.order() - d.degree(v)));
            return Math.min(d.degree(v), k - tooLarge - (tooLarge <= v && v < k ? 1 : 0));
          };
      long room = 0;
      for (int run = 0; run + 1 < runs.length; run++) {
        room += (long) (runs[run + 1] - runs[run]) * taken.applyAsInt(runs[run]);
      }
      if (room < d.top(k)) {
        long most = room;
        return new Finding(NAME, true, () -> reason(d, k, taken, most));
      }
    }
    return new Finding(
        NAME,
        false,
        () ->
            "the degrees at the ends of an edge sum to at most %s, which leaves the vertices of the largest degrees enough neighbours"
                .formatted(d.order()));
  }

  private static String reason(PositiveDegrees d, int k, IntUnaryOperator taken, long room) {
    int n = d.order();
    int[] runs = d.runs();
    boolean independent = k > 1 && d.degree(k - 2) + d.degree(k - 1) > n;
    // Then nothing but its own degree limits what another vertex takes.
    boolean plain = independent && k < n && room == d.capped(k, n, k) && d.degree(k) <= k;
    List<String> terms = new ArrayList<>();
    for (int run = 0; run + 1 < runs.length; run++) {
      int each = taken.applyAsInt(runs[run]);
      if (each > 0) {
        terms.add(
            (runs[run + 1] - runs[run])
                + "*"
                + each
                + (plain ? "" : " (degree " + d.degree(runs[run]) + ")"));
      }
    }
    return plain
        ? ("no two of %s are adjacent, since they would share no neighbour and %s + %s > %s; so"
                + " their %s edges go to the other vertices, whose degrees sum to only %s")
            .formatted(
                d.firstInWords(k),
                d.degree(k - 2),
                d.degree(k - 1),
                n,
                d.top(k),
                Finding.sum(terms, room))
        : ("%s %s %s neighbours, counted with repeats; but adjacent vertices share no neighbour, so"
               + " a vertex of degree d is joined only to those of degree at most %s - d, and to at"
               + " most d, which gives only %s")
            .formatted(
                d.firstInWords(k),
                k == 1 ? "needs" : "need",
                d.top(k),
                n,
                Finding.sum(terms, room));
  }
}
