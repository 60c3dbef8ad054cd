package trifree.generator.internal.sample;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.count.ParallelCount;
import trifree.generator.internal.count.StateCounter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tickets;
import trifree.generator.internal.state.Branches;
import trifree.generator.internal.state.NormalForm;
import trifree.generator.internal.state.State;

/**
 * Draws exactly uniform realizations. At each state it picks a branch with a chance proportional to
 * its count, and then uniformly among the twins. Nothing is rejected, in any family, so a draw
 * always ends. The states visited are kept with their odds, which makes later draws cheap.
 */
final class Sampler {
  private static final int BYTES_PER_BRANCH = 400;

  /** A state in normal form, with the running totals of its branches. */
  private record Node(
      State state,
      int pivot,
      long[] groups,
      long[] rows,
      BigInteger[] totals,
      @Nullable Step[] steps) {}

  /** The way to a node: vertex i of the node is vertex {@code order[i]} of its parent. */
  private record Step(Node node, int[] order) {}

  private final Query query;
  private final StateCounter counter;
  private final NormalForm form;
  private final Branches branches;
  private final State child;
  private final long branchLimit;
  private final Map<LongBuffer, Node> nodes = new HashMap<>();
  private long branchesKept;
  private @Nullable Step root;

  Sampler(Query query, Cache cache, Budget budget) {
    this.query = query;
    Meter meter = new Meter(budget);
    counter = new StateCounter(query, cache, meter);
    child = State.withoutEdges(query);
    form = new NormalForm(State.withoutEdges(query), query.order());
    branches = new Branches(child, meter);
    branchLimit = budget.memory() / 4 / budget.threads() / BYTES_PER_BRANCH;
  }

  /** Whether a query that the rules admit has a realization. It fills the cache for the draws. */
  static boolean exists(Query query, Cache cache, Budget budget) {
    State root = State.withoutEdges(query);
    ParallelCount<State> crew =
        new ParallelCount<>(
            budget, new Meter(budget), meter -> new StateCounter(query, cache, meter));
    return root.start(query.degrees().toArray()) && crew.count(root).signum() > 0;
  }

  /** A graph that depends on the random numbers alone. */
  Graph draw(SplittableRandom random) {
    long[] rows = new long[query.order()];
    State state = child;
    if (root == null || branchesKept > branchLimit) {
      nodes.clear();
      branchesKept = 0;
      state.start(query.degrees().toArray());
      root = state.live() == 0 ? null : step(state);
    }
    int[] names = IntStream.range(0, rows.length).toArray();
    for (Step step = root; step != null; ) {
      Node node = step.node();
      int[] inner = new int[step.order().length];
      for (int i = 0; i < inner.length; i++) {
        inner[i] = names[step.order()[i]];
      }
      names = inner;
      for (long group : node.groups()) {
        shuffle(names, group, random);
      }
      int found =
          Arrays.binarySearch(
              node.totals(), Tickets.below(node.totals()[node.rows().length - 1], random));
      int branch = found < 0 ? -found - 1 : found + 1;
      State.addRow(rows, names, node.pivot(), node.rows()[branch]);
      if (node.steps()[branch] == null) {
        state.saturate(node.state(), node.pivot(), node.rows()[branch]);
        node.steps()[branch] = state.live() == 0 ? null : step(state);
      }
      step = node.steps()[branch];
    }
    return Graph.ofRows(rows);
  }

  private Step step(State state) {
    if (!NormalForm.exists(state)) {
      return new Step(expand(state), IntStream.range(0, query.order()).toArray());
    }
    Key key = form.key(state);
    int[] order = IntStream.range(0, bitCount(state.live())).map(form::original).toArray();
    LongBuffer name = LongBuffer.wrap(Arrays.copyOf(key.words(), key.length()));
    return new Step(nodes.computeIfAbsent(name, absent -> expand(form.of(state))), order);
  }

  private Node expand(State state) {
    State kept = State.withoutEdges(query).copy(state);
    LongStream.Builder rows = LongStream.builder();
    List<BigInteger> totals = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    branches.start(kept);
    while (branches.next()) {
      BigInteger count = branches.apply(child) ? counter.count(child) : BigInteger.ZERO;
      if (count.signum() > 0) {
        total = total.add(count.multiply(BigInteger.valueOf(branches.weight())));
        totals.add(total);
        rows.add(branches.chosen());
      }
    }
    branchesKept += totals.size() + 4;
    return new Node(
        kept,
        branches.pivot(),
        branches.groups(),
        rows.build().toArray(),
        totals.toArray(BigInteger[]::new),
        new Step[totals.size()]);
  }

  /** Permutes the names of a group of twins uniformly. */
  private static void shuffle(int[] names, long group, SplittableRandom random) {
    for (long rest = group; bitCount(rest) > 1; rest &= rest - 1) {
      long other = rest;
      for (int skip = random.nextInt(bitCount(rest)); skip > 0; skip--) {
        other &= other - 1;
      }
      int name = names[first(rest)];
      names[first(rest)] = names[first(other)];
      names[first(other)] = name;
    }
  }
}
