package trifree.model.internal.choco;

import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import trifree.core.Deadline;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.model.internal.listing.Propagation;

/** Choco's propagators and its trail. */
public final class ChocoPropagation implements Propagation {
  private final Solver solver;
  private final BoolVar[] variables;

  ChocoPropagation(ChocoModel model) {
    solver = model.solver();
    variables = model.edgesAndColours();
  }

  /** The model of a query. */
  public static Propagation of(Query query, Deadline deadline) {
    return new ChocoPropagation(
        ChocoModel.of(query, query.labeling() != Labeling.LABELED, deadline));
  }

  @Override
  public int variables() {
    return variables.length;
  }

  @Override
  public boolean start() {
    try {
      solver.propagate();
      return true;
    } catch (ContradictionException e) {
      return false;
    }
  }

  @Override
  public boolean assume(int variable, boolean value) {
    solver.getEnvironment().worldPush();
    try {
      variables[variable].instantiateTo(value ? 1 : 0, Cause.Null);
      solver.getEngine().propagate();
      return true;
    } catch (ContradictionException e) {
      solver.getEngine().flush();
      return false;
    }
  }

  @Override
  public void undo() {
    solver.getEnvironment().worldPop();
  }

  @Override
  public boolean isFree(int variable) {
    return !variables[variable].isInstantiated();
  }

  @Override
  public boolean isTrue(int variable) {
    return variables[variable].getLB() == 1;
  }
}
