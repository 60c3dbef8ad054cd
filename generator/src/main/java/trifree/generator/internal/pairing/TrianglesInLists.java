package trifree.generator.internal.pairing;

/** The cycles of two and of three edges in the multigraph, in memory linear in its size. */
final class TrianglesInLists implements Defects {
  /** A vertex with this many times the other's degree is not worth a pass over its list. */
  private static final int HUB = 64;

  private final Stubs stubs;
  private final int[] edgesTo;

  TrianglesInLists(Stubs stubs) {
    this.stubs = stubs;
    edgesTo = new int[stubs.order + 1];
  }

  @Override
  public long closedBy(int u, int v) {
    int small = stubs.degree(u) <= stubs.degree(v) ? u : v;
    int large = u + v - small;
    if (stubs.degree(large) > HUB * stubs.degree(small)) {
      return closedAtHub(small, large);
    }
    int[] first = stubs.first;
    int[] far = stubs.far;
    for (int s = first[small]; s < first[small + 1]; s++) {
      edgesTo[far[s]]++;
    }
    long closed = edgesTo[large];
    edgesTo[small] = 0;
    edgesTo[large] = 0;
    edgesTo[stubs.order] = 0;
    for (int s = first[large]; s < first[large + 1]; s++) {
      closed += edgesTo[far[s]];
    }
    for (int s = first[small]; s < first[small + 1]; s++) {
      edgesTo[far[s]] = 0;
    }
    return closed;
  }

  private long closedAtHub(int small, int hub) {
    long closed = 0;
    for (int s = stubs.first[small]; s < stubs.first[small + 1]; s++) {
      int middle = stubs.far[s];
      if (middle != small && middle != stubs.order) {
        closed += middle == hub ? 1 : stubs.multiplicity(middle, hub);
      }
    }
    return closed;
  }
}
