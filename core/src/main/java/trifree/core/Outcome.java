package trifree.core;

import java.util.function.Function;
import java.util.function.Supplier;
import trifree.core.internal.threads.OutOfTime;

/**
 * The result of work that may run out of time or memory. Unfinished work has no value to misread.
 */
public sealed interface Outcome<T> {
  /** Work that ran to its end. */
  record Finished<T>(T value) implements Outcome<T> {}

  /** Work that was stopped, and why: "out of time" or "out of memory". */
  record Unfinished<T>(String reason) implements Outcome<T> {}

  /** Runs work that calls {@link Deadline#check}. */
  static <T> Outcome<T> of(Supplier<T> work) {
    try {
      return new Finished<>(work.get());
    } catch (OutOfTime e) {
      return new Unfinished<>("out of time");
    } catch (OutOfMemoryError e) {
      return new Unfinished<>("out of memory");
    }
  }

  /** The value of finished work. Otherwise it throws, which an enclosing {@link #of} passes on. */
  default T orElseThrow() {
    if (this instanceof Finished<T> finished) {
      return finished.value();
    }
    if (((Unfinished<T>) this).reason().equals("out of memory")) {
      throw new OutOfMemoryError();
    }
    throw new OutOfTime();
  }

  /** Transforms the value of finished work. */
  default <U> Outcome<U> map(Function<T, U> function) {
    return this instanceof Finished<T> finished
        ? new Finished<>(function.apply(finished.value()))
        : new Unfinished<>(((Unfinished<T>) this).reason());
  }
}
