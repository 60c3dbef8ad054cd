package trifree.decide.internal.argument;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The phrases that the steps share. */
final class Words {
  private Words() {}

  /** As in "a, b and c". */
  static String listed(Stream<?> items) {
    List<String> all = items.map(Object::toString).toList();
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }

  static String vertices(long count) {
    return count == 1 ? "one vertex" : count + " vertices";
  }

  static String neighbours(long count) {
    return count + (count == 1 ? " neighbour" : " neighbours");
  }

  static String clique(int size) {
    return size == 3 ? "triangle" : "K" + size;
  }

  static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** As in " (by steps 2 and 5)", or nothing. */
  static String citation(Collection<Step> steps, ToIntFunction<Step> numbers) {
    List<Integer> cited = steps.stream().map(numbers::applyAsInt).distinct().sorted().toList();
    return cited.isEmpty()
        ? ""
        : (cited.size() == 1 ? " (by step " : " (by steps ") + listed(cited.stream()) + ")";
  }

  /** A sum of multiples, as in "e(V5) - 3 e(V5,V2)", or of products, as in "2*5 + 3". */
  static final class Terms {
    private final StringBuilder text = new StringBuilder();

    void add(BigInteger factor, String joint, Object what) {
      if (factor.signum() != 0) {
        boolean first = text.isEmpty();
        text.append(factor.signum() < 0 ? (first ? "-" : " - ") : (first ? "" : " + "))
            .append(factor.abs().equals(BigInteger.ONE) ? "" : factor.abs() + joint)
            .append(what);
      }
    }

    void addProduct(long factor, long number) {
      add(BigInteger.valueOf(number == 0 ? 0 : factor), "*", number);
    }

    /** The sum and its value, or the value alone if that is all that the sum says. */
    String equalTo(Object value) {
      return toString().equals(value.toString()) ? toString() : this + " = " + value;
    }

    @Override
    public String toString() {
      return text.isEmpty() ? "0" : text.toString();
    }
  }
}
