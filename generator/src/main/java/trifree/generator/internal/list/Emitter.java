package trifree.generator.internal.list;

import java.util.function.Consumer;
import trifree.generator.internal.state.State;

/** Turns completed tails into blocks of results, on one thread. */
interface Emitter<R> {
  /** Takes the graphs made of a state and each of its completions. */
  void emit(State state, Completions completions, Consumer<R> out);

  /** Hands over the block in hand. */
  void flush(Consumer<R> out);
}
