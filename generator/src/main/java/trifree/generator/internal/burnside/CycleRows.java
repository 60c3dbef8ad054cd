package trifree.generator.internal.burnside;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.state.Binomials;

/**
 * The rows that the head of one cycle can get, up to the symmetries of the state.
 *
 * <p>Within its own cycle, of length L, a row is a union of pairs ±j. Towards a cycle of length M
 * it is a union of residue classes mod g = gcd(L, M), which is a pattern of g bits. Each class
 * gives the head M/g neighbours, and each vertex of the other cycle L/g. Twin cycles get their
 * patterns in descending order, and a cycle that turns freely only the greatest turn of a pattern.
 *
 * <p>A triangle with an old edge is forbidden by A(v). One of three new edges has two vertices in
 * the cycle, so it exists just when the row holds some j and meets its own j-th image.
 */
final class CycleRows {
  /** Receives a row, and the number of rows that it stands for. */
  interface Visitor {
    void visit(int head, long row, long weight);
  }

  private final Meter meter;
  // The cycles that the head may reach are its targets, with twins side by side.
  private final int[] target;
  private final int[] classes;
  private final int[] classSize;
  private final int[] mostClasses;
  private final int[] twinsEnd;
  private final long[] firstClass;
  // Bit k of reach[i] says that the targets from i on may give k neighbours.
  private final long[] reach;
  private final Visitor visitor;
  private CycleState state;
  private int head;
  private int targets;
  private long steps;

  CycleRows(CycleState any, int capacity, Meter meter, Visitor visitor) {
    state = any;
    this.meter = meter;
    this.visitor = visitor;
    target = new int[capacity];
    classes = new int[capacity];
    classSize = new int[capacity];
    mostClasses = new int[capacity];
    twinsEnd = new int[capacity];
    firstClass = new long[capacity];
    reach = new long[capacity + 1];
  }

  /** Visits the rows of one cycle of a state in normal form. */
  void forEach(CycleState at) {
    state = at;
    head = pivot();
    findTargets();
    chooseSteps(1, 0);
  }

  /**
   * The cycle with the fewest choices for each vertex that it saturates. That visits up to 30%
   * fewer nodes than taking a longest cycle.
   */
  private int pivot() {
    int best = 0;
    double fewest = Double.MAX_VALUE;
    for (long rest = state.heads(); rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long rows = Binomials.choose(bitCount(state.allowed(v)), state.residual(v));
      double choices = Math.log(rows + 1.0) / state.cycles().length(v);
      if (choices < fewest) {
        fewest = choices;
        best = v;
      }
    }
    return best;
  }

  private void findTargets() {
    Cycles cycles = state.cycles();
    int length = cycles.length(head);
    targets = 0;
    for (long rest = state.heads() & ~bit(head); rest != 0; ) {
      int leader = first(rest);
      int size = cycles.length(leader);
      long options = cycles.within(state.allowed(head), leader);
      if (options == 0) {
        rest &= rest - 1;
        continue;
      }
      int g = Cycles.gcd(length, size);
      long every = 0;
      for (int place = 0; place < size; place += g) {
        every |= bit(place);
      }
      int from = targets;
      for (long others = rest; others != 0; others &= others - 1) {
        int other = first(others);
        if (other == leader || state.twins(leader, other)) {
          rest &= ~bit(other);
          target[targets] = other;
          classes[targets] = g;
          classSize[targets] = size / g;
          mostClasses[targets] =
              Math.min(bitCount(options & Bits.below(g)), state.residual(other) * g / length);
          firstClass[targets++] = every << other;
        }
      }
      Arrays.fill(twinsEnd, from, targets, targets);
    }
    reach[targets] = 1;
    for (int i = targets - 1; i >= 0; i--) {
      reach[i] = 0;
      for (int taken = 0; taken <= mostClasses[i]; taken++) {
        reach[i] |= reach[i + 1] << (taken * classSize[i]);
      }
    }
  }

  /** Chooses the row within the head's own cycle, whose steps below {@code from} are settled. */
  private void chooseSteps(int from, long chosen) {
    int length = state.cycles().length(head);
    int need = state.residual(head) - bitCount(chosen);
    steps = chosen;
    if (need < 0 || closesTriangle(chosen, length)) {
      return;
    }
    chooseFrom(0, need, chosen << head, 1);
    for (int step = from; 2 * step <= length; step++) {
      if (Bits.has(state.allowed(head), head + step)) {
        meter.tick();
        chooseSteps(step + 1, chosen | bit(step) | bit(length - step));
      }
    }
  }

  private boolean closesTriangle(long pattern, int width) {
    for (long rest = steps; rest != 0; rest &= rest - 1) {
      if ((pattern & Cycles.turnBack(pattern, first(rest) % width, width)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Goes on with the targets from {@code from} on, where a new run of twins starts. */
  private void chooseFrom(int from, int need, long row, long weight) {
    if (need == 0) {
      visitor.visit(head, row, weight);
      return;
    }
    for (int i = from; Bits.has(reach[i], need); i = twinsEnd[i]) {
      choosePattern(
          i,
          state.cycles().within(state.allowed(head), target[i]) & Bits.below(classes[i]),
          need,
          row,
          weight);
    }
  }

  /** Gives the i-th target a pattern from {@code greatest} down, and perhaps its next twins too. */
  private void choosePattern(int i, long greatest, int need, long row, long weight) {
    int width = classes[i];
    long open = state.cycles().within(state.allowed(head), target[i]);
    int most = Math.min(mostClasses[i], need / classSize[i]);
    boolean free = width > 1 && state.turnsFreely(target[i]);
    for (long pattern = greatest; ; pattern = (pattern - 1) & open) {
      while (bitCount(pattern) > most) {
        pattern &= pattern - 1;
      }
      if (pattern == 0) {
        return;
      }
      meter.tick();
      int turns = closesTriangle(pattern, width) ? 0 : free ? turns(pattern, width) : 1;
      int each = bitCount(pattern) * classSize[i];
      long longer = row;
      long ways = weight;
      for (int next = i + 1, left = need - each;
          turns > 0 && next <= twinsEnd[i] && left >= 0;
          next++, left -= each) {
        longer |= pattern * firstClass[next - 1];
        ways *= turns;
        if (Bits.has(reach[next], left)) {
          long all = ways * Binomials.choose(twinsEnd[i] - i, next - i);
          if (next < twinsEnd[i] && left > 0) {
            choosePattern(next, (pattern - 1) & open, left, longer, all);
          }
          chooseFrom(twinsEnd[i], left, longer, all);
        }
      }
    }
  }

  /** The number of different turns of a pattern, or 0 if it is not the greatest of them. */
  private static int turns(long pattern, int width) {
    for (int places = 1; places < width; places++) {
      long turned = Cycles.turnBack(pattern, places, width);
      if (turned >= pattern) {
        return turned == pattern ? places : 0;
      }
    }
    return width;
  }
}
