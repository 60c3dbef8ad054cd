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
  /** Pseudo-Boolean constraints, with the classic header. */
  OPB,
  /** A MiniZinc model with its data. */
  MINIZINC,
  /** {@link #OPB} with {@code #equal=} and {@code intsize=} in its header, which clasp refuses. */
  OPB24;

  /**
   * Writes the model of a query of at most 128 vertices. Symmetries are broken unless the query is
   * labeled; a labeled model has every realization among its solutions.
   */
  public void write(Query query, Writer out) throws IOException {
    Engines.require(ModelLimits.refusal(query));
    boolean breakSymmetry = query.labeling() != Labeling.LABELED;
    switch (this) {
      case DIMACS -> Cnf.of(query, breakSymmetry, Deadline.never()).write(out);
      case OPB, OPB24 -> Opb.of(query, breakSymmetry, Deadline.never()).write(this == OPB24, out);
      case MINIZINC -> MiniZinc.write(query, breakSymmetry, out);
    }
  }
}
