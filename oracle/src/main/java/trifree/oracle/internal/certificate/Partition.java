package trifree.oracle.internal.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.internal.text.Text;

/**
 * The classes of vertices in one case of a certificate, and what is known of the pairs between
 * them.
 */
final class Partition {
  /** What the pairs between two classes are. */
  enum Pairs {
    EDGES,
    OPEN,
    NO_EDGES
  }

  /** Some vertices of one degree that nothing tells apart. */
  static final class Part {
    final int degree;
    int size;
    private final Map<Part, Pairs> pairs = new HashMap<>();

    Part(int degree, int size) {
      this.degree = degree;
      this.size = size;
    }

    Pairs to(Part other) {
      return others(other) == 0 ? Pairs.NO_EDGES : pairs.getOrDefault(other, Pairs.NO_EDGES);
    }

    /** How many vertices of a class are not a given vertex of this one. */
    int others(Part other) {
      return other.size - (equals(other) ? 1 : 0);
    }

    boolean mayJoin(Part other) {
      return to(other) != Pairs.NO_EDGES;
    }

    void set(Part other, Pairs value) {
      pairs.put(other, value);
      other.pairs.put(this, value);
    }
  }

  final List<Part> parts = new ArrayList<>();

  /** The size of the forbidden clique. */
  final int clique;

  private Partition(int clique) {
    this.clique = clique;
  }

  /** The start: a class for each degree, given positive and descending. */
  static Partition of(int[] degrees, int clique) {
    Partition start = new Partition(clique);
    for (int i = 0; i < degrees.length; i++) {
      if (i == 0 || degrees[i] != degrees[i - 1]) {
        start.parts.add(new Part(degrees[i], 0));
      }
      start.parts.get(start.parts.size() - 1).size++;
    }
    for (Part a : start.parts) {
      for (Part b : start.parts) {
        boolean tooLarge = clique == 3 && (long) a.degree + b.degree > degrees.length;
        a.set(b, tooLarge ? Pairs.NO_EDGES : Pairs.OPEN);
      }
    }
    return start;
  }

  Partition copy() {
    Partition copy = new Partition(clique);
    parts.forEach(part -> copy.parts.add(new Part(part.degree, part.size)));
    for (int a = 0; a < parts.size(); a++) {
      for (int b = 0; b <= a; b++) {
        copy.parts.get(a).set(copy.parts.get(b), parts.get(a).to(parts.get(b)));
      }
    }
    return copy;
  }

  /** The class "7" is the first of degree 7, and "7.1" the next. */
  Part named(String name) {
    String[] numbers = name.split("\\.", 2);
    int degree = Integer.parseInt(numbers[0]);
    return parts.stream()
        .filter(part -> part.degree == degree)
        .skip(numbers.length == 1 ? 0 : Integer.toUnsignedLong(Integer.parseInt(numbers[1])))
        .findFirst()
        .orElseThrow(() -> new BadInputException("there is no class " + Text.quote(name)));
  }

  long vertices(Predicate<Part> which) {
    long sum = 0;
    for (Part part : parts) {
      sum += which.test(part) ? part.size : 0;
    }
    return sum;
  }

  /** Assumes that a vertex of a has at least so many neighbours in b, or the opposite. */
  void assume(Part a, Part b, int least, boolean reached) {
    int others = a.others(b);
    if (a.to(b) != Pairs.OPEN || least < 1 || least > others) {
      throw new BadInputException("the split is not about open pairs");
    }
    if (least == 1 && !reached) {
      a.set(b, Pairs.NO_EDGES);
    } else if (least > 1 && least == others && reached && !a.equals(b)) {
      a.set(b, Pairs.EDGES);
    } else {
      Part vertex = carve(a, 1);
      vertex.set(
          carve(b, reached ? least : others - least + 1), reached ? Pairs.EDGES : Pairs.NO_EDGES);
    }
  }

  private Part carve(Part whole, int size) {
    if (size == whole.size) {
      return whole;
    }
    Part piece = new Part(whole.degree, size);
    parts.forEach(other -> piece.set(other, whole.to(other)));
    piece.set(piece, whole.to(whole));
    whole.size -= size;
    parts.add(piece);
    return piece;
  }

  /** Applies the deductions until none is left, and returns false if one contradicts the case. */
  boolean deduce(Deadline deadline) {
    for (boolean changed = true; changed; ) {
      deadline.check();
      changed = false;
      for (Part a : parts) {
        long missing = missing(a);
        boolean inside = a.to(a) == Pairs.OPEN;
        long room = vertices(c -> a.to(c) == Pairs.OPEN) - (inside ? 1 : 0);
        if (missing < 0 || missing > room) {
          return false;
        }
        List<Part> neighbours = joinedTo(a, parts);
        for (Part b : parts) {
          boolean closing =
              a.mayJoin(b) && hasClique(joinedTo(b, neighbours), clique - 2, deadline);
          if (a.to(b) == Pairs.EDGES && closing) {
            return false;
          }
          if (a.to(b) == Pairs.OPEN
              && (closing || missing == 0 || (clique == 3 && crowded(a, b)))) {
            a.set(b, Pairs.NO_EDGES);
            changed = true;
          } else if (a.to(b) == Pairs.OPEN && missing == room && !inside) {
            a.set(b, Pairs.EDGES);
            changed = true;
          }
        }
      }
    }
    mergeTwins();
    return true;
  }

  private static List<Part> joinedTo(Part a, List<Part> among) {
    return among.stream().filter(c -> a.to(c) == Pairs.EDGES).toList();
  }

  /** Whether so many of some classes are all joined to each other. */
  private static boolean hasClique(List<Part> among, int size, Deadline deadline) {
    for (int i = 0; i + size <= among.size(); i++) {
      if (size == 1) {
        return true;
      }
      deadline.check();
      if (hasClique(joinedTo(among.get(i), among.subList(i, among.size())), size - 1, deadline)) {
        return true;
      }
    }
    return false;
  }

  private long missing(Part a) {
    return a.degree - vertices(c -> a.to(c) == Pairs.EDGES);
  }

  /** Whether adjacent vertices of two classes would lack room for their disjoint neighbours. */
  private boolean crowded(Part a, Part b) {
    Predicate<Part> forA = c -> a.to(c) == Pairs.OPEN && b.to(c) != Pairs.EDGES;
    Predicate<Part> forB = c -> b.to(c) == Pairs.OPEN && a.to(c) != Pairs.EDGES;
    return missing(a) > vertices(forA)
        || missing(b) > vertices(forB)
        || missing(a) + missing(b) > vertices(forA.or(forB));
  }

  /** From the last class down, each joins the first class that has its degree and its pairs. */
  private void mergeTwins() {
    for (int last = parts.size() - 1; last > 0; last--) {
      Part b = parts.get(last);
      for (Part a : List.copyOf(parts.subList(0, last))) {
        Pairs between = a.to(b);
        if (a.degree == b.degree
            && between != Pairs.EDGES
            && parts.stream()
                .allMatch(
                    c ->
                        (c.equals(a) || c.equals(b))
                            ? (c.size == 1 || c.to(c) == between)
                            : a.to(c) == b.to(c))) {
          a.size += b.size;
          a.set(a, between);
          parts.remove(last);
          break;
        }
      }
    }
  }
}
