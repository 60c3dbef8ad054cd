package trifree.generator.internal.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.state.State;

/** Makes {@link Graph} objects, and then whatever is wanted of them. */
final class GraphEmitter<T> implements Emitter<List<T>> {
  private static final int BLOCK = 512;

  private final int[] names;
  private final boolean renames;
  private final BiFunction<long[], Graph, T> maker;
  private List<T> block = new ArrayList<>();

  GraphEmitter(int[] names, BiFunction<long[], Graph, T> maker) {
    this.names = names;
    this.maker = maker;
    renames = IntStream.range(0, names.length).anyMatch(v -> names[v] != v);
  }

  @Override
  public void emit(State state, Completions completions, Consumer<List<T>> out) {
    for (int i = 0; i < completions.count; i++) {
      long[] rows = state.edges().clone();
      completions.addEdges(completions.entries[i], rows);
      block.add(maker.apply(rows, Graph.ofRows(renames ? renamed(rows) : rows)));
      if (block.size() == BLOCK) {
        flush(out);
      }
    }
  }

  private long[] renamed(long[] rows) {
    long[] named = new long[rows.length];
    for (int v = 0; v < rows.length; v++) {
      State.addRow(named, names, v, rows[v] & Bits.below(v));
    }
    return named;
  }

  @Override
  public void flush(Consumer<List<T>> out) {
    if (!block.isEmpty()) {
      out.accept(block);
      block = new ArrayList<>();
    }
  }
}
