package trifree.compare.audit;

/**
 * Which of a program's replies are binding. A rule that is not exact says "perhaps" by the other.
 */
public enum Claim {
  /** It says yes if and only if there is a realization. */
  EXACT,
  /** Its no is always right. */
  NECESSARY,
  /** Its yes is always right. */
  SUFFICIENT;

  /** Whether a yes, or a no, is binding. */
  public boolean binds(boolean yes) {
    return this == EXACT || yes == (this == SUFFICIENT);
  }
}
