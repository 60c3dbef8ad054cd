package trifree.model.internal.export;

import java.io.IOException;
import java.io.Writer;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.model.internal.definition.BooleanModel;
import trifree.model.internal.definition.Constraints;

/** The Boolean model in the OPB format of the pseudo-Boolean competitions. */
public final class Opb implements Constraints {
  private final StringBuilder comments = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int variables;
  private int constraints;
  private int equalities;

  /**
   * The greatest sum of the absolute values of one constraint's numbers, whose bits the header
   * gives.
   */
  private int largestSum;

  private Opb() {}

  /** The constraints of a query. */
  public static Opb of(Query query, boolean breakSymmetry, Deadline deadline) {
    Opb opb = new Opb();
    BooleanModel.post(query, breakSymmetry, deadline, opb);
    return opb;
  }

  /** Writes them. The long header also gives the number of equalities and the size of the sums. */
  public void write(boolean longHeader, Writer out) throws IOException {
    out.write("* #variable= " + variables + " #constraint= " + constraints);
    if (longHeader) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(largestSum);
      out.write(" #equal= " + equalities + " intsize= " + bits);
    }
    out.append('\n').append(comments).append(body);
  }

  @Override
  public int newVariables(int count) {
    variables += count;
    return variables - count + 1;
  }

  @Override
  public void clause(int... literals) {
    linear(literals, ">=", 1);
  }

  @Override
  public void exactly(int[] inputs, int count) {
    linear(inputs, "=", count);
    equalities++;
  }

  @Override
  public void comment(String line) {
    comments.append("* ").append(line).append('\n');
  }

  /** A negation is 1 - x, since not every reader takes ~x. */
  private void linear(int[] literals, String relation, int bound) {
    int negations = 0;
    for (int literal : literals) {
      body.append(literal < 0 ? "-1 x" : "+1 x").append(Math.abs(literal)).append(' ');
      negations += literal < 0 ? 1 : 0;
    }
    body.append(relation).append(' ').append(bound - negations).append(" ;\n");
    constraints++;
    largestSum = Math.max(largestSum, literals.length + Math.abs(bound - negations));
  }
}
