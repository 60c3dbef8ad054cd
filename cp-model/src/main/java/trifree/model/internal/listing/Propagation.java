package trifree.model.internal.listing;

/**
 * A solver that holds a model and draws the consequences of decisions. Its Boolean variables count
 * from 0, and the pairs come first. One thread at a time uses it.
 */
public interface Propagation {
  int variables();

  /** Propagates the model before any decision, and says whether that found no contradiction. */
  boolean start();

  /** Gives a free variable a value, and says whether propagation found no contradiction. */
  boolean assume(int variable, boolean value);

  /** Takes back the last {@link #assume}, whatever it returned. */
  void undo();

  boolean isFree(int variable);

  boolean isTrue(int variable);
}
