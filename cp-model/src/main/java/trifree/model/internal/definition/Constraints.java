package trifree.model.internal.definition;

/** Receives a Boolean model. Variables count from 1, and a negative literal is a negation. */
public interface Constraints {
  /** Makes so many variables, and returns the first. */
  int newVariables(int count);

  /** At least one literal holds. The array may be reused. */
  void clause(int... literals);

  /** Exactly {@code count} of the variables hold. */
  void exactly(int[] variables, int count);

  /** Explains the variables, for a reader. */
  default void comment(String line) {}

  /** Nothing holds. It avoids the empty clause, which some tools do not read. */
  default void contradiction() {
    int variable = newVariables(1);
    comment(
        "variable "
            + variable
            + " is both true and false: a degree exceeds the number of other vertices");
    clause(variable);
    clause(-variable);
  }
}
