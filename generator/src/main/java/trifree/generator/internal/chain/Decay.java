package trifree.generator.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much graphs that follow each other in a chain are more alike than those of different chains.
 */
final class Decay {
  private static final double FORGOTTEN = 0.1;

  /** A ratio of the variance between chains to that within them that chance does not explain. */
  private static final double GROSS_RATIO = 15;

  private final List<List<Snapshot>> chains;
  private final int length;

  /** Takes equally many evenly spaced graphs, at least two, from each of two or more chains. */
  Decay(List<List<Snapshot>> chains) {
    this.chains = chains;
    length = chains.get(0).size();
  }

  /** The correlation of the edges from one graph to the next: 1 in a chain that is stuck. */
  double ofEdges() {
    double within = 0;
    double between = 0;
    for (int c = 0; c < chains.size(); c++) {
      for (int i = 1; i < length; i++) {
        Snapshot graph = chains.get(c).get(i);
        within += graph.distance(chains.get(c).get(i - 1));
        between += graph.distance(chains.get((c + 1) % chains.size()).get(i));
      }
    }
    return between == 0 ? 0 : 1 - within / between;
  }

  /** Whether neither the edges nor a trait show a memory, or a difference between the chains. */
  boolean isComplete() {
    return ofEdges() <= FORGOTTEN
        && IntStream.range(0, chains.get(0).get(0).traits().length).allMatch(this::isForgotten);
  }

  private boolean isForgotten(int trait) {
    double[][] values =
        chains.stream()
            .map(chain -> chain.stream().mapToDouble(graph -> graph.traits()[trait]).toArray())
            .toArray(double[][]::new);
    double mean = Arrays.stream(values).flatMapToDouble(Arrays::stream).average().orElseThrow();
    double total = 0;
    double lagged = 0;
    double between = 0;
    for (double[] chain : values) {
      between += length * Math.pow(Arrays.stream(chain).average().orElseThrow() - mean, 2);
      for (int i = 0; i < length; i++) {
        total += (chain[i] - mean) * (chain[i] - mean);
        lagged += i == 0 ? 0 : (chain[i] - mean) * (chain[i - 1] - mean);
      }
    }
    double pairs = values.length * (length - 1.0);
    return lagged <= total * Math.max(FORGOTTEN, 2 / Math.sqrt(pairs))
        && between / (values.length - 1) <= GROSS_RATIO * Math.max(0, total - between) / pairs;
  }
}
