package trifree.generator.internal.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * Permutes at random the vertices that a query cannot tell apart: those of one degree and one side
 * that are in no fixed pair. That keeps the uniform distribution, and brings any other closer to
 * it.
 */
final class Relabeling {
  private final int order;
  private final Collection<List<Integer>> classes;

  Relabeling(Query query) {
    order = query.order();
    BitSet named = new BitSet();
    IntStream.of(query.requiredEdges()).forEach(named::set);
    IntStream.of(query.forbiddenEdges()).forEach(named::set);
    DegreeSequence degrees = query.degrees();
    Map<Integer, List<Integer>> alike = new TreeMap<>();
    for (int v = named.nextClearBit(0); v < order; v = named.nextClearBit(v + 1)) {
      int key = v < degrees.leftSide() ? ~degrees.degree(v) : degrees.degree(v);
      alike.computeIfAbsent(key, none -> new ArrayList<>()).add(v);
    }
    classes = alike.values();
  }

  Graph apply(int[] ends, SplittableRandom random) {
    int[] names = IntStream.range(0, order).toArray();
    for (List<Integer> alike : classes) {
      for (int i = 1; i < alike.size(); i++) {
        int other = alike.get(random.nextInt(i + 1));
        names[alike.get(i)] = names[other];
        names[other] = alike.get(i);
      }
    }
    return Graph.ofEdges(order, IntStream.of(ends).map(v -> names[v]).toArray());
  }
}
