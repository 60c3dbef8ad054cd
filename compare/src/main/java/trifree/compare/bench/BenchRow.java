package trifree.compare.bench;

import java.util.Optional;
import trifree.core.DegreeSequence;

/**
 * A measurement as it is stored: one engine on one input at one task, with a record of what was
 * run. Times have six digits. Rows come from {@link Bench#record} and {@link BenchTable#read}, and
 * the interface is not for others to implement.
 */
public interface BenchRow {
  /** How the measurement ended. */
  enum Status {
    FINISHED,
    TIMEOUT,
    /** A wrong answer or a crash. */
    WRONG,
    /** Skipped, after timeouts on two smaller inputs of its family. */
    NOT_RUN
  }

  /** The input. */
  DegreeSequence sequence();

  /** What was timed. */
  Bench.Task task();

  /** The engine's name. */
  String engine();

  /** How it ended. */
  Status status();

  /** The count, or yes or no, if it finished. */
  Optional<String> answer();

  /** The median by the wall clock. After a timeout it is a lower bound. */
  Optional<Double> seconds();

  /** The seconds between which the true median lies, with 95% confidence. */
  Optional<Interval> interval();

  /** The mean processor time of a run on all cores together, if it could be measured. */
  Optional<Double> cpuSeconds();

  /** The time limit of a run, if there was one and it is known. */
  Optional<Double> timeoutSeconds();

  /** The command line of a program or solver. */
  Optional<String> command();

  /** The version that a known solver reports. */
  Optional<String> version();

  /** The line that {@code bench --json} prints. */
  String toJson();
}
