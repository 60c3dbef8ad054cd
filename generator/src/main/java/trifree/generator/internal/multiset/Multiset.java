package trifree.generator.internal.multiset;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.state.Binomials;

/**
 * Positive numbers without their order: {@code counts[i]} copies of {@code values[i]}, descending.
 * A count is 0 only in the scratch copies of a search, which {@link #equals} is not for.
 */
public record Multiset(int[] values, int[] counts) {
  /** Receives a part, its complement, and the number of ways to pick the part's vertices. */
  public interface SplitVisitor {
    void visit(Multiset part, Multiset rest, long ways);
  }

  /** Takes values that do not ascend, and leaves out zeros. */
  public static final class Builder {
    private final int[] values;
    private final int[] counts;
    private int distinct;

    public Builder(int capacity) {
      values = new int[capacity];
      counts = new int[capacity];
    }

    public void add(int value, int count) {
      if (value > 0 && count > 0) {
        if (distinct == 0 || values[distinct - 1] != value) {
          values[distinct++] = value;
        }
        counts[distinct - 1] += count;
      }
    }

    public Multiset build() {
      return new Multiset(Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct));
    }
  }

  /** The positive ones among some numbers. */
  public static Multiset of(int... numbers) {
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    Builder all = new Builder(sorted.length);
    for (int i = sorted.length - 1; i >= 0; i--) {
      all.add(sorted[i], 1);
    }
    return all.build();
  }

  /** The same values with other counts, given by index. */
  public Multiset resized(IntUnaryOperator count) {
    Builder resized = new Builder(values.length);
    for (int i = 0; i < values.length; i++) {
      resized.add(values[i], count.applyAsInt(i));
    }
    return resized.build();
  }

  /** The part that has so many copies of each value. */
  public Multiset part(int[] taken) {
    return resized(i -> taken[i]);
  }

  /** What that {@link #part} leaves. */
  public Multiset rest(int[] taken) {
    return resized(i -> counts[i] - taken[i]);
  }

  /** Steps to the next {@link #part}. After the last it returns false, with nothing taken. */
  public boolean nextPart(int[] taken) {
    for (int i = taken.length - 1; i >= 0; i--) {
      if (++taken[i] <= counts[i]) {
        return true;
      }
      taken[i] = 0;
    }
    return false;
  }

  public Multiset copy() {
    return new Multiset(values, counts.clone());
  }

  public int size() {
    int size = 0;
    for (int count : counts) {
      size += count;
    }
    return size;
  }

  public long sum() {
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += (long) values[i] * counts[i];
    }
    return sum;
  }

  /** The index of the largest degree present, or the length if there is none. */
  public int top() {
    int i = 0;
    while (i < counts.length && counts[i] == 0) {
      i++;
    }
    return i;
  }

  public int largest() {
    int top = top();
    return top < values.length ? values[top] : 0;
  }

  public int[] toArray() {
    int[] degrees = new int[size()];
    for (int i = 0, at = 0; i < values.length; at += counts[i++]) {
      Arrays.fill(degrees, at, at + counts[i], values[i]);
    }
    return degrees;
  }

  /** Appends the degrees, and a 0 that ends them. It takes at most 64 vertices. */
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
   * The parts are overwritten after the visit. It takes at most 64 vertices.
   */
  public void forEachSplit(long leastSum, long mostSum, Meter meter, SplitVisitor visitor) {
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
    }.choose(top(), 0, (int) sum(), 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multiset that
        && Arrays.equals(values, that.values)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int i = 0; i < values.length; i++) {
      hash = Bits.mix(hash + ((long) values[i] << 32) + counts[i]);
    }
    return (int) hash;
  }
}
