package trifree.generator.internal.pairing;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * A pairing of some of the stubs that holds the required edges, with a running count of defects.
 */
final class Multigraph {
  final Stubs stubs;
  final SmallComponents search;

  /** How many stubs of each vertex the required edges leave. They are its first ones. */
  final int[] spare;

  /** The loops, forbidden pairs and {@link Defects}. */
  long defects;

  /**
   * The number of {@link SmallComponents}, which is kept up only while {@link #largestPiece} is not
   * 0.
   */
  int pieces;

  private int largestPiece;
  private final Defects kind;
  private final @Nullable Graph forbidden;

  /** The required edges alone. One that exceeds a degree is a defect, and is left out. */
  Multigraph(Query query, Deadline deadline) {
    spare = query.degrees().toArray();
    stubs = new Stubs(spare);
    search = new SmallComponents(stubs);
    kind = Defects.of(query, stubs, deadline);
    int[] absent = query.forbiddenEdges();
    forbidden = absent.length == 0 ? null : Graph.ofEdges(stubs.order, absent);
    int[] ends = query.requiredEdges();
    for (int i = 0; i < ends.length; i += 2) {
      int u = ends[i];
      int v = ends[i + 1];
      if (spare[u] == 0 || spare[v] == 0) {
        defects++;
      } else {
        add(stubs.first[u] + --spare[u], stubs.first[v] + --spare[v]);
      }
    }
  }

  /** From now on keeps count of the components of at most so many vertices. */
  void watchPieces(int largest) {
    largestPiece = largest;
    pieces =
        largest == 0
            ? 0
            : (int) IntStream.of(search.components()).filter(size -> size <= largest).count();
  }

  boolean watchesPieces() {
    return largestPiece > 0;
  }

  /** The defects that an edge between two loose stubs would complete. */
  long cost(int a, int b) {
    int u = stubs.owner[a];
    int v = stubs.owner[b];
    return u == v
        ? Defects.REPEAT
        : kind.closedBy(u, v) + (forbidden != null && forbidden.hasEdge(u, v) ? 1 : 0);
  }

  /** What {@link Defects#rise} says, where nothing else is counted. */
  int rise(int u, int v, int x, int y) {
    return (forbidden == null && largestPiece == 0) ? kind.rise(u, v, x, y) : Defects.UNKNOWN;
  }

  void add(int a, int b) {
    defects += cost(a, b);
    pieces -= joinedBy(a, b);
    link(a, b);
  }

  void remove(int a, int b) {
    unlink(a, b);
    defects -= defects == 0 ? 0 : cost(a, b);
    pieces += joinedBy(a, b);
  }

  private int joinedBy(int a, int b) {
    return largestPiece == 0 ? 0 : search.joinedBy(stubs.owner[a], stubs.owner[b], largestPiece);
  }

  /** Adds an edge and leaves the counts to the caller. */
  void link(int a, int b) {
    stubs.pair(a, b);
    if (stubs.owner[a] != stubs.owner[b]) {
      kind.added(stubs.owner[a], stubs.owner[b]);
    }
  }

  /** Removes an edge and leaves the counts to the caller. */
  void unlink(int a, int b) {
    stubs.loosen(a, b);
    if (stubs.owner[a] != stubs.owner[b]) {
      kind.removed(stubs.owner[a], stubs.owner[b]);
    }
  }

  /** Turns the edges ab and cd into ad and cb, and leaves the counts to the caller. */
  void relink(int a, int b, int c, int d) {
    unlink(a, b);
    unlink(c, d);
    link(a, d);
    link(c, b);
  }
}
