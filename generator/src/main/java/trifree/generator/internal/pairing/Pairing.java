package trifree.generator.internal.pairing;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.FIXED_PAIRS;
import static trifree.core.internal.query.Constraint.GIRTH;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;

/**
 * A random pairing of the stubs that the required edges leave, for a graphical sequence. Every
 * realization comes from equally many pairings, except that a bipartite one without given sides
 * comes once for each of its colourings; {@link #logShare} makes up for that. One thread uses it.
 */
public final class Pairing {
  private static final int MOST_EDGES = 1_000_000;
  private static final int PILOTS = 8;
  private static final int MOST_PIECE = 64;

  final Multigraph graph;
  final @Nullable Bipartition colouring;

  /** The stubs that are paired at random, those of the largest degrees first. */
  final int[] loose;

  private final Query query;
  private final Deadline deadline;
  private final boolean possible;
  private final int fewestComponents;

  /** The stubs that a draw may still take as a partner, and the place of each among them. */
  private final int[] pool;

  private final int[] place;
  private int pooled;

  /** How many of the loose stubs the last draw went through. */
  private int reached;

  private long work;
  private @Nullable TiltedSides tilted;

  /** The required edges of a query, with nothing drawn yet. */
  public Pairing(Query query, Deadline deadline) {
    this.query = query;
    this.deadline = deadline;
    graph = new Multigraph(query, deadline);
    Stubs stubs = graph.stubs;
    colouring = Bipartition.isNeeded(query) ? new Bipartition(query, stubs, graph.spare) : null;
    possible = graph.defects == 0 && (colouring == null || colouring.possible);
    long[] byDegree = new long[stubs.order];
    Arrays.setAll(byDegree, v -> ((long) -stubs.degree(v) << 32) | v);
    Arrays.sort(byDegree);
    loose = new int[IntStream.of(graph.spare).sum()];
    int filled = 0;
    int busy = 0;
    for (long key : byDegree) {
      busy += key < 0 ? 1 : 0;
      for (int i = 0; i < graph.spare[(int) key]; i++) {
        loose[filled++] = stubs.first[(int) key] + i;
      }
    }
    fewestComponents = Math.max(Math.min(1, busy), busy - stubs.owner.length / 2);
    pool = new int[loose.length];
    place = new int[stubs.owner.length];
    fillPool();
  }

  /** False if the required edges or the sums of the sides already rule out every graph. */
  public boolean isPossible() {
    return possible;
  }

  /** The number of edges that are drawn. */
  public int freeEdges() {
    return loose.length / 2;
  }

  /** The edges tried and the coins tossed so far. */
  public long work() {
    return work;
  }

  /** The number of defects. In a connected query, each watched piece is one. */
  public long defects() {
    return graph.defects + (query.connected() ? graph.pieces : 0);
  }

  boolean hasFreeSides() {
    return colouring != null && colouring.free;
  }

  /** The watched pieces that could swap their sides. */
  int swappablePieces() {
    return hasFreeSides() && !query.connected() ? graph.pieces : 0;
  }

  /** Chooses free sides uniformly among the balanced ones, and tells whether it found any. */
  public boolean chooseSides(SplittableRandom random) {
    if (colouring == null || !colouring.free) {
      return true;
    }
    boolean balanced = false;
    for (long left = colouring.tosses(); left > 0; left--) {
      balanced |= toss(colouring, random);
    }
    return balanced;
  }

  /**
   * Chooses free sides, of a pairing that was reset, by {@link TiltedSides}. Returns the logarithm
   * of their weight times the number of pairings for each realization's worth of them, or minus
   * infinity if no sides were found.
   */
  public double weighSides(SplittableRandom random) {
    double log = 0;
    if (colouring != null && colouring.free) {
      if (tilted == null) {
        tilted = new TiltedSides(colouring, graph.spare);
      }
      log = tilted.draw(random, deadline);
      fillPool();
    }
    for (int i = 1; i <= freeEdges(); i++) {
      log += Math.log(colouring == null ? 2 * i - 1 : i);
    }
    for (int spare : graph.spare) {
      for (int i = 2; i <= spare; i++) {
        log -= Math.log(i);
      }
    }
    return log;
  }

  private boolean toss(Bipartition sides, SplittableRandom random) {
    deadline.check();
    work += sides.tossWork();
    if (!sides.toss(random)) {
      return false;
    }
    clear();
    fillPool();
    work += loose.length;
    return true;
  }

  /** Draws a uniform pairing between the present sides, with all its defects. */
  public void draw(SplittableRandom random) {
    pairUp(random, false);
  }

  /** Makes one try at a realization. Those that it finds are exactly uniform. */
  public boolean tryRealization(SplittableRandom random) {
    return (colouring == null || !colouring.free || toss(colouring, random))
        && pairUp(random, true)
        && passes(random);
  }

  /** Forgets all draws, so that the next ones depend on their random numbers alone. */
  public void reset() {
    clear();
    if (colouring != null) {
      colouring.reset();
    }
    fillPool();
  }

  private void clear() {
    for (int i = 0; i < reached; i++) {
      int mate = graph.stubs.mate[loose[i]];
      if (mate >= 0) {
        graph.unlink(loose[i], mate);
      }
    }
    reached = 0;
    graph.defects = 0;
    graph.watchPieces(0);
  }

