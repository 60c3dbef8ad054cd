package trifree.oracle.internal.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;

/** Redoes the test of a named rule. The theorem behind the rule is taken on trust. */
final class RuleChecker {
  static final Set<String> NAMES =
      Set.of(
          "graphical",
          "mantel",
          "turan",
          "residue",
          "murphy",
          "neighbourhood",
          "partners",
          "squares",
          "large-degrees",
          "neighbour-degrees",
          "connected",
          "bipartite",
          "andrasfai-erdos-sos",
          "brouwer",
          "gale-ryser",
          "shared-pairs",
          "flow",
          "moore",
          "fixed-edges");

  private final Query query;
  private final Deadline deadline;
  private final int[] d;
  private final int n;
  private final long ends;

  RuleChecker(Query query, Deadline deadline) {
    this.query = query;
    this.deadline = deadline;
    d = descending(query.degrees().toArray());
    n = d.length;
    ends = top(d, n);
  }

  /** The positive degrees, descending. */
  static int[] descending(int[] degrees) {
    return Arrays.stream(degrees).filter(x -> x > 0).map(x -> -x).sorted().map(x -> -x).toArray();
  }

  static long top(int[] descending, int k) {
    return Arrays.stream(descending, 0, k).asLongStream().sum();
  }

  boolean rejects(String rule) {
    if (n > 0 && d[0] >= n) {
      return true;
    } // no graph has such a degree, and the tests below rely on that
    int clique = query.forbiddenClique();
    boolean noTriangle = clique == 3 && n > 0;
    return switch (rule) {
      case "graphical" ->
          ends % 2 != 0 || IntStream.rangeClosed(1, n).anyMatch(this::breaksErdosGallai);
      case "mantel", "turan" -> clique > 0 && ends > turanEnds(clique - 1);
      case "residue" -> clique > 0 && residue() >= clique;
      case "murphy" ->
          clique > 0 && IntStream.iterate(0, i -> i < n, i -> i + n - d[i]).count() >= clique;
      case "neighbourhood" -> noTriangle && 2 * top(d, n - d[0]) < ends;
      case "partners" ->
          noTriangle && Arrays.stream(d, 1, n).filter(x -> x + d[0] <= n).count() < d[0];
      case "squares" ->
          noTriangle && 2 * Arrays.stream(d).mapToLong(x -> (long) x * x).sum() > n * ends;
      case "large-degrees" ->
          noTriangle && IntStream.rangeClosed(1, n).anyMatch(this::lacksNeighbours);
      case "neighbour-degrees" ->
          noTriangle && IntStream.rangeClosed(1, n).anyMatch(this::neighboursAreTooLarge);
      case "connected" ->
          query.connected() && query.order() > 1 && (n < query.order() || ends < 2L * (n - 1));
      case "bipartite" -> query.family() == Family.BIPARTITE && !SplitChecker.exists(d, deadline);
      case "andrasfai-erdos-sos" ->
          noTriangle && 5 * d[n - 1] > 2 * n && !SplitChecker.exists(d, deadline);
      case "brouwer" ->
          noTriangle && ends / 2 > (n - 1L) * (n - 1) / 4 + 1 && !SplitChecker.exists(d, deadline);
      case "moore" -> n > 0 && query.girth() > 4 && breaksMoore();
      case "fixed-edges" -> new SidesAndPairs(query, deadline).pairsBreakACondition();
      default -> query.degrees().leftSide() > 0 && new SidesAndPairs(query, deadline).rejects(rule);
    };
  }

  private boolean breaksErdosGallai(int k) {
    return top(d, k) > k * (k - 1L) + Arrays.stream(d, k, n).map(x -> Math.min(x, k)).sum();
  }

  /** Whether the k largest degrees find too few neighbours whose degrees fit beside theirs. */
  private boolean lacksNeighbours(int k) {
    deadline.check();
    long room = 0;
    for (int v = 0; v < n; v++) {
      int fitting = 0;
      for (int u = k - 1; u >= 0 && d[u] + d[v] <= n; u--) {
        fitting += u == v ? 0 : 1;
      }
      room += Math.min(d[v], fitting);
    }
    return room < top(d, k);
  }

  /** Whether the least degrees that the neighbours of the first k can have exceed k times m. */
  private boolean neighboursAreTooLarge(int k) {
    deadline.check();
    return 2
            * Arrays.stream(d)
                .sorted()
                .flatMap(x -> IntStream.range(0, Math.min(x, k)).map(repeat -> x))
                .limit(top(d, k))
                .asLongStream()
                .sum()
        > k * ends;
  }

  /** The degree sum of the balanced complete multipartite graph. */
  private long turanEnds(int parts) {
    return IntStream.range(0, n).mapToLong(v -> n - (n - v % parts + parts - 1L) / parts).sum();
  }

  /**
   * The zeros that Havel–Hakimi leaves of the complementary sequence; all, if it is not graphical.
   */
  private int residue() {
    int[] rest = Arrays.stream(d).map(x -> n - 1 - x).sorted().toArray();
    int left = n;
    while (left > 0 && rest[left - 1] > 0) {
      left--;
      if (rest[left] > left || rest[left - rest[left]] == 0) {
        return Integer.MAX_VALUE;
      }
      for (int i = 1; i <= rest[left]; i++) {
        rest[left - i]--;
      }
      Arrays.sort(rest, 0, left);
    }
    return left;
  }

  private boolean breaksMoore() {
    boolean even = query.family() == Family.BIPARTITE || query.degrees().leftSide() > 0;
    long girth = even ? (query.girth() + 1L) / 2 * 2 : query.girth();
    long inner = Arrays.stream(d).filter(x -> x > 1).count();
    long innerEnds = ends - 2 * (n - inner);
    return overflows(1, d[0], (girth - 1) / 2)
        || overflows(2, d[0] + d[n - 1] - 2L, girth / 2 - 1)
        || (inner > 0 && innerEnds >= 2 * inner && meanOverflows(inner, innerEnds, girth));
  }

  /** Whether a tree with these first levels, and then the least degrees, outgrows the graph. */
  private boolean overflows(long roots, long children, long levels) {
    long total = roots;
    long level = children;
    for (long i = 0; i < Math.min(levels, n); i++) {
      total += level;
      if (total > n) {
        return true;
      }
      level = ends - top(d, n - (int) level) - level;
    }
    return false;
  }

  /** The Moore bound for the mean degree, with all terms multiplied by a power of the order. */
  private static boolean meanOverflows(long order, long degreeSum, long girth) {
    BigInteger unit = BigInteger.valueOf(order);
    BigInteger room = unit.multiply(BigInteger.valueOf(order - girth % 2));
    BigInteger level = BigInteger.valueOf(girth % 2 == 0 ? 2 * order : degreeSum);
    for (long i = 0; i < girth / 2 && room.signum() >= 0; i++) {
      room = room.subtract(level).multiply(unit);
      level = level.multiply(BigInteger.valueOf(degreeSum - order));
    }
    return room.signum() < 0;
  }
}
