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
    if (adjacent(u, v)) {
      return 1;
    }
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
    return (rows[u * words + (v >>> 6)] & (1L << v)) != 0;
  }

  private void toggle(int u, int v) {
    rows[u * words + (v >>> 6)] ^= 1L << v;
    rows[v * words + (u >>> 6)] ^= 1L << u;
  }
}
