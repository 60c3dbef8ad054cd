package trifree.core;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import trifree.core.internal.threads.GaveUp;
import trifree.core.internal.threads.OutOfTime;

/**
 * The result of work that may run out of time or memory. Unfinished work has no value to misread.
 */
public sealed interface Outcome<T> {
  /** Work that ran to its end. */
  record Finished<T>(T value) implements Outcome<T> {}

  /**
   * Work that was stopped, and why in words. Branch on its {@link #cause}. The reasons of {@link
   * Cause#OUT_OF_TIME} and {@link Cause#OUT_OF_MEMORY} are fixed names that stand for those causes,
   * since the reason is all that this record holds.
   */
  record Unfinished<T>(String reason) implements Outcome<T> {
    /** What stopped it. */
    public Cause cause() {
      return Cause.named(reason);
    }
  }

  /** What can stop work. */
  enum Cause {
    /** The deadline passed. The reason is "out of time". */
    OUT_OF_TIME("out of time"),
    /** The heap or the cap on memory was full. The reason is "out of memory". */
    OUT_OF_MEMORY("out of memory"),
    /** The work ended by itself with no answer, for any other reason. */
    GAVE_UP("gave up");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    private static Cause named(String reason) {
      return Arrays.stream(values())
          .filter(cause -> cause.words.equals(reason))
          .findFirst()
          .orElse(GAVE_UP);
    }
  }

  /** Runs work that calls {@link Deadline#check}. */
  static <T> Outcome<T> of(Supplier<T> work) {
    try {
      return new Finished<>(work.get());
    } catch (GaveUp e) {
      return new Unfinished<>(String.valueOf(e.getMessage()));
    } catch (OutOfTime e) {
      return new Unfinished<>(Cause.OUT_OF_TIME.words);
    } catch (OutOfMemoryError e) {
      return new Unfinished<>(Cause.OUT_OF_MEMORY.words);
    }
  }

  /** The value of finished work. Otherwise it throws, which an enclosing {@link #of} passes on. */
  default T orElseThrow() {
    if (this instanceof Finished<T> finished) {
      return finished.value();
    }
    Unfinished<T> stopped = (Unfinished<T>) this;
    if (stopped.cause() == Cause.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    throw stopped.cause() == Cause.GAVE_UP ? new GaveUp(stopped.reason()) : new OutOfTime();
  }

  /** Transforms the value of finished work. */
  default <U> Outcome<U> map(Function<T, U> function) {
    return this instanceof Finished<T> finished
        ? new Finished<>(function.apply(finished.value()))
        : new Unfinished<>(((Unfinished<T>) this).reason());
  }
}
