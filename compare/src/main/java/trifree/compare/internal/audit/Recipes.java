package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;

/** Draws the degrees of each {@link Shape}. Most are those of a graph that is built first. */
final class Recipes {
  /** A plain search tries every neighbourhood of a vertex, and gets through about so many. */
  private static final double NEIGHBOURHOODS = 200_000;

  private final AuditPlan plan;
  private final Random random;
  private final int order;
  private final GrowingGraph graph;

  private Recipes(AuditPlan plan, int order, Random random, Deadline deadline) {
    this.plan = plan;
    this.random = random;
    this.order = order;
    graph = new GrowingGraph(plan.kind, plan.sided(), order, deadline);
  }

  /** The degrees of a shape on two or more vertices, in no particular order. */
  static DegreeSequence draw(
      Shape shape, AuditPlan plan, int order, Random random, Deadline deadline) {
    return new Recipes(plan, order, random, deadline).draw(shape);
  }

  private DegreeSequence draw(Shape shape) {
    switch (shape) {
      case REGULAR -> {
        return regular();
      }
      case SPARSE -> {
        return sparse();
      }
      case PADDED -> grow(Math.min(order, between(6, 9)), 0.4 + random.nextDouble());
      case LOPSIDED -> completeBipartite(Math.min(order / 2, between(1, 3)), between(0, 3));
      case HUBS -> hubs();
      case BIPARTITE -> completeBipartite(smallSide(), between(0, order > 16 ? 4 : order / 2));
      case CHAIN -> chain();
      case THRESHOLD -> {
        return nearThreshold();
      }
      case ODD_CYCLES -> oddCycle();
      case BLOW_UP -> blowUp();
      case MAXIMAL, BORDER -> grow(order, 1);
      default -> grow(order, 0.15 + random.nextDouble());
    }
    return graph.degrees();
  }

  private int between(int least, int most) {
    return least + random.nextInt(Math.max(0, most - least) + 1);
  }

  /**
   * Offers a share of the pairs among the first vertices. The pairs of heavy vertices tend to come
   * first, to a random extent, so the degrees range from even to very uneven.
   */
  private void grow(int among, double share) {
    record Pair(int u, int v, double turn) {}
    double skew = random.nextBoolean() ? 0 : 2 * random.nextDouble();
    double[] weights = random.doubles(among).toArray();
    List<Pair> pairs = new ArrayList<>();
    for (int u = 0; u < among; u++) {
      for (int v = 0; v < u; v++) {
        pairs.add(new Pair(u, v, random.nextDouble() - skew * (weights[u] + weights[v])));
      }
    }
    // With nothing forbidden, all pairs would make the complete graph every time.
    double room = plan.kind.forbiddenClique() == 0 ? 0.5 + random.nextDouble() / 2 : 1;
    pairs.stream()
        .sorted(Comparator.comparingDouble(Pair::turn))
        .limit((long) Math.ceil(Math.min(1, share) * room * pairs.size()))
        .forEach(pair -> graph.offer(pair.u(), pair.v()));
  }

  /** The smaller side of a dense graph. Mostly it is one that a plain search can get through. */
  private int smallSide() {
    int most = 1;
    for (double ways = 1; most < order / 2 && ways * (order - most) / most < NEIGHBOURHOODS; ) {
      ways *= (double) (order - most) / most;
      most++;
    }
    return random.nextInt(8) == 0 ? between(1, order / 2) : between((most + 1) / 2, most);
  }

  private void completeBipartite(int side, int lacking) {
    for (int u = 0; u < side; u++) {
      for (int v = side; v < order; v++) {
        graph.offer(u, v);
      }
    }
    loosen(lacking);
  }

