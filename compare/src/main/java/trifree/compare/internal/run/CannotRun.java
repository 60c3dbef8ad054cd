package trifree.compare.internal.run;

import trifree.core.BadInputException;

/** A program cannot be run as the user gave it. That is bad usage, and no verdict on its work. */
public final class CannotRun extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotRun(String message) {
    super(message);
  }

  /** What the caller gets. This is its cause, so that a runner knows it again. */
  BadInputException asBadInput() {
    BadInputException usage = new BadInputException(String.valueOf(getMessage()));
    usage.initCause(this);
    return usage;
  }
}
