package trifree.generator.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trifree.core.Family;
import trifree.core.Query;

/**
 * The side of each vertex of a bipartite pairing. Unless the query gives the sides, they are random
 * too. Vertices that required edges join form a block, which changes sides as a whole.
 */
final class Bipartition {
  private static final int MOST_FLIPS = 24;

  final boolean[] left;

  /** Whether the sides may change. */
  final boolean free;

  /** Whether every required edge can join the two sides. */
  final boolean possible;

  private final int[] spare;
  private final List<int[]> blocks = new ArrayList<>();

  /** The blocks by how many more loose stubs they have on one side than on the other. */
  private final Map<Integer, List<int[]>> bySurplus = new TreeMap<>();

  private final int[] picked = new int[MOST_FLIPS];

  /** The sides of a multigraph that holds the required edges, and has these stubs to spare. */
  Bipartition(Query query, Stubs stubs, int[] spare) {
    this.spare = spare;
    left = new boolean[stubs.order];
    free = query.degrees().leftSide() == 0;
    Arrays.fill(left, 0, query.degrees().leftSide(), true);
    boolean[] seen = new boolean[stubs.order + 1];
    seen[stubs.order] = true;
    for (int v = 0; free && v < stubs.order; v++) {
      if (!seen[v] && stubs.degree(v) > 0) {
        int[] block = gather(v, stubs, seen);
        blocks.add(block);
        bySurplus.computeIfAbsent(Math.abs(surplus(block)), none -> new ArrayList<>()).add(block);
      }
    }
    possible =
        (free || surplus(IntStream.range(0, stubs.order).toArray()) == 0)
            && IntStream.range(0, stubs.far.length)
                .allMatch(s -> stubs.mate[s] < 0 || left[stubs.owner[s]] != left[stubs.far[s]]);
  }

  static boolean isNeeded(Query query) {
    return query.family() == Family.BIPARTITE || query.degrees().leftSide() > 0;
  }

  private int[] gather(int start, Stubs stubs, boolean[] seen) {
    List<Integer> block = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int i = 0; i < block.size(); i++) {
      int v = block.get(i);
      for (int s = stubs.first[v]; s < stubs.first[v + 1]; s++) {
        if (!seen[stubs.far[s]]) {
          seen[stubs.far[s]] = true;
          left[stubs.far[s]] = !left[v];
          block.add(stubs.far[s]);
        }
      }
    }
    return block.stream().mapToInt(v -> v).toArray();
  }

  /** How many more loose stubs some vertices have on the left than on the right. */
  int surplus(int[] vertices) {
    int surplus = 0;
    for (int v : vertices) {
      surplus += left[v] ? spare[v] : -spare[v];
    }
    return surplus;
  }

  List<int[]> blocks() {
    return blocks;
  }

  /** Enough tosses for dozens to balance: a multiple of the standard deviation of their surplus. */
  long tosses() {
    double variance = blocks.stream().mapToDouble(block -> Math.pow(surplus(block), 2)).sum();
    return (long) (64 * (1 + Math.sqrt(variance)));
  }

  /** About the work of a {@link #toss} that fails. */
  int tossWork() {
    return bySurplus.size() + blocks.size() / Long.SIZE;
  }

  /** Tosses a coin for each block. If that balances the sides, it takes them and returns true. */
  boolean toss(SplittableRandom random) {
    int[] heads = new int[bySurplus.size()];
    long surplus = 0;
    int i = 0;
    for (Map.Entry<Integer, List<int[]>> alike : bySurplus.entrySet()) {
      for (int coins = alike.getValue().size(); coins > 0; coins -= Long.SIZE) {
        heads[i] += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - coins));
      }
      surplus += (long) alike.getKey() * (2 * heads[i++] - alike.getValue().size());
    }
    if (surplus != 0) {
      return false;
    }
    i = 0;
    for (List<int[]> alike : bySurplus.values()) {
      leanLeft(alike, heads[i++], random);
    }
    return true;
  }

  /**
   * Puts the heavier halves of so many random ones among some blocks left, and the others right.
   */
  void leanLeft(List<int[]> alike, int count, SplittableRandom random) {
    int wanted = count;
    int rest = alike.size();
    for (int[] block : alike) {
      boolean head = random.nextInt(rest--) < wanted;
      wanted -= head ? 1 : 0;
      if (head != leansLeft(block)) {
        flip(block);
      }
    }
  }

  boolean leansLeft(int[] block) {
    return surplus(block) == 0 ? left[block[0]] : surplus(block) > 0;
  }

  /** Takes free sides from a whole pairing that is bipartite. */
  void adopt(Stubs stubs) {
    boolean[] seen = new boolean[stubs.order + 1];
    for (int v = 0; free && v < stubs.order; v++) {
      if (!seen[v]) {
        gather(v, stubs, seen);
      }
    }
  }

  /**
   * Picks random blocks until they are balanced among themselves, and returns their vertices, or
   * none if it fails. After they are flipped, the same picks are as likely.
   */
  int[] pickBalanced(SplittableRandom random) {
    int surplus = 0;
    int size = 0;
    for (int count = 0; count < MOST_FLIPS; count++) {
      picked[count] = random.nextInt(blocks.size());
      for (int i = 0; i < count; i++) {
        if (picked[i] == picked[count]) {
          return new int[0];
        }
      }
      surplus += surplus(blocks.get(picked[count]));
      size += blocks.get(picked[count]).length;
      if (surplus == 0) {
        int[] vertices = new int[size];
        for (int i = 0; i <= count; i++) {
          int[] block = blocks.get(picked[i]);
          size -= block.length;
          System.arraycopy(block, 0, vertices, size, block.length);
        }
        return vertices;
      }
    }
    return new int[0];
  }

  /** Goes back to the colouring that it began with. */
  void reset() {
    for (int[] block : blocks) {
      if (left[block[0]]) {
        flip(block);
      }
    }
  }

  void flip(int[] vertices) {
    for (int v : vertices) {
      left[v] = !left[v];
    }
  }
}
