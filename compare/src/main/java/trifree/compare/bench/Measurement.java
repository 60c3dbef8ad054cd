package trifree.compare.bench;

import java.util.Optional;
import trifree.core.Query;

/**
 * One row of a bench: an engine's time on a task, and how far it can be trusted.
 *
 * @param timing the runs; absent if the answer is wrong
 * @param fault what is wrong with the answer, if anything
 * @param checked whether the answer was confirmed. It is false if no second opinion came in time.
 * @param interval the seconds between which the true median lies, with 95% confidence; it takes two
 *     runs
 * @param tooShort whether the time says more about the machine than about the engine. That is under
 *     0.1 ms, and for another program under 5 ms.
 * @param launchSeconds the cost of starting a shell, which was taken off each run of a program
 */
public record Measurement(
    Query query,
    Bench.Task task,
    String engine,
    Optional<Timing> timing,
    Optional<String> fault,
    boolean checked,
    Optional<Interval> interval,
    boolean tooShort,
    double launchSeconds) {
  private static final double TOLERANCE = 0.1;

  /** The runs, if all ended within the time limit and none was found wrong. */
  public Optional<Timing> finished() {
    return timing.filter(runs -> runs.answer().isPresent());
  }

  /** Whether it is fit to compare: long enough, with an interval within 10% of the median. */
  public boolean steady() {
    if (tooShort || interval.isEmpty()) {
      return false;
    }
    double median = timing.orElseThrow().median();
    return interval.get().low() >= (1 - TOLERANCE) * median
        && interval.get().high() <= (1 + TOLERANCE) * median;
  }

  /**
   * How many times as long as another it takes. The ratio lies in this range whenever both medians
   * lie in their intervals. There is none if either is too short or has no interval.
   */
  public Optional<Interval> ratioTo(Measurement other) {
    return tooShort || other.tooShort || interval.isEmpty() || other.interval.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Interval(
                interval.get().low() / other.interval.get().high(),
                interval.get().high() / other.interval.get().low()));
  }
}
