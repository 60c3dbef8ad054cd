package trifree.decide.internal.solver;

import java.util.Optional;
import trifree.core.Decision;
import trifree.core.Graph;

/**
 * What a solver said.
 *
 * @param witness the graph of a yes, which has been checked; a solver need not show one
 */
public record SolverAnswer(Verdict verdict, Optional<Graph> witness) {
  /** Whether the model has a solution, with the exit codes that go with saying so. */
  public enum Verdict {
    /** The SAT Competition asks for 10. clasp gives 30 if it has also seen the whole space. */
    YES,
    NO,
    /**
     * It reached a limit of its own. clasp then gives 1, and CryptoMiniSat 15. With 65, clasp's
     * {@code s UNKNOWN} is an error, such as a model that it cannot parse.
     */
    GAVE_UP;

    boolean allows(int exit) {
      return exit == 0
          || switch (this) {
            case YES -> exit == 10 || exit == 30;
            case NO -> exit == 20;
            case GAVE_UP -> exit == 1 || exit == 15;
          };
    }
  }

  /** It is unknown unless the solver said no, or showed a solution. */
  Decision decision(SolverCommand solver) {
    return switch (verdict) {
      case YES ->
          witness
              .<Decision>map(graph -> new Decision.Yes(graph, "found by " + solver))
              .orElse(new Decision.Unknown("it said yes, but showed no solution"));
      case NO -> new Decision.No("search", solver + " found the clauses unsatisfiable");
      case GAVE_UP -> new Decision.Unknown("it gave up");
    };
  }
}
