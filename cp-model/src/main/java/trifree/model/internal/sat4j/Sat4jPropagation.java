package trifree.model.internal.sat4j;

import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.learning.NoLearningNoHeuristics;
import org.sat4j.minisat.orders.NaturalStaticOrder;
import org.sat4j.minisat.restarts.NoRestarts;
import org.sat4j.specs.ContradictionException;
import trifree.core.Deadline;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.model.internal.definition.BooleanModel;
import trifree.model.internal.definition.Constraints;
import trifree.model.internal.listing.Propagation;

/** Sat4j's unit propagation, over clauses and its own cardinality constraints. */
public final class Sat4jPropagation implements Constraints, Propagation {
  /** Only a subclass may take a decision back. */
  private static final class Kernel extends Solver<DataStructureFactory> {
    private static final long serialVersionUID = 1;

    Kernel() {
      super(
          new NoLearningNoHeuristics<>(),
          new MixedDataStructureDanielWL(),
          new NaturalStaticOrder(),
          new NoRestarts());
    }

    void undoDecision() {
      cancelUntil(decisionLevel() - 1);
    }
  }

  private final Kernel solver = new Kernel();
  private final ILits literals = solver.getVocabulary();
  private int variables;
  private boolean contradictory;

  /** The model of a query, apart from being connected. */
  public static Propagation of(Query query, Deadline deadline) {
    Sat4jPropagation solver = new Sat4jPropagation();
    BooleanModel.post(
        query.withConnected(false), query.labeling() != Labeling.LABELED, deadline, solver);
    return solver;
  }

  @Override
  public int newVariables(int count) {
    solver.newVar(variables + count);
    for (int i = 0; i < count; i++) {
      // Sat4j would not set up a variable that is in no constraint.
      literals.getFromPool(++variables);
    }
    return variables - count + 1;
  }

  @Override
  public void clause(int... clause) {
    try {
      if (!contradictory) {
        solver.addClause(new VecInt(clause.clone()));
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  @Override
  public void exactly(int[] inputs, int count) {
    try {
      if (!contradictory) {
        solver.addExactly(new VecInt(inputs), count);
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public boolean start() {
    solver.getOrder().init();
    return !contradictory && solver.propagate() == null;
  }

  @Override
  public boolean assume(int variable, boolean value) {
    return solver.assume(LiteralsUtils.toInternal(value ? variable + 1 : -variable - 1))
        && solver.propagate() == null;
  }

  @Override
  public void undo() {
    solver.undoDecision();
  }

  @Override
  public boolean isFree(int variable) {
    return literals.isUnassigned(LiteralsUtils.posLit(variable + 1));
  }

  @Override
  public boolean isTrue(int variable) {
    return literals.isSatisfied(LiteralsUtils.posLit(variable + 1));
  }
}