  /** With sides, the left stubs fill the first half of the pool and the right ones the second. */
  private void fillPool() {
    int low = 0;
    int high = freeEdges();
    for (int i = 0; i < loose.length; i++) {
      boolean second = colouring != null && !colouring.left[graph.stubs.owner[loose[i]]];
      place[loose[i]] = (second ? high++ : low++) % loose.length;
      pool[place[loose[i]]] = loose[i];
    }
  }

  private boolean pairUp(SplittableRandom random, boolean untilDefect) {
    clear();
    pooled = colouring == null ? loose.length : freeEdges();
    while (reached < loose.length) {
      int stub = loose[reached++];
      if (graph.stubs.mate[stub] < 0) {
        if ((++work & 0xFF) == 0) {
          deadline.check();
        }
        int partner = takePartner(stub, random);
        graph.defects += graph.cost(stub, partner);
        if (untilDefect && graph.defects > 0) {
          return false;
        }
        graph.link(stub, partner);
      }
    }
    return true;
  }

  /** Takes a stub and a uniform partner out of the pool, by moving each behind the rest. */
  private int takePartner(int stub, SplittableRandom random) {
    if (colouring == null) {
      moveTo(stub, --pooled);
      int partner = pool[random.nextInt(pooled)];
      moveTo(partner, --pooled);
      return partner;
    }
    int own = place[stub] < freeEdges() ? 0 : freeEdges();
    int other = freeEdges() - own;
    int partner = pool[other + random.nextInt(pooled--)];
    moveTo(stub, own + pooled);
    moveTo(partner, other + pooled);
    return partner;
  }

  private void moveTo(int stub, int target) {
    int displaced = pool[target];
    pool[place[stub]] = displaced;
    place[displaced] = place[stub];
    pool[target] = stub;
    place[stub] = target;
  }

  /** Takes the edges of a pairing of the same degrees and fixed pairs, in a query without sides. */
  public void copy(Pairing other) {
    clear();
    reached = loose.length;
    for (int stub : loose) {
      if (graph.stubs.mate[stub] < 0) {
        graph.add(stub, other.graph.stubs.mate[stub]);
      }
    }
  }

  /** Takes the edges of a realization, and its sides. */
  public void adopt(Graph realization) {
    clear();
    reached = loose.length;
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    int[] next = graph.stubs.first.clone();
    int[] ends = realization.edges();
    for (int i = 0; i < ends.length; i += 2) {
      if (!required.hasEdge(ends[i], ends[i + 1])) {
        graph.link(next[ends[i]]++, next[ends[i + 1]]++);
      }
    }
    if (colouring != null) {
      colouring.adopt(graph.stubs);
    }
  }

  /** Whether {@link #logShare} can be other than 0. */
  public boolean dependsOnComponents() {
    return query.connected() || hasFreeSides();
  }

  /**
   * The logarithm of how much a pairing with no defect counts: nothing if it should be connected
   * and is not, and otherwise 1 over the number of its colourings.
   */
  public double logShare() {
    int components = dependsOnComponents() ? graph.search.components().length : 0;
    return query.connected() && components > 1
        ? Double.NEGATIVE_INFINITY
        : hasFreeSides() ? -components * Math.log(2) : 0;
  }

  /**
   * Keeps a pairing with no defect with a chance in proportion to its share, but for the watched
   * pieces, which {@link Switches} has weighed already.
   */
  public boolean passes(SplittableRandom random) {
    if (!dependsOnComponents()) {
      return true;
    }
    int components = graph.search.components().length;
    work += freeEdges();
    return query.connected()
        ? components <= 1
        : random.nextDouble()
            < Math.pow(0.5, components - (graph.watchesPieces() ? graph.pieces : fewestComponents));
  }

  /**
   * A size of piece such that a random pairing has few larger components beside its largest, or 0
   * if it has few of any size. It replaces the present pairing.
   */
  public int usefulPiece(SplittableRandom random) {
    if (!dependsOnComponents() || !chooseSides(random)) {
      return 0;
    }
    List<Integer> strays = new ArrayList<>();
    int busy = 0;
    for (int i = 0; i < PILOTS; i++) {
      draw(random);
      int[] sizes = IntStream.of(graph.search.components()).sorted().toArray();
      busy = IntStream.of(sizes).sum();
      IntStream.of(sizes).limit(Math.max(0, sizes.length - 1)).forEach(strays::add);
    }
    strays.sort(Comparator.reverseOrder());
    return strays.size() <= PILOTS
        ? 0
        : Math.min(Math.min(MOST_PIECE, busy / 2), 3 * strays.get(PILOTS / 2));
  }

  /** Keeps count of the components of at most so many vertices, until the next draw. */
  public void watchPieces(int largest) {
    graph.watchPieces(largest);
  }

  /** The ends of the edges, in no order. */
  public int[] ends() {
    return graph.stubs.ends();
  }

  /** Why a method that works on pairings does not take a query, if it does not. */
  public static Optional<String> refusal(Query query, String job) {
    Optional<Constraint> other =
        Constraint.firstBeyond(
            query,
            NO_TRIANGLE,
            NO_LARGER_CLIQUE,
            BIPARTITE,
            TWO_SIDES,
            GIRTH,
            FIXED_PAIRS,
            CONNECTED);
    if (other.isPresent()) {
      return Optional.of("there are no " + job + " with " + other.get().option(query));
    }
    long edges = query.degrees().sum() / 2;
    return edges <= MOST_EDGES
        ? Optional.empty()
        : Optional.of(
            Brief.of(query.degrees())
                + " has "
                + Text.counted(edges, "edge")
                + ", and the limit for "
                + job
                + " is "
                + Text.grouped(MOST_EDGES));
  }
}
