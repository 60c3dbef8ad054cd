package trifree.compare.internal.verify;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;
import trifree.formats.internal.graphs.Graph6Rows;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/**
 * Finds the first graph of our own list that a stream lacks. One of any n + 1 is missing from n, so
 * this takes about as long as reading did, even where counting is hopeless. The list is compared in
 * rounds that grow, since each costs a scan of all that was seen.
 */
final class MissingGraph {
  private static final int FIRST_ROUND = 4096;
  private static final int GROWTH = 32;

  private final Query query;
  private final Budget budget;
  private final SeenGraphs seen;

  /** Whether our list is taken as graph6, its fastest form, and decoded into a matrix. */
  private final boolean asText;

  private SeenGraphs round;
  private long listed;
  private long roundEnd = FIRST_ROUND;
  private OptionalLong rank = OptionalLong.empty();

  MissingGraph(Query query, Budget budget, SeenGraphs seen) {
    this.query = query;
    this.budget = budget;
    this.seen = seen;
    asText = query.labeling() == Labeling.LABELED && query.order() <= Bits.WIDTH;
    round = newRound();
  }

  private SeenGraphs newRound() {
    return new SeenGraphs(Math.min(budget.memory(), SeenGraphs.MEMORY) / 4);
  }

  /**
   * The graph after the greatest of so many, if its rank shows that they are all that come before.
   * So a list that was only cut off needs no second listing.
   */
  Optional<Graph> after(Graph greatest, long distinct) {
    if (!asText || distinct <= FIRST_ROUND) {
      return Optional.empty();
    }
    Realizations all = Realizations.of(query, budget.withTimeout(Duration.ofSeconds(2)));
    BigInteger next = BigInteger.valueOf(distinct);
    return all.rank(greatest) instanceof Outcome.Finished<BigInteger> last
            && last.value().add(BigInteger.ONE).equals(next)
            && all.unrank(next) instanceof Outcome.Finished<Graph> missing
        ? Optional.of(missing.value())
        : Optional.empty();
  }

  /** The first graph that is not among so many distinct ones, if there is one. */
  Optional<Graph> find(long distinct) {
    try {
      forEachListed(
          distinct + 1,
          matrix -> {
            round.add(matrix.get(), listed);
            return goesOn();
          },
          graph -> {
            round.add(SeenGraphs.fingerprint(query, graph, budget.deadline()), listed);
            return goesOn();
          });
      if (rank.isEmpty()) {
        endRound();
      }
    } finally {
      round.close();
    }
    if (rank.isEmpty()) {
      return Optional.empty();
    }
    List<Graph> missing = new ArrayList<>();
    long[] toPass = {rank.getAsLong()};
    forEachListed(
        toPass[0] + 1,
        matrix -> toPass[0]-- > 0 || missing.add(matrix.get().toGraph()),
        graph -> toPass[0]-- > 0 || missing.add(graph));
    return Optional.of(missing.get(0));
  }

  /** The length of our list, if none of it was missing. */
  long listed() {
    return listed;
  }

  private boolean goesOn() {
    if (++listed == roundEnd) {
      endRound();
    }
    return rank.isEmpty();
  }

  private void endRound() {
    rank = round.firstNotIn(seen, budget.deadline());
    round.close();
    round = newRound();
    roundEnd *= GROWTH;
  }

  /** Visits the start of our list in one of its two forms, until the visitor declines more. */
  private void forEachListed(long limit, Predicate<Supplier<BitMatrix>> visitor, GraphSink sink) {
    if (!asText) {
      Realizations.of(query, budget).list(Slice.all().withLimit(limit), sink).orElseThrow();
      return;
    }
    Deadline deadline = budget.deadline().child();
    Decoder decoder = new Decoder(visitor, deadline);
    Outcome<Long> outcome =
        Realizations.of(query, budget.withDeadline(deadline))
            .writeGraph6(Slice.all().withLimit(limit), decoder);
    if (!decoder.declined) {
      outcome.orElseThrow();
    }
  }

  /** Takes our list as graph6, and decodes a line when it is asked to. */
  private final class Decoder implements WritableByteChannel, Supplier<BitMatrix> {
    private final Predicate<Supplier<BitMatrix>> visitor;
    private final Deadline deadline;
    private final Graph6Rows format = new Graph6Rows(query.order());
    private final BitMatrix matrix = new BitMatrix(query.order());
    private final byte[] lines = new byte[(format.length() + 1) << 8];
    private int filled;
    private int start;

    private boolean declined;

    Decoder(Predicate<Supplier<BitMatrix>> visitor, Deadline deadline) {
      this.visitor = visitor;
      this.deadline = deadline;
    }

    @Override
    public int write(ByteBuffer bytes) {
      int all = bytes.remaining();
      while (bytes.hasRemaining()) {
        deadline.check();
        int taken = Math.min(bytes.remaining(), lines.length - filled);
        bytes.get(lines, filled, taken);
        filled += taken;
        for (start = 0; start + format.length() < filled; start += format.length() + 1) {
          if (!visitor.test(this)) {
            declined = true;
            deadline.cancel();
            break;
          }
        }
        filled -= start;
        System.arraycopy(lines, start, lines, 0, filled);
      }
      return all;
    }

    @Override
    public BitMatrix get() {
      if (!format.decode(lines, start, matrix)) {
        throw new IllegalStateException("our own list has a line that is not graph6");
      }
      return matrix;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
