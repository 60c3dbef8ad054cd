package trifree.core.internal.threads;

/** Unwinds a search whose deadline has passed. */
public sealed class OutOfTime extends RuntimeException permits GaveUp {
  private static final long serialVersionUID = 1;

  /** Records no stack trace, since it is control flow. */
  public OutOfTime() {
    this("out of time");
  }

  OutOfTime(String reason) {
    super(reason, null, false, false);
  }
}
