package trifree.generator.internal.rules;

/** A necessary condition. All but {@link ErdosGallai} take a graphical sequence with an edge. */
interface Rule {
  /** Tests the condition for a realization with no clique of the given size. */
  Finding check(PositiveDegrees d, int clique);
}
