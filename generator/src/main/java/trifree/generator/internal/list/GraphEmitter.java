package trifree.generator.internal.list;

import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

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
  public void emit(State state, Completions completions, Consumer<List<Graph>> out) {
    for (int run = 0; run < completions.runs; run++) {
      for (int i = completions.from[run]; i < completions.to[run]; i++) {
        block.add(
            graph(state, completions.vertexOfSlot, completions.row[run] | completions.entries[i]));
        if (block.size() == BLOCK) {
          flush(out);
        }
      }
    }
  }

  private static Graph graph(State state, int[] vertexOfSlot, int completion) {
    long[] rows = state.edges().clone();
    for (int rest = completion; rest != 0; rest &= rest - 1) {
      int u = vertexOfSlot[Tails.lowSlot(first(rest))];
      int v = vertexOfSlot[Tails.highSlot(first(rest))];
      rows[u] |= bit(v);
      rows[v] |= bit(u);
    }
    return Graph.ofRows(rows);
  }

  @Override
  public void flush(Consumer<List<Graph>> out) {
    if (!block.isEmpty()) {
      out.accept(block);
      block = new ArrayList<>();
    }
  }
}
