package trifree.oracle.internal.certificate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** A weighted sum of rows of the linear program, in whole numbers of any size. */
final class RowSum {
  private final Partition partition;
  private final Map<Set<Partition.Part>, BigInteger> coefficients = new HashMap<>();
  private BigInteger bound = BigInteger.ZERO;
  private BigInteger weight = BigInteger.ZERO;

  RowSum(Partition partition) {
    this.partition = partition;
  }

  /** Adds a row that is written as its name, "=" and its multiplier. */
  void add(String word) {
    int equals = word.indexOf('=');
    if (equals < 2) {
      throw new BadInputException(Text.quote(word) + " is not a row with a multiplier");
    }
    weight = new BigInteger(word.substring(equals + 1));
    char kind = word.charAt(0);
    String[] names = word.substring(1, equals).split(",", -1);
    if (names.length != (kind == 'd' || kind == 'n' ? 1 : 3) || "dntp".indexOf(kind) < 0) {
      throw new BadInputException("there is no row " + Text.quote(word));
    }
    if (kind != 'd' && weight.signum() < 0) {
      throw new BadInputException(
          "the inequality " + Text.quote(word) + " has a negative multiplier");
    }
    Partition.Part a = partition.named(names[0]);
    switch (kind) {
      case 'd' -> degree(a);
      case 'n' -> neighbourhood(a);
      case 't' -> triangle(a, partition.named(names[1]), partition.named(names[2]));
      default -> paths(a, partition.named(names[1]), names[2]);
    }
  }

  /** Whether the left side exceeds the right for all densities from 0 to 1. */
  boolean isContradiction() {
    return coefficients.values().stream()
            .map(BigInteger.ZERO::min)
            .reduce(BigInteger.ZERO, BigInteger::add)
            .compareTo(bound)
        > 0;
  }

  private void degree(Partition.Part a) {
    partition.parts.forEach(b -> left(a, b, a.others(b)));
    right(a.degree);
  }

  private void neighbourhood(Partition.Part a) {
    for (Partition.Part b : partition.parts) {
      long shared =
          Math.min(
              partition.vertices(c -> a.mayJoin(c) && b.mayJoin(c)),
              Math.min(offered(a, b), offered(b, a)));
      left(a, b, a.others(b) * (b.degree + shared));
      right(b.size * shared);
    }
  }

  /** The degree of a, less its known neighbours that b cannot have. */
  private long offered(Partition.Part a, Partition.Part b) {
    return a.degree - partition.vertices(c -> a.to(c) == Partition.Pairs.EDGES && !b.mayJoin(c));
  }

  private void triangle(Partition.Part a, Partition.Part b, Partition.Part c) {
    if (a.others(b) < 1 || third(a, b, c) < 1) {
      throw new BadInputException("a triangle's row lacks three different vertices");
    }
    left(a, b, 1);
    left(a, c, 1);
    left(b, c, 1);
    right(2);
  }

  /** Counts the triples with uv and vw edges and uw none, bounding each by one of the three. */
  private void paths(Partition.Part a, Partition.Part b, String choices) {
    if (a.others(b) < 1
        || choices.length() != partition.parts.size()
        || !choices.matches("[evu]*")) {
      throw new BadInputException(
          "a row of paths needs two vertices, and one of e, v and u for each class");
    }
    left(a, b, b.degree - 1L);
    for (int i = 0; i < choices.length(); i++) {
      Partition.Part c = partition.parts.get(i);
      long count = third(a, b, c);
      switch (choices.charAt(i)) {
        case 'e' -> left(a, b, -count);
        case 'v' -> left(b, c, -count);
        default -> {
          left(a, c, count);
          right(count);
        }
      }
    }
  }

  private static int third(Partition.Part a, Partition.Part b, Partition.Part c) {
    return c.size - (c.equals(a) ? 1 : 0) - (c.equals(b) ? 1 : 0);
  }

  private void left(Partition.Part a, Partition.Part b, long factor) {
    if (a.to(b) == Partition.Pairs.OPEN) {
      coefficients.merge(
          Set.copyOf(List.of(a, b)), weight.multiply(BigInteger.valueOf(factor)), BigInteger::add);
    } else if (a.to(b) == Partition.Pairs.EDGES) {
      right(-factor);
    }
  }

  private void right(long amount) {
    bound = bound.add(weight.multiply(BigInteger.valueOf(amount)));
  }
}
