package trifree.generator.internal.multiset;

import java.util.Arrays;
import trifree.core.DegreeSequence;

/** The positive degrees of two sides. Without sides, all are on the left. */
public record SidedDegrees(Multiset left, Multiset right) {
  public static SidedDegrees of(DegreeSequence sequence) {
    int[] degrees = sequence.toArray();
    int left = sequence.leftSide() > 0 ? sequence.leftSide() : degrees.length;
    return new SidedDegrees(
        Multiset.of(Arrays.copyOf(degrees, left)),
        Multiset.of(Arrays.copyOfRange(degrees, left, degrees.length)));
  }

  public int order() {
    return left.size() + right.size();
  }

  /** Whether there are edges enough for a spanning tree. */
  public boolean mayBeConnected() {
    return (left.sum() + right.sum()) / 2 >= order() - 1;
  }
}
