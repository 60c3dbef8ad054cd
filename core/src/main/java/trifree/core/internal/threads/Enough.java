package trifree.core.internal.threads;

/** Unwinds a search whose caller has all that it wants. */
public final class Enough extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Records no stack trace, since it is control flow. */
  public Enough() {
    super(null, null, false, false);
  }
}
