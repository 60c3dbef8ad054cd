package trifree.core.internal.process;

/** An outside program or solver gave no reply that can be judged. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong. */
  public enum Cause {
    /** It ended with an error. */
    CRASH,
    /** It printed something that it was not asked for. */
    GARBAGE
  }

  private final Cause cause;

  public ProgramFailure(Cause cause, String message) {
    super(message);
    this.cause = cause;
  }

  public Cause kind() {
    return cause;
  }
}