  /** Takes out a few edges that isolate no vertex, and offers others, which may then fit. */
  private void loosen(int edges) {
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < edges; i++) {
      int u = random.nextInt(order);
      int[] around = graph.neighbours(u);
      int v = around.length > 1 ? around[random.nextInt(around.length)] : u;
      if (v != u && graph.neighbours(v).length > 1) {
        graph.remove(u, v);
        ends.addAll(List.of(u, v));
      }
    }
    for (int i = random.nextInt(1 + ends.size()); i > 0; i--) {
      graph.offer(ends.get(random.nextInt(ends.size())), ends.get(random.nextInt(ends.size())));
    }
  }

  private void hubs() {
    int core = Math.min(order, between(4, 7));
    grow(core, 1);
    int[] around = graph.neighbours(random.nextInt(core));
    int hubs = between(1, 3);
    for (int v = core; v < order; v++) {
      for (int i = 0; i < Math.min(hubs, around.length); i++) {
        graph.offer(v, around[i]);
      }
    }
    loosen(between(0, 2));
  }

  /** Where triangles are allowed, half of these become threshold graphs. */
  private void chain() {
    int side = smallSide();
    boolean clique = random.nextBoolean();
    int longestStep = between(1, Math.max(1, (order - side) / side));
    for (int u = 0, end = order; u < side; u++) {
      for (int v = side; v < end; v++) {
        graph.offer(u, v);
      }
      for (int v = 0; clique && v < u; v++) {
        graph.offer(u, v);
      }
      end = Math.max(side + 1, end - between(0, longestStep));
    }
    loosen(between(0, 2));
  }

  /**
   * Each vertex is joined to all before it or to none; with two sides, to all on the other side.
   * Then one end of an edge moves. If it moves to a larger degree, no graph is left.
   */
  private DegreeSequence nearThreshold() {
    double joined = 0.2 + 0.6 * random.nextDouble();
    boolean[] dominant = new boolean[order];
    for (int v = 1; v < order; v++) {
      dominant[v] = v == order - 1 || random.nextDouble() < joined;
      for (int u = 0; dominant[v] && u < v; u++) {
        if (!plan.sided() || !dominant[u]) {
          graph.offer(u, v);
        }
      }
    }
    DegreeSequence tight = graph.degrees();
    int[] degrees = tight.toArray();
    int left = tight.leftSide();
    int from = random.nextInt(order);
    int to = from < left ? random.nextInt(left) : between(left, order - 1);
    if (degrees[from] > 0 && degrees[to] < order - 1) {
      degrees[from]--;
      degrees[to]++;
    }
    return DegreeSequence.of(degrees).withLeftSide(left);
  }

  /** A cycle of 7 or 9. The other vertices hang on one of its own, copy one, or stay isolated. */
  private void oddCycle() {
    int length = Math.min(order, random.nextInt(4) == 0 ? 9 : 7);
    for (int v = 0; v < length; v++) {
      graph.offer(v, (v + 1) % length);
    }
    int end = length == 7 && order <= 16 && random.nextBoolean() ? order : between(length, 9);
    for (int v = length; v < Math.min(order, end); v++) {
      graph.offer(v, 0);
      if (random.nextInt(4) == 0) {
        graph.offer(v, 2);
      }
    }
  }

  /** The classes are even, or all but one or two are tiny. Chords are offered last. */
  private void blowUp() {
    int[] classes = new int[order];
    int spread = order <= 20 && random.nextBoolean() ? order : between(5, 7);
    int other = order <= 32 && random.nextBoolean() ? between(1, 2) : 0;
    Arrays.setAll(classes, v -> v < spread ? v % 5 : random.nextInt(4) == 0 ? other : 0);
    for (int step : random.nextBoolean() ? new int[] {1} : new int[] {1, 2}) {
      for (int u = 0; u < order; u++) {
        for (int v = 0; v < order; v++) {
          if ((classes[u] + step) % 5 == classes[v]) {
            graph.offer(u, v);
          }
        }
      }
    }
    loosen(Math.max(0, between(-2, 3)));
  }

  /** Degrees near the greatest that the kind allows, of which a few may be one lower. */
  private DegreeSequence regular() {
    int greatest =
        plan.kind.girth() > 4
            ? (int) Math.sqrt(order)
            : plan.kind.family() == Family.ALL && !plan.sided() ? order - 1 : order / 2;
    int[] degrees = new int[order];
    Arrays.fill(degrees, Math.max(1, between(greatest * 2 / 3, greatest)));
    for (int v = Math.min(order, between(-3, 3)); v > 0; v--) {
      degrees[v - 1]--;
    }
    return balanced(degrees);
  }

  /** Equal small degrees or mixed ones, and sometimes a few hubs. */
  private DegreeSequence sparse() {
    int most = between(1, Math.min(4, order / 2));
    int least = random.nextBoolean() ? most : 1;
    int[] degrees = IntStream.range(0, order).map(v -> between(least, most)).toArray();
    for (int hubs = between(-4, 2); hubs > 0; hubs--) {
      degrees[random.nextInt(order)] = between(most, order / 3);
    }
    return balanced(degrees);
  }

  /** Lowers degrees until their sum is even, or until two halves have the same sum. */
  private DegreeSequence balanced(int[] degrees) {
    int left = plan.sided() ? order / 2 : 0;
    int excess = IntStream.range(0, order).map(v -> v < left ? -degrees[v] : degrees[v]).sum();
    for (excess = left > 0 ? excess : excess % 2; excess != 0; ) {
      int v = excess < 0 ? random.nextInt(left) : between(left, order - 1);
      if (degrees[v] > 0) {
        degrees[v]--;
        excess -= Integer.signum(excess);
      }
    }
    return DegreeSequence.of(degrees).withLeftSide(left);
  }
}
