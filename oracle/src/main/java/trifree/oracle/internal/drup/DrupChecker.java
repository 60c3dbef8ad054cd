package trifree.oracle.internal.drup;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Deadline;

/**
 * Reads a DIMACS formula and a DRUP proof, one clause a line, and checks the proof forwards. Each
 * new clause must follow by unit propagation, and one must be empty. It shares no code with Sat4j.
 */
public final class DrupChecker {
  private static final int MAX_VARIABLES = 10_000_000;

  private String place = "the formula";
  private long number;
  private int variables;

  private DrupChecker() {}

  public static Optional<String> fault(
      Iterator<String> cnf, Iterator<String> proof, Deadline deadline) {
    DrupChecker checker = new DrupChecker();
    try {
      checker.replay(checker.formula(cnf, deadline), proof, deadline);
      return Optional.empty();
    } catch (BadInputException | NumberFormatException e) {
      String cause =
          e instanceof BadInputException ? e.getMessage() : "a word is not a whole number";
      return Optional.of("line " + checker.number + " of " + checker.place + ": " + cause);
    }
  }

  private UnitPropagator formula(Iterator<String> cnf, Deadline deadline) {
    String[] header = next(cnf);
    if (header == null
        || header.length != 4
        || !header[0].equals("p")
        || !header[1].equals("cnf")) {
      throw new BadInputException("the header 'p cnf VARIABLES CLAUSES' is missing");
    }
    variables = Integer.parseInt(header[2]);
    if (variables < 0 || variables > MAX_VARIABLES) {
      throw new BadInputException("the number of variables is not from 0 to 10,000,000");
    }
    UnitPropagator clauses = new UnitPropagator(variables);
    long missing = Long.parseLong(header[3]);
    for (String[] words = next(cnf); words != null; words = next(cnf), missing--) {
      deadline.check();
      clauses.add(clause(words, 0));
    }
    if (missing != 0) {
      throw new BadInputException("the number of clauses differs from the header");
    }
    return clauses;
  }

  private void replay(UnitPropagator clauses, Iterator<String> proof, Deadline deadline) {
    place = "the proof";
    number = 0;
    for (String[] words = next(proof); words != null; words = next(proof)) {
      deadline.check();
      if (words[0].equals("d")) {
        clauses.delete(clause(words, 1));
        continue;
      }
      int[] lemma = clause(words, 0);
      if (!clauses.implies(lemma)) {
        throw new BadInputException("the clause does not follow by unit propagation");
      }
      if (lemma.length == 0) {
        return;
      }
      clauses.add(lemma);
    }
    throw new BadInputException("it ends without the empty clause");
  }

  private String @Nullable [] next(Iterator<String> lines) {
    while (lines.hasNext()) {
      number++;
      String line = lines.next().strip();
      if (!line.isEmpty() && line.charAt(0) != 'c') {
        return line.split("\\s+");
      }
    }
    return null;
  }

  /** The literals, sorted and distinct: 2v for the variable v, and 2v + 1 for its negation. */
  private int[] clause(String[] words, int from) {
    if (words.length == from || !words[words.length - 1].equals("0")) {
      throw new BadInputException("the clause does not end with 0");
    }
    return Arrays.stream(words, from, words.length - 1)
        .mapToInt(Integer::parseInt)
        .map(
            literal -> {
              if (literal == 0 || literal > variables || literal < -variables) {
                throw new BadInputException("there is no variable " + literal);
              }
              return literal > 0 ? 2 * literal : 1 - 2 * literal;
            })
        .sorted()
        .distinct()
        .toArray();
  }
}
