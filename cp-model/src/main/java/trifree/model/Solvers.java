package trifree.model;

import trifree.core.Engine;
import trifree.model.internal.choco.ChocoDecision;
import trifree.model.internal.choco.ChocoPropagation;
import trifree.model.internal.listing.SolverEngine;
import trifree.model.internal.sat4j.Sat4jDecision;
import trifree.model.internal.sat4j.Sat4jPropagation;

/**
 * The engines that hand the problem to a general solver. They list on all threads, and decide on
 * one.
 */
public final class Solvers {
  private Solvers() {}

  /** The Choco constraint solver. */
  public static Engine choco() {
    return new SolverEngine("choco", ChocoPropagation::of, ChocoDecision::decide);
  }

  /** The Sat4j SAT solver. */
  public static Engine sat4j() {
    return new SolverEngine("sat4j", Sat4jPropagation::of, Sat4jDecision::decide);
  }
}
