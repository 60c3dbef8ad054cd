package trifree.compare.internal.census;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import trifree.compare.census.Census.Totals;
import trifree.compare.internal.job.Backend;
import trifree.compare.internal.job.Job;
import trifree.compare.internal.store.Checkpoint;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.oracle.internal.graph.Relabelings;

/** Runs a census on a backend, through a checkpoint if there is one, and adds up its blocks. */
public final class CensusRun {

  private final CensusJob job;
  private final BiConsumer<String, BigInteger> rows;
  private long sequences;
  private long realizable;
  private BigInteger graphs = BigInteger.ZERO;

  /** Prepares one run, which hands each sequence whose count is not 0 to {@code rows}. */
  public CensusRun(int order, Query kind, BiConsumer<String, BigInteger> rows) {
    GraphicalSequences.requireOrder(order);
    if (kind.labeling() == Labeling.REDUCED) {
      throw new BadInputException("a census is labeled or unlabeled, not reduced");
    }
    if (kind.hasFixedPairs() || kind.degrees().leftSide() > 0) {
      throw new BadInputException("a census takes neither fixed edges nor two sides");
    }
    this.job = new CensusJob(order, Kind.of(kind));
    this.rows = rows;
  }

  private String title() {
    return "census " + job.order() + job.kind().options();
  }

  /**
   * Counts one part.
   *
   * @param progress gets the share of the work that is done, from 0 to 1
   */
  public Totals count(
      int part,
      int parts,
      @Nullable Path checkpoint,
      Backend backend,
      Budget budget,
      DoubleConsumer progress) {
    if (part < 1 || part > parts || parts > 1_000_000) {
      throw new BadInputException(
          "there is no part "
              + part
              + " of "
              + parts
              + "; parts count from 1, and the limit is 1,000,000");
    }
    long[] weights = job.weights();
    int[] bounds = Job.cut(weights, 0, weights.length, parts);
    Checkpoint.Header header =
        new Checkpoint.Header(title(), part, parts, bounds[part - 1], bounds[part]);
    // The weight of what this run has to do, and of what it has done.
    double[] work = {(double) Arrays.stream(weights, header.from(), header.to()).sum(), 0};
    Checkpoint.run(
        checkpoint,
        header,
        job,
        backend,
        budget,
        (block, line, resumed) -> {
          add(line);
          work[resumed ? 0 : 1] += (double) (resumed ? -weights[block] : weights[block]);
          progress.accept(work[1] / Math.max(1, work[0]));
        });
    return totals(parts == 1);
  }

  /** Adds up the finished checkpoints of all parts, in any order. */
  public Totals merge(List<Path> checkpoints) {
    Checkpoint.merge(checkpoints, title(), job.blocks(), this::add);
    return totals(true);
  }

  private void add(String line) {
    String[] words = line.split(" ", -1);
    sequences += Long.parseLong(words[0]);
    for (int i = 1; i < words.length; i++) {
      String sequence = words[i].substring(0, words[i].indexOf('='));
      BigInteger count = new BigInteger(words[i].substring(sequence.length() + 1));
      realizable++;
      graphs =
          graphs.add(
              job.kind().labeling() == Labeling.LABELED
                  ? count.multiply(Relabelings.orders(DegreeSequence.parse(sequence)))
                  : count);
      rows.accept(sequence, count);
    }
  }

  private Totals totals(boolean whole) {
    return new Totals(
        sequences,
        realizable,
        graphs,
        whole ? Published.sequences(job.order()) : Optional.empty(),
        whole ? Published.graphs(job.order(), job.kind()) : Optional.empty());
  }
}
