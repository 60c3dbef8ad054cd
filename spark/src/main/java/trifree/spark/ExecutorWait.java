package trifree.spark;

/**
 * Says when a cluster's executors have registered. Until then Spark's default parallelism is 2, and
 * a standalone master does not tell the driver how many will come. They start together, so the wait
 * ends once no new one has come for half as long as the last one took. With none, no job could run.
 */
final class ExecutorWait {
  private static final long LEAST_QUIET_MILLIS = 2000;
  private static final long MOST_QUIET_MILLIS = 30_000;

  private int executors;
  private long lastArrival;

  /** Whether to go on, given the executors that have registered after so long. */
  boolean isOver(long millis, int registered) {
    if (registered > executors) {
      executors = registered;
      lastArrival = millis;
    }
    long quiet = Math.max(LEAST_QUIET_MILLIS, Math.min(MOST_QUIET_MILLIS, lastArrival / 2));
    return executors > 0 && millis - lastArrival >= quiet;
  }
}
