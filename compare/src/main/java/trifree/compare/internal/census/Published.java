package trifree.compare.internal.census;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.internal.files.Resources;
import trifree.core.internal.query.Kind;

/** The totals that follow from the OEIS terms for connected graphs, by the paper's transforms. */
public final class Published {
  /** Unlike the other sequences, it counts the graphs that are not connected too. */
  private static final String GIRTH_FIVE = "A006787";

  private Published() {}

  /** The OEIS sequence that a kind's total is derived from, if there is one. */
  public static Optional<String> source(Kind kind) {
    boolean labeled = kind.labeling() == Labeling.LABELED;
    if (kind.clique() > 3) {
      return Optional.empty();
    }
    if (kind.girth() > 4) {
      return Optional.of(GIRTH_FIVE)
          .filter(name -> kind.girth() == 5 && kind.family() == Family.TRIANGLE_FREE && !labeled);
    }
    return Optional.of(
        switch (kind.family()) {
          case TRIANGLE_FREE -> labeled ? "A345218" : "A024607";
          case BIPARTITE -> labeled ? "A001832" : "A005142";
          case ALL -> labeled ? "A001187" : "A001349";
        });
  }

  static Optional<BigInteger> sequences(int order) {
    return terms("A095268", order).map(terms -> terms[order]);
  }

  /** The number of graphs of a kind on so many vertices, none of them isolated. */
  static Optional<BigInteger> graphs(int order, Kind kind) {
    return source(kind)
        .flatMap(
            source ->
                switch (source) {
                  case "A001187" -> Optional.of(connectedLabeled(order));
                  case GIRTH_FIVE -> terms(source, order).map(Published::inverseEuler);
                  default -> terms(source, order);
                })
        .map(
            connected -> {
              connected[1] = BigInteger.ZERO; // an isolated vertex is no component here
              return kind.connected()
                  ? connected[order]
                  : kind.labeling() == Labeling.LABELED ? exponential(connected) : euler(connected);
            });
  }

  /** The terms at the indices 1 to {@code order}, if that many are published. */
  private static Optional<BigInteger[]> terms(String name, int order) {
    Properties oeis = new Properties();
    try {
      oeis.load(new StringReader(Resources.text(Published.class, "oeis.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    BigInteger[] terms =
        Stream.of(("0," + oeis.getProperty(name)).split(","))
            .limit(order + 1L)
            .map(BigInteger::new)
            .toArray(BigInteger[]::new);
    return terms.length > order ? Optional.of(terms) : Optional.empty();
  }

  /**
   * A001187 by its formula: 2^C(n,2), less the graphs in which vertex 0 has a smaller component.
   */
  private static BigInteger[] connectedLabeled(int order) {
    BigInteger[] all =
        IntStream.rangeClosed(0, order)
            .mapToObj(n -> BigInteger.ONE.shiftLeft(n * (n - 1) / 2))
            .toArray(BigInteger[]::new);
    BigInteger[] connected = all.clone();
    for (int n = 2; n <= order; n++) {
      connected[n] = all[n].subtract(disconnected(n, connected, all));
    }
    return connected;
  }

  private static BigInteger exponential(BigInteger[] connected) {
    BigInteger[] all = connected.clone();
    for (int n = 2; n < all.length; n++) {
      all[n] = connected[n].add(disconnected(n, connected, all));
    }
    return all[all.length - 1];
  }

  private static BigInteger disconnected(int n, BigInteger[] connected, BigInteger[] all) {
    BigInteger sum = BigInteger.ZERO;
    long ways = 1;
    for (int k = 1; k < n; ways = ways * (n - k) / k, k++) {
      sum = sum.add(connected[k].multiply(all[n - k]).multiply(BigInteger.valueOf(ways)));
    }
    return sum;
  }

  /** The multisets of connected graphs with the last index as their total order. */
  private static BigInteger euler(BigInteger[] connected) {
    BigInteger[] all = new BigInteger[connected.length];
    all[0] = BigInteger.ONE;
    for (int n = 1; n < all.length; n++) {
      BigInteger sum = BigInteger.ZERO;
      for (int size = 1; size <= n; size++) {
        for (int used = size; used <= n; used += size) {
          sum = sum.add(connected[size].multiply(BigInteger.valueOf(size)).multiply(all[n - used]));
        }
      }
      all[n] = sum.divide(BigInteger.valueOf(n));
    }
    return all[all.length - 1];
  }

  /**
   * The connected graphs of each order: all graphs, less the multisets of smaller connected ones.
   */
  private static BigInteger[] inverseEuler(BigInteger[] all) {
    BigInteger[] connected = new BigInteger[all.length];
    Arrays.fill(connected, BigInteger.ZERO);
    for (int n = 1; n < all.length; n++) {
      connected[n] = all[n].subtract(euler(Arrays.copyOf(connected, n + 1)));
    }
    return connected;
  }
}
