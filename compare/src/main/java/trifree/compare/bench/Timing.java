package trifree.compare.bench;

import java.util.List;
import java.util.Optional;
import trifree.core.Query;

/**
 * The time of one engine on one task.
 *
 * @param answer the count, or yes or no; absent if a run did not finish
 * @param seconds the measured runs, ascending; if a run did not finish, only how long that one got
 * @param nodes the search nodes of one run, as the engine counts them; 0 if it does not
 */
public record Timing(
    Query query,
    Bench.Task task,
    String engine,
    Optional<String> answer,
    List<Double> seconds,
    long nodes) {
  /** The median time, or a lower bound if there is no answer. */
  public double median() {
    return (seconds.get(seconds.size() / 2) + seconds.get((seconds.size() - 1) / 2)) / 2;
  }

  /** The range of the times, as a share of the median. */
  public double spread() {
    return (seconds.get(seconds.size() - 1) - seconds.get(0)) / median();
  }
}
