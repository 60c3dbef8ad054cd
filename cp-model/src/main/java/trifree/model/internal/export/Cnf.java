package trifree.model.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.model.internal.definition.BooleanModel;
import trifree.model.internal.definition.Constraints;

/** The Boolean model as clauses, with a totalizer (Bailleux and Boufkhad, 2003) for each degree. */
public final class Cnf implements Constraints {
  private final List<String> comments = new ArrayList<>();
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  private Cnf() {}

  /** The clauses of a query. */
  public static Cnf of(Query query, boolean breakSymmetry, Deadline deadline) {
    Cnf cnf = new Cnf();
    BooleanModel.post(query, breakSymmetry, deadline, cnf);
    return cnf;
  }

  @Override
  public int newVariables(int count) {
    variables += count;
    return variables - count + 1;
  }

  @Override
  public void clause(int... literals) {
    clauses.add(literals.clone());
  }

  @Override
  public void comment(String line) {
    comments.add(line);
  }

  @Override
  public void exactly(int[] inputs, int count) {
    int[] atLeast = total(inputs, 0, inputs.length, count + 1);
    if (count > 0) {
      clause(atLeast[count - 1]);
    }
    if (count < atLeast.length) {
      clause(-atLeast[count]);
    }
  }

  /** Variables of which the k-th, from 0, holds exactly when more than k inputs of a range do. */
  private int[] total(int[] inputs, int from, int to, int cap) {
    if (to - from == 1) {
      return new int[] {inputs[from]};
    }
    int[] left = total(inputs, from, (from + to) / 2, cap);
    int[] right = total(inputs, (from + to) / 2, to, cap);
    int size = Math.min(cap, to - from);
    int sum = newVariables(size);
    comment(
        "  variable "
            + sum
            + " + K, K < "
            + size
            + ": more than K of its edge variables from "
            + inputs[from]
            + " to "
            + inputs[to - 1]
            + " are true");
    for (int i = 0; i <= left.length; i++) {
      for (int j = 0; j <= right.length && i + j <= size; j++) {
        if (i + j > 0) {
          sparse(i == 0 ? 0 : -left[i - 1], j == 0 ? 0 : -right[j - 1], sum + i + j - 1);
        }
        if (i + j < size) {
          sparse(i == left.length ? 0 : left[i], j == right.length ? 0 : right[j], -(sum + i + j));
        }
      }
    }
    return IntStream.range(sum, sum + size).toArray();
  }

  /** A clause in which 0 stands for a literal that is false. */
  private void sparse(int a, int b, int c) {
    clauses.add(a == 0 ? new int[] {b, c} : b == 0 ? new int[] {a, c} : new int[] {a, b, c});
  }

  public int variables() {
    return variables;
  }

  public List<int[]> clauses() {
    return clauses;
  }

  /** Writes DIMACS. */
  public void write(Writer out) throws IOException {
    for (String comment : comments) {
      out.write("c " + comment + "\n");
    }
    out.write("p cnf " + variables + " " + clauses.size() + "\n");
    for (int[] clause : clauses) {
      for (int literal : clause) {
        out.write(literal + " ");
      }
      out.write("0\n");
    }
  }
}
