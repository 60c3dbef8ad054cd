package trifree.core;

/** How many graphs of each isomorphism class are wanted. */
public enum Labeling {
  /** Every graph in which vertex i has the i-th degree. */
  LABELED,
  /** At least one of each class. How many depends on the engine. */
  REDUCED,
  /** Exactly one of each class. */
  UNLABELED
}
