package trifree.compare.check;

/** What a program gives for a sequence. */
public enum Prints {
  /** All realizations. */
  GRAPHS,
  /** Their number. */
  COUNT,
  /** Whether there is one: {@code yes} or {@code no}. */
  ANSWER,
  /** Any one realization, or {@code none}. */
  ONE,
  /** A uniformly random realization, or {@code none}. Only an audit takes it. */
  SAMPLE
}
