package trifree.core.internal.threads;

/**
 * Unwinds from work that ended by itself with no answer. Whatever cleans up after a deadline must
 * do so here too, so it is caught as one. Its message is the work's own reason.
 */
public final class GaveUp extends OutOfTime {
  private static final long serialVersionUID = 1;

  public GaveUp(String reason) {
    super(reason);
  }
}
