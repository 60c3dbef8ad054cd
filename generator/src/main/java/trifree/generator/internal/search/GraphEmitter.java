package trifree.generator.internal.search;

import static trifree.core.internal.Bits.bit;
import static trifree.core.internal.Bits.first;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import trifree.core.Graph;
import trifree.generator.internal.state.State;

/** Makes {@link Graph} objects. */
final class GraphEmitter implements Emitter<List<Graph>> {
  private static final int BLOCK = 512;

  private List<Graph> block = new ArrayList<>();

  @Override
  public void emit(
      State state,
      int[] vertexOfSlot,
      int[] completions,
      int from,
      int to,
      Consumer<List<Graph>> out) {
    long[] rows = new long[state.edges().length];
    for (int i = from; i < to; i++) {
      System.arraycopy(state.edges(), 0, rows, 0, rows.length);
      for (int rest = completions[i]; rest != 0; rest &= rest - 1) {
        int u = vertexOfSlot[Tails.lowSlot(first(rest))];
        int v = vertexOfSlot[Tails.highSlot(first(rest))];
        rows[u] |= bit(v);
        rows[v] |= bit(u);
      }
      block.add(Graph.ofRows(rows));
      if (block.size() == BLOCK) {
        flush(out);
      }
    }
  }

  @Override
  public void flush(Consumer<List<Graph>> out) {
    if (!block.isEmpty()) {
      out.accept(block);
      block = new ArrayList<>();
    }
  }
}
