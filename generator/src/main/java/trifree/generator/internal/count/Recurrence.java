package trifree.generator.internal.count;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.generator.internal.memo.Key;

/**
 * A count that is a weighted sum of the counts of smaller states. One thread uses it. The states
 * that pass through here are never changed, so any thread may read them.
 */
public interface Recurrence<S> {
  /** Receives the terms of a sum. Children with equal keys have equal counts; both are lent. */
  interface Children<S> {
    void add(long weight, @Nullable Key key, Supplier<S> copy);
  }

  BigInteger count(S state);

  /** A number that falls from a state to its children, and is 0 for a state with none. */
  int size(S state);

  /** Visits the children of a state whose size is not 0. */
  void expand(S state, Children<S> children);
}
