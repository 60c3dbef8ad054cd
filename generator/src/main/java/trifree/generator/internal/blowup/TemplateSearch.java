package trifree.generator.internal.blowup;

import java.util.Optional;
import java.util.SplittableRandom;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Simulated annealing over blow-ups, on the deficit of the flow. A move sends some vertices of a
 * cell to another node, or to a new one, or swaps them with those of another cell. A node that
 * falls empty goes, so the template changes too. Runs start from the Andrásfai and Vega graphs,
 * onto which the densest triangle-free graphs map, and from random templates.
 *
 * <p>Left alone, the search sinks into a bipartite placement that misses by a few edges. So each
 * run puts a random price on the edges of the blow-up that go unused, and a random floor under the
 * weights of its first five nodes. A run that ends with a near miss is then repaired without them.
 */
public final class TemplateSearch implements Attempt {
  /** The most different degrees. */
  public static final int MAX_DEGREES = 192;

  private static final int STEPS_PER_EFFORT = 400_000;
  private static final int MAX_NODES = 24;
  private static final int MOVES_PER_RUN = 4000;
  // The temperatures are in ends of edges for each vertex, and the price of a cell in temperatures.
  private static final double HOT = 0.08;
  private static final double COLD = 0.005;
  private static final double CELL_PRICE = 2;
  private static final double MAX_SLACK_PRICE = 0.7;
  private static final double MAX_FLOOR = 0.1;
  private static final double NEW_NODE_SHARE = 0.2;
  private static final int CYCLE = 5;
  private static final int NEAR_MISS = 16;
  private static final double REPAIR_TEMPERATURE = 0.18;

  private final int[] degrees;
  private final PositiveDegrees d;
  private final int[] runs;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Placement cells;
  private final CellFlow flow;
  private Cut present = new Cut();
  private Cut rival = new Cut();
  private Template template = Template.andrasfai(2);
  private long deficit;
  private long credit;
  private int started;
  private int nodeLimit;
  private int floor;
  private boolean repairing;

  private double slackPrice;
  private long movesLeft;
  private double temperature;
  private double cooling;

  /** A search for graphical degrees that are all positive. */
  public TemplateSearch(int[] degrees, Budget budget) {
    this.degrees = degrees;
    d = new PositiveDegrees(degrees);
    runs = d.runs();
    meter = new Meter(budget);
    cells = new Placement(runs.length <= 24 ? Long.SIZE : 2 * runs.length + MAX_NODES);
    flow = new CellFlow(cells);
  }

  @Override
  public Optional<Decision> advance(long effort) {
    for (credit += effort * STEPS_PER_EFFORT; credit > 0; credit -= flow.takeSteps()) {
      meter.tick();
      temperature *= cooling;
      if (movesLeft-- <= 0) {
        if (repairing || deficit == 0 || deficit > NEAR_MISS + d.order() / 4) {
          restart();
        } else {
          repair();
        }
      } else if (!move()) {
        continue;
      }

      if (deficit == 0) {
        credit -= 50L * cells.end() * cells.end();
        Optional<Graph> graph = new Rounding(cells, template, flow).graph(degrees, random);
        if (graph.isPresent()) {
          movesLeft = 0;
          credit -= 10 * d.edges();
          return Optional.of(
              new Decision.Yes(
                  graph.get(),
                  "built inside a blow-up of a triangle-free graph on "
                      + Long.bitCount(template.nodes())
                      + " vertices"));
        }
      }
    }
    return Optional.empty();
  }

  private void restart() {
    repairing = false;
    for (int c = cells.end() - 1; c >= 0; c--) {
      cells.add(c, -cells.size[c]);
      flow.touch(c);
    }
    template =
        switch (started++ % 8) {
          case 0, 4 -> Template.andrasfai(2);
          case 2 -> Template.andrasfai(3 + random.nextInt(2));
          case 6 -> Template.vega(2);
          default -> Template.random(6 + random.nextInt(8), random);
        };
    for (int j = 0; j + 1 < runs.length; j++) {
      int size = runs[j + 1] - runs[j];
      int parts = runs.length <= 8 ? 4 : 2;
      for (int part = 0; part < parts; part++) {
        cells.add(
            cells.find(Template.any(template.nodes(), random), d.degree(runs[j])),
            (size + part) / parts);
      }
    }
    nodeLimit = Math.min(MAX_NODES, Long.bitCount(template.nodes()) + random.nextInt(8));
    // Each doubling of the length gets the same share of the time.
    movesLeft = runLength() << Math.min(4, Integer.numberOfTrailingZeros(1 + started / 8));
    temperature = HOT * d.order();
    floor = (int) (random.nextDouble() * MAX_FLOOR * d.order());
    slackPrice = MAX_SLACK_PRICE * random.nextDouble();
    cooling = StrictMath.pow(COLD / HOT, 1.0 / movesLeft);
    tidy();
    settle();
  }

  /**
   * Goes on from a near miss with the deficit as the only cost, and room for nodes of single
   * vertices.
   */
  private void repair() {
    repairing = true;
    slackPrice = 0;
    floor = 0;
    nodeLimit = MAX_NODES;
    movesLeft = runLength() / 2;
    temperature = REPAIR_TEMPERATURE;
    cooling = 1;
  }

