import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import trifree.compare.internal.census.CensusJob;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.core.internal.query.Kind;

/**
 * Estimates the nodes that a census would visit if every block began with an empty cache. That
 * overstates a real run, but its growth from one order to the next projects a real run's time.
 *
 * <p>Most blocks hold no work, so they are drawn in proportion to their weight: at evenly spaced
 * points of the summed weights, from a seeded random start. Each then counts inversely to its
 * weight.
 */
final class Projection {
  private static final long CACHE_BYTES = 8L << 30;

  private Projection() {}

  /** Takes the order and the number of blocks to draw. */
  public static void main(String[] args) {
    CensusJob job = new CensusJob(Integer.parseInt(args[0]), Kind.of(Query.of("0")));
    int size = Integer.parseInt(args[1]);
    long[] weights = job.weights();
    long[] sums = weights.clone();
    Arrays.parallelPrefix(sums, Long::sum);
    double step = (double) sums[sums.length - 1] / size;
    double start = new Random(1).nextDouble();
    double[] estimates =
        IntStream.range(0, size)
            .parallel()
            .map(i -> Arrays.binarySearch(sums, (long) ((start + i) * step)))
            .map(place -> place < 0 ? ~place : place)
            .mapToDouble(block -> nodes(job, block) * step * size / weights[block])
            .toArray();
    double mean = Arrays.stream(estimates).sum() / size;
    double variance = Arrays.stream(estimates).map(x -> (x - mean) * (x - mean)).sum() / (size - 1);
    System.out.printf(
        Locale.ROOT,
        "n = %d: %.3g nodes, standard error %.0f%%%n",
        job.order(),
        mean,
        100 * Math.sqrt(variance / size) / mean);
  }

  private static long nodes(CensusJob job, int block) {
    Statistics statistics = new Statistics();
    job.open(CACHE_BYTES).apply(Budget.standard().withStatistics(statistics)).apply(block);
    System.err.println("block " + block + " of " + job.blocks() + ": " + statistics.toMap());
    return statistics.get("nodes");
  }
}
