package trifree.decide.internal.refute;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * What is assumed of a realization with no clique of some size. The vertices fall into at most 64
 * classes, each of one degree. The pairs between two classes are all edges, all open, or all no
 * edges. Those inside a class are all open or all no edges.
 *
 * <p>The search and the argument in words both work on this. A certificate names classes by their
 * order, so how they are split and merged is part of its format.
 */
public final class Case {
  /** Is told of two classes just before the second is merged into the first. */
  public interface Merging {
    void before(int first, int second);
  }

  private final int clique;
  private final int[] size;
  private final int[] degree;
  private final long[] joined;
  private final long[] open;
  private final int[] origin;
  private int count;

  private Case(int clique, int[] size, int[] degree, long[] joined, long[] open, int count) {
    this.clique = clique;
    this.size = size;
    this.degree = degree;
    this.joined = joined;
    this.open = open;
    this.count = count;
    origin = new int[size.length];
    Arrays.setAll(origin, a -> a);
  }

  /**
   * One class for each positive degree, descending, unless they are too many. With no triangles,
   * two degrees that sum to more than the order are not joined.
   */
  public static Optional<Case> of(DegreeSequence degrees, int clique) {
    Map<Integer, Integer> sizes = new TreeMap<>(Comparator.reverseOrder());
    Arrays.stream(degrees.toArray())
        .filter(d -> d > 0)
        .forEach(d -> sizes.merge(d, 1, Integer::sum));
    int count = sizes.size();
    if (count > Bits.WIDTH) {
      return Optional.empty();
    }
    int[] size = sizes.values().stream().mapToInt(s -> s).toArray();
    long[] open = new long[count];
    int[] degree = sizes.keySet().stream().mapToInt(d -> d).toArray();
    long order = Arrays.stream(size).sum();
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        boolean fits = clique > 3 || degree[a] <= order - degree[b];
        open[a] |= fits && (a != b || size[a] > 1) ? Bits.bit(b) : 0;
      }
    }
    return Optional.of(new Case(clique, size, degree, new long[count], open, count));
  }

  /** The name in a certificate: the degree, and for its later classes a dot and their rank. */
  public String name(int a) {
    int rank = 0;
    for (int b = 0; b < a; b++) {
      rank += degree[b] == degree[a] ? 1 : 0;
    }
    return rank == 0 ? Integer.toString(degree[a]) : degree[a] + "." + rank;
  }

  /** The class that has a {@link #name}. */
  public int named(String name) {
    return IntStream.range(0, count).filter(a -> name(a).equals(name)).findFirst().orElseThrow();
  }

  /** The same classes with every pair open, so that a row keeps all its terms. */
  public Case unsettled() {
    long[] all = new long[count];
    Arrays.setAll(all, a -> Bits.below(count) & ~(size[a] > 1 ? 0 : Bits.bit(a)));
    return new Case(clique, size.clone(), degree.clone(), new long[count], all, count);
  }

  public Case copy() {
    return withRoomFor(count);
  }

  Case withRoomForSplit() {
    return withRoomFor(Math.min(Bits.WIDTH, count + 2));
  }

  private Case withRoomFor(int room) {
    return new Case(
        clique,
        Arrays.copyOf(size, room),
        Arrays.copyOf(degree, room),
        Arrays.copyOf(joined, room),
        Arrays.copyOf(open, room),
        count);
  }

  /** The size of the forbidden clique. */
  public int clique() {
    return clique;
  }

  public int count() {
    return count;
  }

  public int size(int a) {
    return size[a];
  }

  public int degree(int a) {
    return degree[a];
  }

  public long joined(int a) {
    return joined[a];
  }

  public long open(int a) {
    return open[a];
  }

  /** The number of vertices in some classes. */
  int vertices(long classes) {
    int sum = 0;
    for (long rest = classes; rest != 0; rest &= rest - 1) {
      sum += size[Bits.first(rest)];
    }
    return sum;
  }

  /** How many vertices of b are not a given vertex of a. */
  public int others(int a, int b) {
    return size[b] - (a == b ? 1 : 0);
  }

  /** How many vertices of class c are left after one is taken from each of some classes. */
  public int besides(int[] classes, int c) {
    int left = size[c];
    for (int taken : classes) {
      left -= taken == c ? 1 : 0;
    }
    return left;
  }

  /** The class that held a class before the last split. */
  public int origin(int a) {
    return origin[a];
  }

  /** What some classes have become in the last split, if they still hold a vertex for each. */
  Optional<int[]> heirs(int[] before) {
    int[] heirs = new int[before.length];
    for (int i = 0; i < heirs.length; i++) {
      while (origin[heirs[i]] != before[i]) {
        if (++heirs[i] == count) {
          return Optional.empty();
        }
      }
    }
    for (int heir : heirs) {
      if (besides(heirs, heir) < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(heirs);
  }

  /** How many more neighbours a vertex of a class needs. */
  int missing(int a) {
    return degree[a] - vertices(joined[a]);
  }

  /** Whether a split has room for its new classes. */
  public boolean canSplit(int a, int b) {
    return count + (size[a] > 1 ? 1 : 0) + (others(a, b) > 1 ? 1 : 0) <= Bits.WIDTH;
  }

  /** A class of so many vertices of a: a new last one, unless they are all. */
  int detach(int a, int vertices) {
    if (vertices == size[a]) {
      return a;
    }
    int part = count++;
    size[a] -= vertices;
    size[part] = vertices;
    origin[part] = origin[a];
    degree[part] = degree[a];
    joined[part] = joined[a];
    open[part] = open[a];
    for (int c = 0; c < count; c++) {
      joined[c] |= (joined[c] >>> a & 1) << part;
      open[c] |= (open[c] >>> a & 1) << part;
    }
    open[a] &= size[a] == 1 ? ~Bits.bit(a) : -1;
    open[part] &= vertices == 1 ? ~Bits.bit(part) : -1;
    return part;
  }

  /** Settles the pairs between two classes. */
  public void decide(int a, int b, boolean edge) {
    open[a] &= ~Bits.bit(b);
    open[b] &= ~Bits.bit(a);
    joined[a] |= edge ? Bits.bit(b) : 0;
    joined[b] |= edge ? Bits.bit(a) : 0;
  }

  /** Draws all direct conclusions and merges twin classes, or returns false at a contradiction. */
  boolean close() {
    int[] missing = new int[count];
    for (boolean changed = true; changed; ) {
      changed = false;
      if (!avoidCliques(Bits.below(count), Bits.below(count), clique - 2)) {
        return false;
      }
      for (int a = 0; a < count; a++) {
        missing[a] = missing(a);
        int room = vertices(open[a]) - (Bits.has(open[a], a) ? 1 : 0);
        if (missing[a] < 0 || missing[a] > room) {
          return false;
        }
        if (room > 0 && (missing[a] == 0 || (missing[a] == room && !Bits.has(open[a], a)))) {
          for (long rest = open[a]; rest != 0; rest &= rest - 1) {
            decide(a, Bits.first(rest), missing[a] > 0);
          }
          changed = true;
        }
      }
      changed = changed || (clique == 3 && separate(missing));
    }
    mergeTwins((a, b) -> {});
    return true;
  }

  /**
   * The common neighbours of a known clique that is two short of the forbidden one are not joined.
   * Returns false if two of them are.
   *
   * @param common the common neighbours of the clique so far
   * @param candidates those of them that may enlarge it
   */
  private boolean avoidCliques(long common, long candidates, int lacking) {
    for (long rest = lacking == 0 ? common : candidates; rest != 0; rest &= rest - 1) {
      int a = Bits.first(rest);
      if (lacking == 0
          ? (joined[a] & common) != 0
          : !avoidCliques(common & joined[a], rest & joined[a], lacking - 1)) {
        return false;
      }
      open[a] &= lacking == 0 ? ~common : -1;
    }
    return true;
  }

  /** Closes each pair whose ends could not find the disjoint neighbours that an edge would need. */
  private boolean separate(int[] missing) {
    boolean changed = false;
    for (int a = 0; a < count; a++) {
      for (long rest = open[a] & Bits.below(a + 1); rest != 0; rest &= rest - 1) {
        int b = Bits.first(rest);
        long forA = open[a] & ~joined[b];
        long forB = open[b] & ~joined[a];
        int both = vertices(forA & forB);
        if (Math.max(0, missing[a] - vertices(forA & ~forB))
                + Math.max(0, missing[b] - vertices(forB & ~forA))
            > both) {
          decide(a, b, false);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** From the last class down, each joins the first that has its degree and its pairs. */
  public void mergeTwins(Merging listener) {
    for (int b = count - 1; b > 0; b--) {
      for (int a = 0; a < b; a++) {
        if (degree[a] == degree[b] && areTwins(a, b)) {
          listener.before(a, b);
          size[a] += size[b];
          open[a] |= (open[a] >>> b & 1) << a;
          remove(b);
          break;
        }
      }
    }
  }

  private boolean areTwins(int a, int b) {
    boolean between = Bits.has(open[a], b);
    return joined[a] == joined[b]
        && ((open[a] ^ open[b]) & ~Bits.bit(a) & ~Bits.bit(b)) == 0
        && (size[a] == 1 || Bits.has(open[a], a) == between)
        && (size[b] == 1 || Bits.has(open[b], b) == between);
  }

  private void remove(int b) {
    count--;
    long low = Bits.below(b);
    for (int c = 0; c < count; c++) {
      int from = c < b ? c : c + 1;
      size[c] = size[from];
      origin[c] = origin[from];
      degree[c] = degree[from];
      joined[c] = (joined[from] & low) | (joined[from] >>> 1 & ~low);
      open[c] = (open[from] & low) | (open[from] >>> 1 & ~low);
    }
  }

  /** Whether no pair is open. After {@link #close}, the case is then a realization. */
  boolean isGraph() {
    return Arrays.stream(open, 0, count).allMatch(pairs -> pairs == 0);
  }

  /** The known edges, with the vertices numbered as in the sequence. */
  Graph graph(DegreeSequence degrees) {
    int[] left = size.clone();
    IntStream.Builder ends = IntStream.builder();
    int[][] members = new int[count][];
    Arrays.setAll(members, a -> new int[size[a]]);
    for (int v = 0; v < degrees.order(); v++) {
      for (int a = 0; a < count; a++) {
        if (left[a] > 0 && degree[a] == degrees.degree(v)) {
          members[a][--left[a]] = v;
          break;
        }
      }
    }
    for (int a = 0; a < count; a++) {
      for (long rest = joined[a] & Bits.below(a); rest != 0; rest &= rest - 1) {
        for (int v : members[Bits.first(rest)]) {
          Arrays.stream(members[a]).forEach(u -> ends.add(u).add(v));
        }
      }
    }
    return Graph.ofEdges(degrees.order(), ends.build().toArray());
  }

  /** The most neighbours that a vertex of a and one of b can share. */
  int shared(int a, int b) {
    long forA = joined[a] | open[a];
    long forB = joined[b] | open[b];
    return Math.min(
        vertices(forA & forB),
        Math.min(degree[a] - vertices(joined[a] & ~forB), degree[b] - vertices(joined[b] & ~forA)));
  }
}
