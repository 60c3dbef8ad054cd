package trifree.compare.internal.classes;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.job.Backend;
import trifree.compare.internal.job.Job;
import trifree.compare.internal.job.PortableQuery;
import trifree.compare.internal.store.Checkpoint;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.generator.internal.shared.ClassSums;

/**
 * A class count in blocks of cycle types. Checkpoints store each block's line by number, so neither
 * may change without a new format version. In version 1 the query is the {@code count} command.
 *
 * <p>The line of each block but the last is the sum of fix(σ) over all permutations σ of a stretch
 * of types. The stretches go from the highest types down, so the light ones come first. Types 0 to
 * 1,023 have one each, and any others are cut evenly into at most 1,024. The last line is the
 * number of classes that are not connected, with {@code --connected}, and otherwise 0.
 *
 * <p>Types are numbered in a mixed radix, with one digit for each positive degree of each side. The
 * lowest is for the largest degree of the left side. The cycle lengths of that degree's vertices
 * form a partition, written descending, and the digit is its rank in lexicographic order. So type 0
 * is the identity.
 */
public record ClassJob(PortableQuery portable, long types) implements Job {
  /** This many of the lowest types, which are the heavy ones, have a block each. */
  private static final int SINGLES = 1024;

  /** Counts the classes of a query, through a checkpoint if there is one. */
  public static BigInteger count(
      Query query, @Nullable Path checkpoint, Backend backend, Budget budget) {
    if (query.labeling() != Labeling.UNLABELED) {
      throw new BadInputException("only an unlabeled query has classes");
    }
    ClassJob job = new ClassJob(PortableQuery.of(query), ClassSums.types(query));
    if (job.types == 0) {
      return BigInteger.ZERO;
    }
    String title = "count " + Kind.argument(query.degrees()) + Kind.of(query).options();
    BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO};
    budget.statistics().add("tasks", job.blocks());
    Checkpoint.run(
        checkpoint,
        new Checkpoint.Header(title, 1, 1, 0, job.blocks()),
        job,
        backend,
        budget,
        (block, line, resumed) -> {
          int which = block < job.stretches() ? 0 : 1;
          sums[which] = sums[which].add(new BigInteger(line));
          budget.statistics().add("tasks done", 1);
          budget.statistics().add("blocks resumed", resumed ? 1 : 0);
        });
    return ClassSums.classes(query, sums[0]).subtract(sums[1]);
  }

  private int stretches() {
    return (int) Math.min(types, 2 * SINGLES);
  }

  /** The first type of a stretch. */
  private long start(int stretch) {
    return stretch <= SINGLES
        ? stretch
        : SINGLES + (types - SINGLES) * (stretch - SINGLES) / (stretches() - SINGLES);
  }

  @Override
  public int blocks() {
    return stretches() + 1;
  }

  /** The work falls quickly with the number of a type. */
  @Override
  public long[] weights() {
    long[] weights = new long[blocks()];
    Arrays.setAll(weights, block -> 1_000_000 / Math.max(1, Math.min(64, stretches() - block)));
    return weights;
  }

  @Override
  public Function<Budget, IntFunction<String>> open(long memory) {
    ClassSums sums = new ClassSums(portable.query(), memory);
    return budget ->
        block -> {
          int stretch = stretches() - 1 - block;
          return (stretch < 0
                  ? sums.unwanted(budget)
                  : sums.sum(start(stretch), start(stretch + 1), budget))
              .toString();
        };
  }

  /** One block can use all the threads of a machine. */
  @Override
  public boolean concurrent() {
    return false;
  }
}
