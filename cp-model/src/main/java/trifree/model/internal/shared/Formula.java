package trifree.model.internal.shared;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.model.ModelFormat;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.definition.Pairs;
import trifree.model.internal.export.Cnf;
import trifree.model.internal.export.MiniZinc;
import trifree.model.internal.export.Opb;
import trifree.model.internal.sat4j.Sat4jDecision;

/** The clauses that decide a query: its model with symmetry breaking. */
public final class Formula {
  private final Query query;
  private final Deadline deadline;
  private final Cnf cnf;

  /** Encodes a query that is not {@linkplain #refusal refused}. */
  public Formula(Query query, Deadline deadline) {
    this.query = query;
    this.deadline = deadline;
    cnf = Cnf.of(query, true, deadline);
  }

  /** Why a query is too large for clauses, if it is. */
  public static Optional<String> refusal(Query query) {
    return ModelLimits.refusal(query);
  }

  /**
   * The solvers that take a query. They join late, as encoding costs more than most inputs need.
   */
  public static List<ScheduledAttempt> members(Query query, Budget budget) {
    return refusal(query).isPresent()
        ? List.of()
        : List.of(
            ScheduledAttempt.exhaustive(
                    "Sat4j", () -> new Formula(query, budget.deadline()).sat4j(budget, null))
                .from(ScheduledAttempt.FULL_EFFORT)
                .dividedBy(query.order() <= Bits.WIDTH ? 4 : 2));
  }

  /** Sat4j on these clauses. A no leaves a DRUP refutation in the proof, if one is given. */
  public Attempt sat4j(Budget budget, @Nullable Writer proof) {
    return new Sat4jDecision(query, cnf, budget, proof);
  }

  /** The clauses, in their order. */
  public List<int[]> clauses() {
    return cnf.clauses();
  }

  /** Writes DIMACS. */
  public void write(Writer out) throws IOException {
    cnf.write(out);
  }

  /** Writes the same model in any format. */
  public void write(ModelFormat format, Writer out) throws IOException {
    switch (format) {
      case DIMACS -> write(out);
      case OPB, OPB24 -> Opb.of(query, true, deadline).write(format == ModelFormat.OPB24, out);
      case MINIZINC -> MiniZinc.write(query, true, out);
    }
  }

  /** The graph of an assignment, which says of each variable whether it is true. */
  public Graph graph(IntPredicate isTrue) {
    return new Pairs(query.order()).graph(pair -> isTrue.test(pair + 1));
  }
}
