package trifree.generator.internal.count;

import java.util.Arrays;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.state.Binomials;

/**
 * Positive degrees without their order: {@code counts[i]} copies of {@code values[i]}, descending.
 */
record Multiset(int[] values, int[] counts) {
  /** Receives a part, its complement, and the number of ways to pick the part's vertices. */
  interface SplitVisitor {
    void visit(Multiset part, Multiset rest, long ways);
  }

  static Multiset of(PositiveDegrees d) {
    int[] values = new int[d.order()];
    int[] counts = new int[d.order()];
    int distinct = 0;
    for (int i = 0; i < d.order(); i++) {
      if (i == 0 || d.degree(i) != d.degree(i - 1)) {
        values[distinct++] = d.degree(i);
      }
      counts[distinct - 1]++;
    }
    return new Multiset(Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct));
  }

  Multiset copy() {
    return new Multiset(values, counts.clone());
  }

  int size() {
    int size = 0;
    for (int count : counts) {
      size += count;
    }
    return size;
  }

  int sum() {
    int sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * counts[i];
    }
    return sum;
  }

  /** The index of the largest degree present, or the length if there is none. */
  int top() {
    int i = 0;
    while (i < counts.length && counts[i] == 0) {
      i++;
    }
    return i;
  }

  int largest() {
    int top = top();
    return top < values.length ? values[top] : 0;
  }

  int[] toArray() {
    int[] degrees = new int[size()];
    for (int i = 0, at = 0; i < values.length; at += counts[i++]) {
      Arrays.fill(degrees, at, at + counts[i], values[i]);
    }
    return degrees;
  }

  /** Appends the degrees, and a 0 that ends them. */
  void appendTo(Key key) {
    for (int i = 0; i < values.length; i++) {
      if (counts[i] > 0) {
        key.append(values[i] | ((counts[i] - 1L) << 6), 12);
      }
    }
    key.append(0, 6);
  }

  /**
   * Visits each part that holds one marked vertex of largest degree, and whose sum is in a range.
   * The parts are overwritten after the visit.
   */
  void forEachSplit(int leastSum, int mostSum, Meter meter, SplitVisitor visitor) {
    Multiset part = new Multiset(values, new int[values.length]);
    Multiset rest = new Multiset(values, counts.clone());
    new Object() {
      void choose(int i, int taken, int open, long ways) {
        meter.tick();
        if (taken > mostSum || taken + open < leastSum) {
          return;
        }
        if (i == values.length) {
          visitor.visit(part, rest, ways);
          return;
        }
        int marked = taken == 0 ? 1 : 0;
        for (int count = marked; count <= counts[i]; count++) {
          part.counts[i] = count;
          rest.counts[i] = counts[i] - count;
          choose(
              i + 1,
              taken + count * values[i],
              open - counts[i] * values[i],
              ways * Binomials.choose(counts[i] - marked, count - marked));
        }
      }
    }.choose(top(), 0, sum(), 1);
  }
}
