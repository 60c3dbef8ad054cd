import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import trifree.compare.audit.Audit;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Query;

/** Audits a generator from JUnit. It needs trifree:compare and JUnit 5 as test dependencies. */
class GeneratorTest {
  @Test
  void myGeneratorIsRight() {
    Audit.of(Engine.of("mine", GeneratorTest::generate)).run().assertPassed();
  }

  /** Hands each triangle-free graph with the query's degrees to the consumer. */
  static void generate(Query query, Consumer<Graph> out) {
    int n = query.order();
    extend(query.degrees().toArray(), new boolean[n][n], new int[0], 0, 1, out);
  }

  /** Gives u its next neighbour, which is {@code from} or later, in every possible way. */
  private static void extend(
      int[] needed, boolean[][] adjacent, int[] ends, int u, int from, Consumer<Graph> out) {
    // An audit interrupts a search that is lost in dead ends. Without this, it would run on.
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    int n = needed.length;
    while (u < n && needed[u] == 0) {
      from = ++u + 1;
    }
    if (u == n) {
      out.accept(Graph.ofEdges(n, ends));
      return;
    }
    for (int v = from; v <= n - needed[u]; v++) {
      if (needed[v] > 0 && !haveCommonNeighbour(adjacent[u], adjacent[v])) {
        int[] longer = Arrays.copyOf(ends, ends.length + 2);
        longer[ends.length] = u;
        longer[ends.length + 1] = v;
        adjacent[u][v] = adjacent[v][u] = true;
        needed[u]--;
        needed[v]--;
        extend(needed, adjacent, longer, u, v + 1, out);
        needed[u]++;
        needed[v]++;
        adjacent[u][v] = adjacent[v][u] = false;
      }
    }
  }

  private static boolean haveCommonNeighbour(boolean[] one, boolean[] other) {
    for (int w = 0; w < one.length; w++) {
      if (one[w] && other[w]) {
        return true;
      }
    }
    return false;
  }
}
