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
  private final String line;

  public ProgramFailure(Cause cause, String message) {
    this(cause, message, "");
  }

  public ProgramFailure(Cause cause, String message, String line) {
    super(message);
    this.cause = cause;
    this.line = line;
  }

  /** The line of its output that shows the failure, or the empty text. */
  public String line() {
    return line;
  }

  public Cause kind() {
    return cause;
  }
}
