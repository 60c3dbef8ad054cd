package trifree.generator;

import trifree.core.Engine;
import trifree.generator.internal.reference.ReferenceEngine;

/** The engines that need no solver. */
public final class Generators {
  private Generators() {}

  /** The tuned generator, for labeled, reduced and unlabeled graphs. */
  public static Engine search() {
    return new SearchEngine();
  }

  /** The paper's algorithm as written. It records in the statistics what each rule pruned. */
  public static Engine reference() {
    return new ReferenceEngine();
  }

  /**
   * Counts labeled graphs, and classes by Burnside's lemma, without listing them. It refuses the
   * classes of a girth above 4, and without sides those of a larger clique or the bipartite family.
   * One instance keeps its cache between queries.
   */
  public static Engine counter() {
    return new CounterEngine();
  }
}
