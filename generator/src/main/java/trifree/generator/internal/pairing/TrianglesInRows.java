package trifree.generator.internal.pairing;

/** The further copies of an edge, and the triangles of the simple graph, from rows of bits. */
final class TrianglesInRows implements Defects {
  private final Stubs stubs;
  private final int words;
  private final long[] rows;

  /** The further copies at each vertex. With none, a removed edge needs no search for another. */
  private final int[] copies;

  TrianglesInRows(Stubs stubs) {
    this.stubs = stubs;
    words = (stubs.order + Long.SIZE - 1) / Long.SIZE;
    rows = new long[stubs.order * words];
    copies = new int[stubs.order];
  }

  @Override
  public long closedBy(int u, int v) {
    return adjacent(u, v) ? REPEAT : common(u, v);
  }

  /** Most switches are rejected, so judging them without making them is three times as quick. */
  @Override
  public int rise(int u, int v, int x, int y) {
    if (u == v || x == y || (u == y && v == x)) {
      return UNKNOWN;
    }
    boolean firstGoes = isSingle(u, v);
    boolean secondGoes = isSingle(x, y);
    int rise = -(firstGoes ? common(u, v) : REPEAT) - (secondGoes ? common(x, y) : REPEAT);
    if (u == y || v == x) {
      // The two edges meet, and become a loop and an edge between their far ends.
      int p = u == y ? v : u;
      int q = u == y ? x : y;
      return rise
          + REPEAT
          + (adjacent(p, q)
              ? REPEAT + ((firstGoes && secondGoes) ? 1 : 0)
              : common(p, q) - ((firstGoes || secondGoes) ? 1 : 0));
    }
    // If ux or vy is an edge, each new edge has a common neighbour only by way of an old edge.
    int ux = bit(u, x);
    int vy = bit(v, y);
    int first = firstGoes ? 1 : 0;
    int second = secondGoes ? 1 : 0;
    return rise
        + (adjacent(u, y) ? REPEAT : common(u, y) - first * vy - second * ux)
        + (adjacent(x, v) ? REPEAT : common(x, v) - first * ux - second * vy);
  }

  private boolean isSingle(int u, int v) {
    return copies[u] == 0 || copies[v] == 0 || stubs.multiplicity(u, v) == 1;
  }

  private int common(int u, int v) {
    int common = Long.bitCount(rows[u * words] & rows[v * words]);
    for (int i = 1; i < words; i++) {
      common += Long.bitCount(rows[u * words + i] & rows[v * words + i]);
    }
    return common;
  }

  @Override
  public void added(int u, int v) {
    if (adjacent(u, v)) {
      copies[u]++;
      copies[v]++;
    } else {
      toggle(u, v);
    }
  }

  @Override
  public void removed(int u, int v) {
    if (copies[u] > 0 && copies[v] > 0 && stubs.multiplicity(u, v) > 0) {
      copies[u]--;
      copies[v]--;
    } else {
      toggle(u, v);
    }
  }

  private boolean adjacent(int u, int v) {
    return bit(u, v) != 0;
  }

  private int bit(int u, int v) {
    return (int) (rows[u * words + (v >>> 6)] >>> v) & 1;
  }

  private void toggle(int u, int v) {
    rows[u * words + (v >>> 6)] ^= 1L << v;
    rows[v * words + (u >>> 6)] ^= 1L << u;
  }
}
