package trifree.core.internal.work;

import java.util.Optional;
import trifree.core.Decision;

/**
 * One member of a portfolio. It works in rounds that are measured in steps and not in time, so that
 * the same member wins on every run.
 */
@FunctionalInterface
public interface Attempt {
  /**
   * Does about {@code effort} milliseconds' worth of steps, and returns a yes or no if it has one.
   */
  Optional<Decision> advance(long effort);

  /** Releases the thread or process that it holds between rounds, if any. */
  default void stop() {}
}
