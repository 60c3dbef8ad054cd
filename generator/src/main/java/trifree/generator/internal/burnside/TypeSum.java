package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.count.ParallelCount;
import trifree.generator.internal.count.Recurrence;

/**
 * Adds up Burnside's terms for a stretch of cycle types, on all threads. The term of σ is fix(σ)
 * times the number of permutations of its type. Light types are shared out whole, and each heavy
 * one then gets the whole {@link ParallelCount}.
 */
final class TypeSum<S> {
  /** A type of more nodes than this is heavy. */
  private static final long LIGHT = 2_000_000;

  private static final int TYPES_PER_TASK = 16;

  private final Budget budget;
  private final Meter meter;
  private final Function<CycleType, Optional<S>> roots;
  private final Function<Meter, Recurrence<S>> recurrences;
  private final ParallelCount<S> crew;

  /** The sums of a recurrence, whose roots are absent where fix(σ) is plainly 0. */
  TypeSum(
      Budget budget,
      Meter meter,
      Function<CycleType, Optional<S>> roots,
      Function<Meter, Recurrence<S>> recurrences) {
    this.budget = budget;
    this.meter = meter;
    this.roots = roots;
    this.recurrences = recurrences;
    crew = new ParallelCount<>(budget, meter, recurrences);
  }

  /** Gives the sum of the types {@code from <= t < to} in pieces, all on the calling thread. */
  void add(CycleTypes types, long from, long to, Consumer<BigInteger> sum) {
    long next = addQuickly(types, from, to, sum);
    if (next == to) {
      return;
    }
    budget.statistics().add("tasks", to - next - 1);
    if (addHeavy(types, next, sum).signum() == 0 && next == 0) {
      budget.statistics().add("tasks done", to - 1);
      return;
    }
    List<Long> heavy = new ArrayList<>();
    Pipeline.<Long, Piece>run(
        budget,
        Pipeline.Tasks.UNEVEN,
        (share, tasks) -> {
          for (long start = next + 1; start < to; start += TYPES_PER_TASK) {
            share.deadline().check();
            tasks.accept(start);
          }
        },
        share -> {
          Meter worker = new Meter(share);
          Recurrence<S> recurrence = recurrences.apply(worker);
          return (start, results) ->
              results.accept(
                  light(types, start, Math.min(to, start + TYPES_PER_TASK), recurrence, worker));
        },
        piece -> {
          sum.accept(piece.sum());
          heavy.addAll(piece.heavy());
        });
    for (long type : heavy) {
      addHeavy(types, type, sum);
    }
  }

  /** Adds the types that take no time, and returns the first that is left. */
  private long addQuickly(CycleTypes types, long from, long to, Consumer<BigInteger> sum) {
    long[] next = {from};
    return Meter.within(
            ParallelCount.QUICK,
            () -> {
              for (; next[0] < to; next[0]++) {
                BigInteger term = term(types, next[0], crew.own(), meter);
                sum.accept(term);
                if (next[0] == 0 && term.signum() == 0) {
                  break; // the identity fixes all realizations, so there are none
                }
              }
              return to;
            })
        .orElse(next[0]);
  }

  /** The sum of the light types of a task, and the numbers of its heavy ones. */
  private record Piece(BigInteger sum, List<Long> heavy) {}

  private Piece light(
      CycleTypes types, long from, long to, Recurrence<S> recurrence, Meter worker) {
    BigInteger sum = BigInteger.ZERO;
    List<Long> heavy = new ArrayList<>();
    for (long number = from; number < to; number++) {
      long type = number;
      Optional<BigInteger> term =
          Meter.within(
              budget.threads() == 1 ? Long.MAX_VALUE : LIGHT,
              () -> term(types, type, recurrence, worker));
      sum = sum.add(term.orElse(BigInteger.ZERO));
      if (term.isEmpty()) {
        heavy.add(type);
      }
    }
    budget.statistics().add("tasks done", to - from);
    return new Piece(sum, heavy);
  }

  private BigInteger term(CycleTypes types, long number, Recurrence<S> recurrence, Meter worker) {
    CycleType type = types.get(number);
    for (int i = 0; i < type.cycles().size(); i++) {
      worker.tick();
    }
    BigInteger fixed = roots.apply(type).map(recurrence::count).orElse(BigInteger.ZERO);
    return fixed.signum() == 0 ? fixed : fixed.multiply(types.permutations(type));
  }

  private BigInteger addHeavy(CycleTypes types, long number, Consumer<BigInteger> sum) {
    CycleType type = types.get(number);
    BigInteger permutations = types.permutations(type);
    return roots
        .apply(type)
        .map(root -> crew.share(root, part -> sum.accept(part.multiply(permutations))))
        .orElse(BigInteger.ZERO);
  }
}
