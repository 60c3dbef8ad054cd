package trifree.decide.internal.argument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The unknowns of a case, numbered: how many edges lie between two groups, or within one. */
final class EdgeCounts {
  private record Ends(int a, int b) {}

  final KnownPairs known;
  private final List<Ends> ends = new ArrayList<>();
  private final int[][] index;

  EdgeCounts(KnownPairs known) {
    this.known = known;
    index = new int[known.count()][known.count()];
    for (int a = 0; a < known.count(); a++) {
      for (int b = a; b < known.count(); b++) {
        index[a][b] = ends.size();
        index[b][a] = ends.size();
        ends.add(new Ends(a, b));
      }
    }
  }

  int size() {
    return ends.size();
  }

  int index(int a, int b) {
    return index[a][b];
  }

  /**
   * Adds a multiple of the ordered pairs from a to b that are edges. Within a group each is two.
   */
  void addOrdered(long[] coefficients, int a, int b, long factor) {
    if (known.others(a, b) > 0) {
      coefficients[index[a][b]] += a == b ? 2 * factor : factor;
    }
  }

  /** The number of pairs of vertices, which is the most that an unknown can be. */
  long most(int j) {
    Ends pair = ends.get(j);
    long ordered = (long) known.group(pair.a()).size() * known.others(pair.a(), pair.b());
    return pair.a() == pair.b() ? ordered / 2 : ordered;
  }

  KnownPairs.Pairs pairs(int j) {
    return known.pairs(ends.get(j).a(), ends.get(j).b());
  }

  List<Step> reasons(int j) {
    return known.reasons(ends.get(j).a(), ends.get(j).b());
  }

  String name(int j) {
    Ends pair = ends.get(j);
    return "e(" + known.name(c -> c == pair.a() || c == pair.b()).replace(" ∪ ", ",") + ")";
  }

  String expression(IntFunction<BigInteger> coefficients) {
    Words.Terms terms = new Words.Terms();
    for (int j = 0; j < size(); j++) {
      terms.add(coefficients.apply(j), " ", name(j));
    }
    return terms.toString();
  }
}
