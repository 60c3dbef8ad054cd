package trifree.core;

/** Input that is malformed, unsupported or past a stated limit. The message is fit for a user. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes one line that names the cause and the place. */
  public BadInputException(String message) {
    super(message);
  }
}
