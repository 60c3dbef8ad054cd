package trifree.generator.internal.find;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;

/** Proposes two sides of equal sum that every required edge crosses. */
final class SideProposals {
  private static final long SPLIT_STEPS = 30_000_000;

  private final Query query;
  private final Graph required;
  private final boolean @Nullable [] start;

  SideProposals(Query query, Budget budget) {
    this.query = query;
    required = Graph.ofEdges(query.order(), query.requiredEdges());
    if (query.degrees().leftSide() > 0) {
      start = given(query);
    } else {
      BipartiteSplit split = new BipartiteSplit(query.degrees().toArray(), budget);
      start = split.search(SPLIT_STEPS) == BipartiteSplit.Result.FOUND ? split.sides() : null;
    }
  }

  /** Which vertices are on the left side of a query that has sides. */
  static boolean[] given(Query query) {
    boolean[] onLeft = new boolean[query.order()];
    Arrays.fill(onLeft, 0, query.degrees().leftSide(), true);
    return onLeft;
  }

  /** Which vertices are on the left, or null if this try found no sides. */
  boolean @Nullable [] draw(SplittableRandom random) {
    if (start == null || query.degrees().leftSide() > 0 || !query.hasFixedPairs()) {
      return start;
    }
    // The split says how many vertices of each degree go left. Which ones is still free.
    Map<Integer, int[]> places = new HashMap<>();
    for (int v = 0; v < start.length; v++) {
      places.computeIfAbsent(query.degrees().degree(v), absent -> new int[2])[start[v] ? 1 : 0]++;
    }
    boolean[] onLeft = new boolean[start.length];
    boolean[] seen = new boolean[start.length];
    List<List<Integer>> pieces = new ArrayList<>();
    for (int v = 0; v < start.length; v++) {
      if (!seen[v]) {
        pieces.add(colour(v, seen, onLeft));
      }
    }
    pieces.sort(Comparator.comparingInt(piece -> -piece.size()));
    for (List<Integer> piece : pieces) {
      int[] free = requireNonNull(places.get(query.degrees().degree(piece.get(0))));
      boolean flip = random.nextInt(free[0] + free[1]) < free[1];
      if (!seat(piece, flip, onLeft, places) && !seat(piece, !flip, onLeft, places)) {
        return null;
      }
    }
    int[] ends = query.requiredEdges();
    return IntStream.range(0, ends.length).allMatch(i -> onLeft[ends[i]] != onLeft[ends[i ^ 1]])
        ? onLeft
        : null;
  }

  /** Colours a component of the required edges, and returns its vertices. */
  private List<Integer> colour(int root, boolean[] seen, boolean[] onLeft) {
    List<Integer> piece = new ArrayList<>(List.of(root));
    seen[root] = true;
    for (int head = 0; head < piece.size(); head++) {
      for (int v : required.neighbours(piece.get(head))) {
        if (!seen[v]) {
          seen[v] = true;
          onLeft[v] = !onLeft[piece.get(head)];
          piece.add(v);
        }
      }
    }
    return piece;
  }

  /** Gives a component its places, with its colours swapped or not, if enough are left. */
  private boolean seat(
      List<Integer> piece, boolean flip, boolean[] onLeft, Map<Integer, int[]> places) {
    boolean fits = true;
    for (int v : piece) {
      fits &=
          --requireNonNull(places.get(query.degrees().degree(v)))[onLeft[v] != flip ? 1 : 0] >= 0;
    }
    for (int v : piece) {
      if (fits) {
        onLeft[v] ^= flip;
      } else {
        requireNonNull(places.get(query.degrees().degree(v)))[onLeft[v] != flip ? 1 : 0]++;
      }
    }
    return fits;
  }
}
