package trifree.compare.internal.timing;

/** An engine gave a wrong answer, or broke down. The message says how. */
final class WrongAnswer extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongAnswer(String message) {
    super(message);
  }
}
