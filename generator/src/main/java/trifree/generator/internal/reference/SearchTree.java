package trifree.generator.internal.reference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.ErdosGallai;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Stage 2 of the paper (Section III): the depth-first traversal of T(d). With no forbidden clique
 * the pruning is off, and it traverses T_0(d), the tree of all realizations. Vertices count from 0.
 */
final class SearchTree {
  private final Query query;
  private final Budget budget;
  private final Consumer<Graph> out;
  private final Meter meter;
  private final int n;
  private final int[] residual;
  private final PartialGraph graph;
  private final Map<String, LongAdder> pruned = new LinkedHashMap<>();

  SearchTree(Query query, Budget budget, Consumer<Graph> out) {
    this.query = query;
    this.budget = budget;
    this.out = out;
    meter = new Meter(budget);
    n = query.order();
    residual = query.degrees().toArray();
    graph = new PartialGraph(n);
  }

  void traverse() {
    try {
      visit(0);
    } finally {
      meter.report();
      pruned.forEach((rule, count) -> budget.statistics().add("stage 2: " + rule, count.sum()));
    }
  }

  /** Visits a node at depth k, where the vertices before v_k are saturated. */
  private void visit(int k) {
    if (k == n) {
      finish();
      return;
    }
    if (residual[k] == 0) {
      visit(k + 1);
      return;
    }
    // In a large graph a node takes so long that the meter would look at the clock too seldom.
    if (n > Long.SIZE) {
      budget.deadline().check();
    }
    // The paper forms F_k on coming back to a node. It depends on L_k alone, so once will do.
    boolean[] forbiddenFk = forbiddenSet(k);
    int[] chosen = firstNeighbours(k, forbiddenFk);
    int[] notForbidden = IntStream.range(k + 1, n).filter(y -> !forbiddenFk[y]).toArray();
    while (chosen != null) {
      descend(k, chosen);
      chosen = nextNeighbours(k, notForbidden, chosen);
    }
  }

  /** F_k: the y in U_k that are adjacent to a neighbour of v_k in L_k, or close a larger clique. */
  private boolean[] forbiddenSet(int k) {
    boolean[] forbidden = new boolean[n];
    for (int y = k + 1; y < n && query.forbiddenClique() > 0; y++) {
      forbidden[y] = graph.wouldCloseClique(k, y, query.forbiddenClique());
      prunes("vertices put in F_k", forbidden[y]);
    }
    return forbidden;
  }

  /**
   * The unsaturated case: the least r_k-subset of C_k that passes (i) to (iii) and is graphical.
   */
  private int @Nullable [] firstNeighbours(int k, boolean[] forbiddenFk) {
    int[] candidatesCk =
        IntStream.range(k + 1, n).filter(y -> residual[y] > 0 && !forbiddenFk[y]).toArray();
    if (prunes("|C_k| < r_k", candidatesCk.length < residual[k])) {
      return null;
    }
    int[] subset = Arrays.copyOf(candidatesCk, residual[k]);
    while (subset != null) {
      meter.tick();
      int[] after = residualsAfter(k, subset);
      if ((query.forbiddenClique() != 3 || passesChecks(subset, after)) && isGraphical(after)) {
        return subset;
      }
      subset = nextSubset(candidatesCk, subset);
    }
    return null;
  }

  /** The saturated case: R'(v_k), the next larger subset of U_k - F_k that is graphical. */
  private int @Nullable [] nextNeighbours(int k, int[] notForbidden, int[] current) {
    int[] subset = current;
    do {
      meter.tick();
      subset = nextSubset(notForbidden, subset);
    } while (subset != null && !isGraphical(residualsAfter(k, subset)));
    return subset;
  }

  /** The feasibility checks (i) σ1 ≤ σ2, (ii) m ≤ c and (iii) m = c implies σ1 = σ2. */
  private boolean passesChecks(int[] subset, int[] after) {
    int sigma1 = 0;
    int m = 0;
    int sigma2 = 0;
    int c = 0;
    for (int v = 0; v < n; v++) {
      if (Arrays.binarySearch(subset, v) >= 0) {
        sigma1 += after[v];
        m = Math.max(m, after[v]);
      } else if (after[v] > 0) {
        sigma2 += after[v];
        c++;
      }
    }
    return !(prunes("check (i)", sigma1 > sigma2)
        || prunes("check (ii)", m > c)
        || prunes("check (iii)", m == c && sigma1 != sigma2));
  }

  private boolean isGraphical(int[] after) {
    boolean negative = Arrays.stream(after).anyMatch(degree -> degree < 0);
    return !prunes(
        "graphicality", negative || ErdosGallai.check(new PositiveDegrees(after)).rejects());
  }

  private int[] residualsAfter(int k, int[] subset) {
    int[] after = residual.clone();
    after[k] = 0;
    for (int v : subset) {
      after[v]--;
    }
    return after;
  }

  private void descend(int k, int[] neighbours) {
    for (int v : neighbours) {
      graph.add(k, v);
      residual[k]--;
      residual[v]--;
    }
    visit(k + 1);
    for (int v : neighbours) {
      graph.removeLast(k, v);
      residual[k]++;
      residual[v]++;
    }
  }

  /** A leaf. Section IV adds the test for two colours. */
  private void finish() {
    if (!(query.family() == Family.BIPARTITE && prunes("not bipartite", !graph.isBipartite()))
        && !(query.connected() && prunes("not connected", !graph.isConnected()))) {
      out.accept(graph.toGraph());
    }
  }

  /** The subset of an ascending set that follows another in lexicographic order, if any. */
  private static int @Nullable [] nextSubset(int[] set, int[] subset) {
    for (int i = subset.length - 1; i >= 0; i--) {
      int successor = Arrays.binarySearch(set, subset[i]) + 1;
      if (successor + subset.length - i <= set.length) {
        int[] next = subset.clone();
        System.arraycopy(set, successor, next, i, subset.length - i);
        return next;
      }
    }
    return null;
  }

  private boolean prunes(String rule, boolean fires) {
    pruned.computeIfAbsent(rule, name -> new LongAdder()).add(fires ? 1 : 0);
    return fires;
  }
}
