package trifree.compare.census;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.census.CensusRun;
import trifree.compare.internal.job.Backend;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;

/** Counts the realizations of every zero-free graphical sequence of one length. Immutable. */
public final class Census {
  /**
   * The sums of a census, and the published ones if it is whole and they are known.
   *
   * @param graphs the graphs on n vertices with none isolated, with the degrees in any order
   */
  public record Totals(
      long sequences,
      long realizable,
      BigInteger graphs,
      Optional<BigInteger> publishedSequences,
      Optional<BigInteger> publishedGraphs) {
    /** Whether a sum differs from the published one. */
    public boolean contradictsPublished() {
      return !publishedGraphs.orElse(graphs).equals(graphs)
          || publishedSequences.filter(known -> known.longValue() != sequences).isPresent();
    }
  }

  private final int order;
  private final Query kind;
  private final int part;
  private final int parts;
  private final @Nullable Path checkpoint;

  private Census(int order, Query kind, int part, int parts, @Nullable Path checkpoint) {
    this.order = order;
    this.kind = kind;
    this.part = part;
    this.parts = parts;
    this.checkpoint = checkpoint;
  }

  /**
   * The census of a length from 1 to 20, for graphs of a query's kind. Its degrees do not matter.
   */
  public static Census of(int order, Query kind) {
    return new Census(order, kind, 1, 1, null);
  }

  /** One of several stretches of the sequences, counted from 1, of roughly equal work. */
  public Census withPart(int index, int count) {
    return new Census(order, kind, index, count, checkpoint);
  }

  /** The same, recording its progress in a folder and going on from what is there. */
  public Census withCheckpoint(Path folder) {
    return new Census(order, kind, part, parts, folder);
  }

  /** Runs it. Each sequence whose count is not 0 goes to {@code rows}, from the largest down. */
  public Outcome<Totals> run(Budget budget, BiConsumer<DegreeSequence, BigInteger> rows) {
    return Outcome.of(
        () -> prepare(rows).count(part, parts, checkpoint, Backend.LOCAL, budget, share -> {}));
  }

  /**
   * Joins the checkpoints of its parts, and refuses one that is missing, repeated or unfinished.
   */
  public Totals merge(List<Path> checkpoints, BiConsumer<DegreeSequence, BigInteger> rows) {
    return prepare(rows).merge(checkpoints);
  }

  private CensusRun prepare(BiConsumer<DegreeSequence, BigInteger> rows) {
    return new CensusRun(
        order, kind, (sequence, count) -> rows.accept(DegreeSequence.parse(sequence), count));
  }
}
