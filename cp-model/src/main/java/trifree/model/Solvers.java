package trifree.model;

import trifree.core.Engine;
import trifree.model.internal.choco.ChocoEngine;
import trifree.model.internal.sat4j.Sat4jEngine;

/**
 * The engines that hand the problem to a general solver. They list on all threads, and decide on
 * one.
 */
public final class Solvers {
  private Solvers() {}

  /** The Choco constraint solver. */
  public static Engine choco() {
    return new ChocoEngine();
  }

  /** The Sat4j SAT solver. */
  public static Engine sat4j() {
    return new Sat4jEngine();
  }
}
