package trifree.decide.internal.argument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import trifree.decide.internal.refute.RowWriter;

/** The unknowns of a case, numbered: how many edges lie between two groups, or within one. */
final class EdgeCounts {
  private record Ends(int a, int b) {}

  final KnownPairs known;

  /** It writes the rows of the linear program with a term for every unknown, settled or not. */
  final RowWriter rows;

  private final List<Ends> ends = new ArrayList<>();
  private final int[] unknownOfVariable;

  EdgeCounts(KnownPairs known) {
    this.known = known;
    rows = new RowWriter(known.classes.unsettled());
    unknownOfVariable = new int[rows.variables()];
    for (int a = 0; a < known.count(); a++) {
      for (int b = a; b < known.count(); b++) {
        if (known.others(a, b) > 0) {
          unknownOfVariable[rows.variable(a, b)] = ends.size();
          ends.add(new Ends(a, b));
        }
      }
    }
  }

  int size() {
    return ends.size();
  }

  /** The unknown whose share is a variable of a row. */
  int unknown(int variable) {
    return unknownOfVariable[variable];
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
    return "e("
        + known.name(c -> c == pair.a() || c == pair.b()).replace(KnownPairs.UNION, ",")
        + ")";
  }

  String expression(IntFunction<BigInteger> coefficients) {
    Words.Terms terms = new Words.Terms();
    for (int j = 0; j < size(); j++) {
      terms.add(coefficients.apply(j), " ", name(j));
    }
    return terms.toString();
  }
}