  private long runLength() {
    return MOVES_PER_RUN * (1L + runs.length / 12);
  }

  private void settle() {
    for (int c = 0; c < cells.end(); c++) {
      flow.touch(c);
    }
    deficit = flow.deficit(template);
    present.read(flow, cells, template);
  }

  /** Tries a random move, and returns whether it was kept. */
  private boolean move() {

    credit -= 40 + 6L * cells.end();
    int from = anyCell();
    int vertices = amount(cells.size[from]);
    if (random.nextDouble() < NEW_NODE_SHARE) {
      long neighbours =
          template.variation(
              random.nextBoolean() ? cells.node[from] : Template.any(template.nodes(), random),
              random);
      int node = template.find(neighbours);
      if (node >= 0 || Long.bitCount(template.nodes()) >= nodeLimit) {
        return node >= 0 && exchange(from, node, vertices, -1);
      }
      node = template.add(neighbours);
      present.learn(node, template);
      rival.learn(node, template);
      if (exchange(from, node, vertices, -1)) {
        return true;
      }
      template.remove(node);
      return false;
    }
    int other = anyCell();
    boolean swap = random.nextBoolean() && cells.degree[other] != cells.degree[from];
    return exchange(
        from,
        cells.node[other],
        swap ? Math.min(vertices, cells.size[other]) : vertices,
        swap ? other : -1);
  }

  private int anyCell() {
    int cell;
    do {
      cell = random.nextInt(cells.end());
    } while (cells.size[cell] == 0);
    return cell;
  }

  /** Mostly few vertices, and any order of magnitude as often as another. */
  private int amount(int size) {
    int bits = random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(size) + 2);
    return Math.min(size, 1 + random.nextInt(1 << Math.max(0, bits - 1)));
  }

  /** Sends vertices of a cell to a node, and as many back from a cell there unless that is -1. */
  private boolean exchange(int from, int node, int vertices, int back) {
    int home = cells.node[from];
    int to = node == home ? -1 : cells.find(node, cells.degree[from]);
    if (to < 0 || (back < 0 && home < CYCLE && cells.weight[home] - vertices < floor)) {
      return false;
    }
    long slack = back < 0 ? slack() : 0;
    cells.add(to, vertices);
    int backTo = back < 0 ? -1 : cells.find(home, cells.degree[back]);
    cells.add(from, -vertices);
    shift(back, backTo, vertices);
    double limit = deficit - temperature * StrictMath.log(1 - random.nextDouble());
    limit -=
        (repairing ? 0 : CELL_PRICE)
            * temperature
            * (cellsGained(from, to, vertices) + cellsGained(back, backTo, vertices));
    limit -= back < 0 ? slackPrice * (double) (slack() - slack) : 0;
    if (present.bound(cells, template) <= limit && rival.bound(cells, template) <= limit) {

      touch(from, to, back, backTo);
      long after = flow.deficit(template);
      rival.read(flow, cells, template);
      if (after <= limit) {
        keep(after, cells.weight[home] == 0);
        return true;
      }
      touch(from, to, back, backTo);
    }
    shift(backTo, back, vertices);
    shift(to, from, vertices);
    return false;
  }

  private int cellsGained(int from, int to, int vertices) {
    return to < 0 ? 0 : (cells.size[to] == vertices ? 1 : 0) - (cells.size[from] == 0 ? 1 : 0);
  }

  /** How many more ends of edges the whole blow-up has than the degrees ask for. */
  private long slack() {
    long ends = 0;
    for (long rest = template.nodes(); rest != 0; rest &= rest - 1) {
      int node = Bits.first(rest);
      ends += (long) cells.weight[node] * Template.sum(cells.weight, template.row(node));
    }
    return Math.max(0, ends - 2 * d.edges());
  }

  private void shift(int from, int to, int vertices) {
    if (from >= 0 && to >= 0) {
      cells.add(to, vertices);
      cells.add(from, -vertices);
    }
  }

  private void touch(int from, int to, int back, int backTo) {
    flow.touch(from);
    flow.touch(to);
    if (backTo >= 0) {
      flow.touch(back);
      flow.touch(backTo);
    }
  }

  private void keep(long after, boolean emptied) {
    Cut former = present;
    present = rival;
    rival = former;
    deficit = after;
    if (emptied && tidy()) {
      settle();
    }
  }

  /**
   * Drops the empty nodes, adds the edges that then fit, and merges twins. True if a cell is
   * affected.
   */
  private boolean tidy() {
    for (long rest = template.nodes(); rest != 0; rest &= rest - 1) {
      if (cells.weight[Bits.first(rest)] == 0) {
        template.remove(Bits.first(rest));
      }
    }
    boolean changed = template.saturate(random);
    for (int c = cells.end() - 1; c >= 0; c--) {
      int node = cells.node[c];
      int twin = cells.size[c] == 0 ? node : template.find(template.row(node));
      if (twin != node) {
        int vertices = cells.size[c];
        cells.add(c, -vertices);
        flow.touch(c);
        cells.add(cells.find(twin, cells.degree[c]), vertices);
        changed = true;
        if (cells.weight[node] == 0) {
          template.remove(node);
        }
      }
    }
    return changed;
  }
}
