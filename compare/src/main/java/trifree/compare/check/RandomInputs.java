package trifree.compare.check;

import static trifree.core.internal.bits.Bits.bit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import trifree.compare.internal.oracle.GraphChecker;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/**
 * Draws small inputs of the sorts on which generators go wrong. Input i depends on the seed and i.
 */
final class RandomInputs {
  private final Query kind;
  private final long seed;

  RandomInputs(Query kind, long seed) {
    this.kind = kind;
    this.seed = seed;
  }

  Query get(long index) {
    SplittableRandom random = new SplittableRandom(Bits.mix(seed) + index);
    // Larger orders have so many graphs that the solvers would spend the run on a few of them.
    int largest = kind.family() == Family.ALL ? 8 : 9;
    int order = 1 + Math.max(random.nextInt(largest), random.nextInt(largest));
    int[] degrees = planted(order, random);
    switch (random.nextInt(8)) {
      case 0 -> degrees[random.nextInt(order)] += 1 + random.nextInt(order); // mostly not graphical
      case 1, 2 -> { // just past the edge
        degrees[random.nextInt(order)]++;
        int v = random.nextInt(order);
        degrees[v] += degrees[v] > 0 && random.nextBoolean() ? -1 : 1;
      }
      case 3 -> {
        int[] inner = planted(Math.max(1, order - 2), random);
        Arrays.setAll(degrees, v -> v < inner.length ? inner[v] : 0);
      }
      default -> {}
    }
    List<Integer> shuffled = new ArrayList<>(Arrays.stream(degrees).boxed().toList());
    if (random.nextInt(4) == 0) {
      shuffled.sort(Comparator.reverseOrder());
    } else {
      Collections.shuffle(shuffled, new Random(random.nextLong()));
    }
    return kind.withDegrees(
        DegreeSequence.of(shuffled.stream().mapToInt(Integer::intValue).toArray()));
  }

  /** The degrees of a graph of the family, grown by random edges, often until no more fit. */
  private int[] planted(int order, SplittableRandom random) {
    long[] rows = new long[order];
    int[] degrees = new int[order];
    for (int tries = random.nextInt(1 + order * order * (kind.family() == Family.ALL ? 1 : 2));
        tries > 0;
        tries--) {
      int u = random.nextInt(order);
      int v = random.nextInt(order);
      if (u != v && !Bits.has(rows[u], v)) {
        long[] grown = rows.clone();
        grown[u] |= bit(v);
        grown[v] |= bit(u);
        int[] raised = Arrays.stream(grown).mapToInt(Long::bitCount).toArray();
        if (GraphChecker.fault(
                kind.withConnected(false).withDegrees(DegreeSequence.of(raised)),
                Graph.ofRows(grown),
                Deadline.never())
            .isEmpty()) {
          rows = grown;
          degrees = raised;
        }
      }
    }
    return degrees;
  }
}
