package trifree.compare.internal.audit;

/** The sorts of input. Each is there for some sorts of slip, and is one row of the report. */
enum Shape {
  /** The inputs that a pass must check in full. */
  SMALL("small"),
  /** Every multiset of degrees on few vertices, and some of them shuffled or spoilt. */
  EXHAUSTIVE("every input"),
  /** Sequences with few realizations, on which a sampler's draws are counted. */
  UNIFORMITY("equal chances"),
  /**
   * Every short sequence that the paper's first stage leaves to the search, with a graph or not.
   */
  SHORT("all short"),
  RANDOM("random"),
  /** A small graph among many isolated vertices: a narrow mask or array, at no cost in search. */
  PADDED("mostly zeros"),
  /** K(k, n − k) for k ≤ 3, less a few edges: large degrees, and few graphs. */
  LOPSIDED("lopsided"),
  /** A small graph with many copies of one vertex: large degrees next to odd cycles. */
  HUBS("hubs"),
  /** Any K(k, n − k) less a few edges: many edges, at the bound of most prunings. */
  BIPARTITE("nearly complete"),
  /** Nested neighbourhoods: many different degrees, and inequalities that are tight. */
  CHAIN("chain"),
  /** A step from a threshold graph, where each of the inequalities of Erdős and Gallai matters. */
  THRESHOLD("near threshold"),
  /** Among their few realizations are some with odd cycles, but none of 3 or 5 vertices. */
  ODD_CYCLES("long odd cycles"),
  /** The densest graphs that are not bipartite. */
  BLOW_UP("blown-up C5"),
  /** Graphs to which no edge can be added. */
  MAXIMAL("maximal"),
  /** A step to either side of realizability, where only a search tells yes from no. */
  BORDER("borderline"),
  REGULAR("regular"),
  /** Small degrees: far too many graphs to list, and counts past any machine word. */
  SPARSE("sparse"),
  /** As many graphs as can be listed: buffers, counters and tables of hashes. */
  LONG("long output"),
  /** The one input of a replay. */
  GIVEN("given");

  final String label;

  Shape(String label) {
    this.label = label;
  }

  /** Whether its inputs are meant to have so few graphs that all can be checked. */
  boolean hasFewGraphs() {
    return this != SPARSE && this != REGULAR && this != SHORT;
  }
}
