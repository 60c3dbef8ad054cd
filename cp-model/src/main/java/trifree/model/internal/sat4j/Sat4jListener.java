package trifree.model.internal.sat4j;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.internal.work.Meter;

/** Keeps Sat4j to our deadline, counts its decisions, and writes its clauses as a DRUP proof. */
final class Sat4jListener extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1;

  private final transient Meter meter;
  private final transient Deadline deadline;
  private final transient @Nullable Writer proof;
  private transient Runnable atConflict = () -> {};

  Sat4jListener(Budget budget, @Nullable Writer proof) {
    this.meter = new Meter(budget);
    this.deadline = budget.deadline();
    this.proof = proof;
  }

  void atEachConflict(Runnable action) {
    atConflict = action;
  }

  void report() {
    meter.report();
  }

  @Override
  public void assuming(int literal) {
    meter.tick();
  }

  @Override
  public void conflictFound(IConstr conflict, int decisionLevel, int trailLevel) {
    deadline.check();
    atConflict.run();
  }

  @Override
  public void learn(IConstr clause) {
    write("", clause);
  }

  @Override
  public void delete(IConstr clause) {
    write("d ", clause);
  }

  @Override
  public void learnUnit(int literal) {
    write(literal + " ");
  }

  private void write(String prefix, IConstr clause) {
    if (proof != null) {
      StringBuilder line = new StringBuilder(prefix);
      for (int i = 0; i < clause.size(); i++) {
        line.append(LiteralsUtils.toDimacs(clause.get(i))).append(' ');
      }
      write(line.toString());
    }
  }

  private void write(String literals) {
    try {
      if (proof != null) {
        proof.write(literals + "0\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
