package trifree.generator.internal.margins;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.bits.Bits;

/** Positive sums without their order: {@code counts[i]} copies of {@code values[i]}, descending. */
record Sums(int[] values, int[] counts) {
  /** The positive ones among some numbers. */
  static Sums of(int[] numbers) {
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    Builder sums = new Builder(sorted.length);
    for (int i = sorted.length - 1; i >= 0; i--) {
      sums.add(sorted[i], 1);
    }
    return sums.build();
  }

  int size() {
    return Arrays.stream(counts).sum();
  }

  long total() {
    return IntStream.range(0, values.length).mapToLong(i -> (long) values[i] * counts[i]).sum();
  }

  int largest() {
    return values.length == 0 ? 0 : values[0];
  }

  int[] toArray() {
    int[] all = new int[size()];
    for (int i = 0, at = 0; i < values.length; at += counts[i++]) {
      Arrays.fill(all, at, at + counts[i], values[i]);
    }
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sums that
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

  /** Takes values that do not ascend, and leaves out zeros. */
  static final class Builder {
    private final int[] values;
    private final int[] counts;
    private int distinct;

    Builder(int capacity) {
      values = new int[capacity];
      counts = new int[capacity];
    }

    void add(int value, int count) {
      if (value > 0 && count > 0) {
        if (distinct == 0 || values[distinct - 1] != value) {
          values[distinct++] = value;
        }
        counts[distinct - 1] += count;
      }
    }

    Sums build() {
      return new Sums(Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct));
    }
  }
}
