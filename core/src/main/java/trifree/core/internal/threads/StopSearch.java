package trifree.core.internal.threads;

/** Unwinds a search whose caller has all that it wants. */
public final class StopSearch extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Records no stack trace, since it is control flow. */
  public StopSearch() {
    super(null, null, false, false);
  }
}
