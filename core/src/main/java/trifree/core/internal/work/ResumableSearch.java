package trifree.core.internal.work;

import java.util.Optional;

/** One way to an answer, which works in turns during a {@link Race}. */
@FunctionalInterface
public interface ResumableSearch<T> {
  /** Does about {@code effort} milliseconds' worth of work, and returns the answer if it has it. */
  Optional<T> advance(long effort);

  /** Its place in the queue. Only the searches with the lowest place get a turn in a round. */
  default long place() {
    return 0;
  }

  /** Releases the thread or process that it holds between turns, if any. */
  default void stop() {}
}
