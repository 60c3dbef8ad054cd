package trifree.generator.internal.burnside;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import trifree.core.internal.bits.Bits;
import trifree.generator.internal.memo.Key;

/**
 * A state with its live cycles sorted and each turned to its best start, and its key. Isomorphic
 * states mostly get the same key; different counts never do, since the key spells out the whole
 * relabeled state.
 */
final class CycleForm {
  private final Key key = new Key();
  private final long[] colours;
  // The i-th cycle of the form has the old head heads[i], and starts phases[i] vertices after it.
  private final int[] heads;
  private final int[] phases;
  private int size;

  CycleForm(int capacity) {
    colours = new long[capacity];
    heads = new int[capacity];
    phases = new int[capacity];
  }

  /** Sorts and turns the cycles of a state and returns its key, which lasts until the next call. */
  Key key(CycleState state) {
    sort(state);
    choosePhases(state);
    Cycles cycles = state.cycles();
    key.start(Key.CYCLES);
    int width = bitCount(state.live()) <= 16 ? 4 : 6;
    key.append(bitCount(state.live()) - 1L, 6);
    for (int i = 0, before = 0, previous = 0; i < size; i++) {
      int length = cycles.length(heads[i]);
      key.append(length == previous ? 0 : 2L * length - 1, length == previous ? 1 : 7);
      key.append(state.residual(heads[i]), width);
      // The pairs within a cycle are symmetric, so half of them say all.
      key.append(
          (cycles.within(state.allowed(heads[i]), heads[i]) >>> 1) & Bits.below(length / 2),
          length / 2);
      key.append(row(state, i, i), before);
      before += length;
      previous = length;
    }
    return key;
  }

  /** Writes the state whose key was just taken, relabeled, into another. */
  CycleState relabel(CycleState state, CycleState into) {
    into.clear();
    for (int i = 0; i < size; i++) {
      into.add(state.cycles().length(heads[i]), state.residual(heads[i]));
    }
    long rest = into.heads();
    for (int i = 0; i < size; i++, rest &= rest - 1) {
      into.allow(first(rest), row(state, i, size));
    }
    return into;
  }

  /** A(v) for the new head of the i-th cycle, within the first few cycles and in the new names. */
  private long row(CycleState state, int i, int count) {
    Cycles cycles = state.cycles();
    long options = state.allowed(heads[i] + phases[i]);
    long row = 0;
    for (int j = 0, at = 0; j < count; at += cycles.length(heads[j++])) {
      row |= part(cycles, options, j) << at;
    }
    return row;
  }

  private long part(Cycles cycles, long set, int j) {
    return Cycles.turnBack(cycles.within(set, heads[j]), phases[j], cycles.length(heads[j]));
  }

  /**
   * Fixes one cycle after another, each at the start with the least row towards those before it. It
   * prefers a cycle whose start matters to a fixed one, so few starts are left to chance.
   */
  private void choosePhases(CycleState state) {
    Cycles cycles = state.cycles();
    long open = 0;
    for (int i = 0; i < size; i++) {
      phases[i] = 0;
      open |= cycles.length(heads[i]) > 1 && !state.turnsFreely(heads[i]) ? bit(i) : 0;
    }
    long fixed = 0;
    long linked = 0;
    while (open != 0) {
      long candidates = open;
      while (candidates != 0 && (linked & cycles.span(heads[first(candidates)])) == 0) {
        candidates &= candidates - 1;
      }
      int i = first(candidates == 0 ? open : candidates);
      long least = Long.MAX_VALUE;
      for (int phase = 0; candidates != 0 && phase < cycles.length(heads[i]); phase++) {
        long row = 0;
        for (long rest = fixed; rest != 0; rest &= rest - 1) {
          int j = first(rest);
          row = (row << cycles.length(heads[j])) | part(cycles, state.allowed(heads[i] + phase), j);
        }
        if (row < least) {
          least = row;
          phases[i] = phase;
        }
      }
      open &= ~bit(i);
      fixed |= bit(i);
      linked |= state.allowed(heads[i]) ^ state.allowed(heads[i] + 1);
    }
  }

  /** Sorts by length, by residual degree, and by two rounds of colour refinement on bit planes. */
  private void sort(CycleState state) {
    Cycles cycles = state.cycles();
    long ones = 0;
    long twos = 0;
    for (long rest = state.heads(); rest != 0; rest &= rest - 1) {
      int head = first(rest);
      long need = state.residual(head);
      ones |= -(need & 1) & cycles.span(head);
      twos |= -((need >> 1) & 1) & cycles.span(head);
    }
    long planeA = 0;
    long planeB = 0;
    long planeC = 0;
    for (long rest = state.heads(); rest != 0; rest &= rest - 1) {
      int head = first(rest);
      long options = state.allowed(head);
      long span = cycles.span(head);
      long seen =
          bitCount(options & ones)
              + 7L * bitCount(options & twos)
              + 43L * bitCount(options & cycles.fixedPoints())
              + 131L * bitCount(options ^ cycles.turn(options))
              + 601L * bitCount(options & span);
      long colour =
          ((long) cycles.length(head) << 28)
              | ((long) state.residual(head) << 22)
              | ((long) bitCount(options) << 16)
              | seen;
      colours[head] = colour;
      long hash = colour * 0x9E3779B97F4A7C15L;
      planeA |= (hash >> 63) & span;
      planeB |= ((hash << 1) >> 63) & span;
      planeC |= ((hash << 2) >> 63) & span;
    }
    size = 0;
    for (long rest = state.heads(); rest != 0; rest &= rest - 1, size++) {
      int head = first(rest);
      long options = state.allowed(head);
      long seen =
          bitCount(options & planeA)
              + 13L * bitCount(options & planeB)
              + 157L * bitCount(options & planeC);
      // Entries before the head are done with, so the sorted list can grow in the same array.
      long entry = (colours[head] << 22) | (seen << 6) | head;
      int at = size;
      for (; at > 0 && colours[at - 1] > entry; at--) {
        colours[at] = colours[at - 1];
      }
      colours[at] = entry;
    }
    for (int i = 0; i < size; i++) {
      heads[i] = (int) colours[i] & 63;
    }
  }
}
