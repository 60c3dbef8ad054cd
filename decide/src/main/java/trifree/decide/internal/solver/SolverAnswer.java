package trifree.decide.internal.solver;

import java.util.Optional;
import trifree.core.Graph;

/**
 * What a solver said.
 *
 * @param witness the graph of a yes, which has been checked; a solver need not show one
 */
public record SolverAnswer(Verdict verdict, Optional<Graph> witness) {
  /** Whether the model has a solution. */
  public enum Verdict {
    YES,
    NO,
    /** It reached a limit of its own. */
    GAVE_UP
  }
}
