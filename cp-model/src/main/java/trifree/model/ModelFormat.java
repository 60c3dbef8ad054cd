package trifree.model;

import java.io.IOException;
import java.io.Writer;
import trifree.core.Deadline;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.export.Cnf;
import trifree.model.internal.export.MiniZinc;
import trifree.model.internal.export.Opb;

/** The formats in which the model is written for other solvers. */
public enum ModelFormat {
  /** Clauses, with a totalizer for each degree. */
  DIMACS,
  /** Pseudo-Boolean constraints. */
  OPB,
  /** A MiniZinc model with its data. */
  MINIZINC;

  /**
   * Writes the model of a query of at most 128 vertices. Symmetries are broken unless the query is
   * labeled; a labeled model has every realization among its solutions.
   */
  public void write(Query query, Writer out) throws IOException {
    Engines.require(ModelLimits.refusal(query, ModelLimits.DECIDING));
    boolean breakSymmetry = query.labeling() != Labeling.LABELED;
    switch (this) {
      case DIMACS -> Cnf.of(query, breakSymmetry, Deadline.never()).write(out);
      case OPB -> Opb.write(query, breakSymmetry, out);
      case MINIZINC -> MiniZinc.write(query, breakSymmetry, out);
    }
  }
}
