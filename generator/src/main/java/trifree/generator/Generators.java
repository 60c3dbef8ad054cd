package trifree.generator;

import trifree.core.Engine;
import trifree.generator.internal.count.CounterEngine;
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

  /** Counts labeled graphs without listing them. One instance keeps its cache between queries. */
  public static Engine counter() {
    return new CounterEngine();
  }
}
