package trifree.compare.decide;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Engines;
import trifree.model.internal.door.Formula;

/** Refutations that any DRUP checker, such as drat-trim, can verify. */
public final class Proofs {
  private Proofs() {}

  /**
   * Writes the clauses of a query of at most 128 vertices, and Sat4j's refutation of them. Both
   * files appear only after our own checker has accepted them.
   *
   * @return false, with nothing written, if the query has a realization
   * @throws UncheckedIOException if a file cannot be written
   */
  public static Outcome<Boolean> write(Query query, Path cnfFile, Path proofFile, Budget budget) {
    Engines.require(Formula.refusal(query));
    return Outcome.of(
        () -> {
          try (AtomicFile clauses = AtomicFile.create(cnfFile);
              AtomicFile proof = AtomicFile.create(proofFile)) {
            Formula cnf = new Formula(query, budget.deadline());
            Attempt sat4j = cnf.sat4j(budget, proof.writer());
            try {
              if (sat4j.advance(Long.MAX_VALUE).orElseThrow() instanceof Decision.Yes) {
                return false;
              }
            } finally {
              sat4j.stop();
            }
            cnf.write(clauses.writer());
            try (BufferedReader formula = clauses.readBack();
                BufferedReader steps = proof.readBack()) {
              check(formula, steps, budget)
                  .orElseThrow()
                  .ifPresent(
                      fault -> {
                        throw new IllegalStateException(
                            "the proof for " + query + " does not check: " + fault);
                      });
            }
            clauses.commit();
            proof.commit();
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /**
   * Checks a DRUP proof of a DIMACS formula, and returns what is wrong with them, if anything.
   *
   * @throws UncheckedIOException if a reader fails
   */
  public static Outcome<Optional<String>> check(
      BufferedReader cnf, BufferedReader proof, Budget budget) {
    return Outcome.of(
        () ->
            DrupChecker.fault(cnf.lines().iterator(), proof.lines().iterator(), budget.deadline()));
  }
}
