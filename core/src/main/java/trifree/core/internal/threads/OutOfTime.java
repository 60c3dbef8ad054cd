package trifree.core.internal.threads;

/** Unwinds a search whose deadline has passed. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Records no stack trace, since it is control flow. */
  public OutOfTime() {
    super("out of time", null, false, false);
  }
}
