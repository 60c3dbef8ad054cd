package trifree.generator.internal.list;

import java.util.function.Consumer;
import trifree.generator.internal.state.State;

/** Only counts. */
final class CountEmitter implements Emitter<Long> {
  private long count;

  @Override
  public void emit(State state, Completions completions, Consumer<Long> out) {
    count += completions.count;
  }

  @Override
  public void flush(Consumer<Long> out) {
    out.accept(count);
    count = 0;
  }
}
