package trifree.compare.decide;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.export.Cnf;
import trifree.model.internal.sat4j.Sat4jDecision;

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
    Engines.require(ModelLimits.refusal(query, ModelLimits.DECIDING));
    return Outcome.of(
        () -> {
          try (AtomicFile clauses = AtomicFile.create(cnfFile);
              AtomicFile proof = AtomicFile.create(proofFile)) {
            Cnf cnf = Cnf.of(query, true, budget.deadline());
            if (!Sat4jDecision.refute(cnf, budget, proof.writer())) {
              return false;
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
