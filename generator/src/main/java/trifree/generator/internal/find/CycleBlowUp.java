package trifree.generator.internal.find;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Looks for a realization whose vertices fall into classes around an odd cycle, with edges only
 * between neighbouring classes. Around C5 it has no triangle; around C3, no K4.
 *
 * <p>Because the cycle is odd, the degree sums of the classes fix the number of edges between each
 * two. A local search moves vertices between classes until those numbers fit. Then each degree is
 * shared between the two sides as evenly as it can be, and Ryser's method joins the classes. For a
 * sparse sequence the first, even, deal already fits, and the time is near-linear.
 */
public final class CycleBlowUp implements Attempt {
  private static final int STEPS_PER_EFFORT = 10_000;
  private static final int STEPS_PER_RUN = 20_000;

  private final int[] degrees;
  private final int[] sorted;
  private final int length;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  // Run j holds the sorted vertices from start[j] on, of one degree; count[c][j] are in class c.
  private final int[] start;
  private final int[][] count;
  private final long[] size;
  private final long[] sum;
  private final long edges;
  private long steps;
  private long work;

  /** A search around a cycle of length 3 or 5, for graphical degrees that are all positive. */
  public CycleBlowUp(int[] degrees, int length, Budget budget) {
    this.degrees = degrees;
    this.length = length;
    meter = new Meter(budget);
    sorted = PositiveDegrees.byDescendingDegree(degrees);
    PositiveDegrees d = new PositiveDegrees(degrees);
    start = d.runs();
    edges = d.edges();
    count = new int[length][start.length - 1];
    size = new long[length];
    sum = new long[length];
    for (int j = 0; j + 1 < start.length; j++) {
      for (int i = start[j]; i < start[j + 1]; i++) {
        add(i % length, j, 1);
      }
    }
  }

  private void add(int c, int run, int vertices) {
    count[c][run] += vertices;
    size[c] += vertices;
    sum[c] += (long) vertices * degrees[sorted[start[run]]];
  }

  @Override
  public Optional<Decision> advance(long effort) {
    long misfit = misfit();
    boolean moved = true;
    for (long end = work + effort * STEPS_PER_EFFORT; work < end; work++) {
      meter.tick();
      if (misfit == 0 && moved) {
        work += edges / 4;
        Optional<Graph> graph = build();
        if (graph.isPresent()) {
          return Optional.of(
              new Decision.Yes(graph.get(), "built inside a blow-up of the " + length + "-cycle"));
        }
      }
      long after = move(misfit);
      moved = after >= 0;
      misfit = moved ? after : misfit;
    }
    return Optional.empty();
  }

  /** Tries a random move, and returns the new misfit, or -1 if it was taken back. */
  private long move(long misfit) {
    int from = random.nextInt(length);
    int to = (from + 1 + random.nextInt(length - 1)) % length;
    int run = random.nextInt(start.length - 1);
    int back = random.nextInt(start.length - 1);
    int wanted = 1 + (random.nextInt(degrees.length) >> random.nextInt(18));
    int out = Math.min(wanted, count[from][run]);
    int in = random.nextBoolean() || back == run ? 0 : Math.min(out, count[to][back]);
    exchange(from, to, run, out, back, in);
    long after = misfit();
    double cooled = 1 - (double) (steps++ % STEPS_PER_RUN) / STEPS_PER_RUN;
    double tolerance = 0.1 * (double) edges * cooled * cooled * cooled * cooled * cooled;
    if (out > 0 && after <= misfit + tolerance * random.nextDouble()) {
      return after;
    }
    exchange(from, to, run, -out, back, -in);
    return -1;
  }

  private void exchange(int from, int to, int run, int out, int back, int in) {
    add(from, run, -out);
    add(to, run, out);
    add(to, back, -in);
    add(from, back, in);
  }

  private int next(int c) {
    return (c + 1) % length;
  }

  private int previous(int c) {
    return (c + length - 1) % length;
  }

  /**
   * The number of edges between a class and the next: all but those at every second other class.
   */
  private long between(int c) {
    long left = edges;
    for (int i = 2; i < length; i += 2) {
      left -= sum[(c + i) % length];
    }
    return left;
  }

  /** By how many edges the classes fail to have room. */
  private long misfit() {
    long misfit = 0;
    for (int c = 0; c < length; c++) {
      long joining = between(c);
      misfit += Math.max(0, Math.max(-joining, joining - size[c] * size[next(c)]));
      long room = size[previous(c)] + size[next(c)];
      for (int j = 0; j + 1 < start.length && degrees[sorted[start[j]]] > room; j++) {
        misfit += count[c][j] * (degrees[sorted[start[j]]] - room);
      }
    }
    return misfit;
  }

  private Optional<Graph> build() {
    int[][] members = new int[length][];
    int[] taken = start.clone();
    int[] forward = new int[degrees.length];
    for (int c = 0; c < length; c++) {
      IntStream.Builder vertices = IntStream.builder();
      for (int j = 0; j + 1 < start.length; j++) {
        for (int i = 0; i < count[c][j]; i++) {
          vertices.add(sorted[taken[j]++]);
        }
      }
      members[c] = vertices.build().toArray();
      if (!share(c, members[c], forward)) {
        return Optional.empty();
      }
    }
    int[] backward = new int[degrees.length];
    Arrays.setAll(backward, v -> degrees[v] - forward[v]);
    SparseGraph list = new SparseGraph(degrees.length, edges);
    for (int c = 0; c < length; c++) {
      if (!list.join(members[c], members[next(c)], forward, backward)) {
        return Optional.empty();
      }
    }
    return Optional.of(list.toGraph());
  }

  /** Sets how much of each degree goes to the next class, in proportion as far as there is room. */
  private boolean share(int c, int[] members, int[] forward) {
    long missing = between(c);
    for (int v : members) {
      long fair = degrees[v] * between(c) / sum[c];
      forward[v] = (int) Math.max(degrees[v] - size[previous(c)], Math.min(fair, size[next(c)]));
      missing -= forward[v];
    }
    for (long before = 0; missing != 0 && missing != before; ) {
      before = missing;
      for (int v : members) {
        int changed = forward[v] + Long.signum(missing);
        if (changed >= Math.max(0, degrees[v] - size[previous(c)])
            && changed <= Math.min(degrees[v], size[next(c)])) {
          missing -= changed - forward[v];
          forward[v] = changed;
        }
      }
    }
    return missing == 0;
  }
}
