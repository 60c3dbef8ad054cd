package trifree.oracle.internal.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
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
    if ("dntp".indexOf(kind) < 0
        || names.length != (kind == 'd' || kind == 'n' ? 1 : partition.clique)) {
      throw new BadInputException("there is no row " + Text.quote(word));
    }
    if (kind != 'd' && weight.signum() < 0) {
      throw new BadInputException(
          "the inequality " + Text.quote(word) + " has a negative multiplier");
    }
    List<Partition.Part> classes =
        Arrays.stream(names, 0, names.length - (kind == 'p' ? 1 : 0))
            .map(partition::named)
            .toList();
    if (classes.stream().anyMatch(c -> besides(classes, c) < 0)) {
      throw new BadInputException(
          "the row " + Text.quote(word) + " names a class more often than it has vertices");
    }
    switch (kind) {
      case 'd' -> degree(classes.get(0));
      case 'n' -> neighbourhood(classes.get(0));
      case 't' -> allAdjacent(classes, 1);
      default -> paths(classes, names[names.length - 1]);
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
    // The neighbours have the most edges among them when dealt out in turn to r - 2 groups.
    int groups = partition.clique - 2;
    for (int placed = 0; placed < a.degree; placed++) {
      right(2L * (placed - placed / groups));
    }
  }

  /** The degree of a, less its known neighbours that b cannot have. */
  private long offered(Partition.Part a, Partition.Part b) {
    return a.degree - partition.vertices(c -> a.to(c) == Partition.Pairs.EDGES && !b.mayJoin(c));
  }

  /**
   * Adds a multiple of 1 less the number of pairs that are no edges, among one vertex from each of
   * some classes. That is 1 for a clique, and otherwise at most 0.
   */
  private void allAdjacent(List<Partition.Part> classes, long factor) {
    right(-factor);
    for (int i = 0; i < classes.size(); i++) {
      for (Partition.Part earlier : classes.subList(0, i)) {
        left(classes.get(i), earlier, factor);
        right(factor);
      }
    }
  }

  /**
   * Counts the vertices w for which the named vertices are a clique, w is joined to the last, and w
   * misses another. Each count is bounded by one of the three conditions.
   */
  private void paths(List<Partition.Part> classes, String choices) {
    if (choices.length() != partition.parts.size() || !choices.matches("[evu]*")) {
      throw new BadInputException("a row of paths needs one of e, v and u for each class");
    }
    List<Partition.Part> base = classes.subList(0, classes.size() - 1);
    Partition.Part last = classes.get(base.size());
    long needed = (long) last.degree - base.size();
    for (int i = 0; i < choices.length(); i++) {
      Partition.Part c = partition.parts.get(i);
      long count = besides(classes, c);
      switch (choices.charAt(i)) {
        case 'e' -> needed -= count;
        case 'v' -> left(last, c, -count);
        default -> {
          base.forEach(a -> left(a, c, count));
          right(count * base.size());
        }
      }
    }
    // For one pair the term is exact. For more it is only a lower bound.
    if (needed < 0 && base.size() > 1) {
      throw new BadInputException("a row of paths gives the letter e to too many vertices");
    }
    allAdjacent(classes, needed);
  }

  /** The vertices of a class that are left when one is taken from each of some classes. */
  private static int besides(List<Partition.Part> classes, Partition.Part c) {
    return c.size - Collections.frequency(classes, c);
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
