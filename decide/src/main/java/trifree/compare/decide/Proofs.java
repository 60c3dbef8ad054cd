package trifree.compare.decide;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.text.Brief;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Engines;
import trifree.model.internal.shared.Formula;
import trifree.oracle.internal.drup.DrupChecker;

/** Proofs of a no: DRUP refutations, which drat-trim too can verify, and short certificates. */
public final class Proofs {
  private Proofs() {}

  /**
   * What a check made of one proof.
   *
   * @param query what the proof says that it is about, if that can be read
   * @param fault what is wrong with it, or nothing if it is right
   */
  public record Checked(Path file, Optional<Query> query, Optional<String> fault) {}

  /** A no could not be proved because it is wrong. The message has a realization. */
  public static final class Contradiction extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Contradiction(Query query, Decision no, Decision.Yes yes) {
      super(
          "the no for "
              + Brief.of(query)
              + " is wrong: "
              + no.reason()
              + ", but "
              + yes.witness()
              + " was "
              + yes.reason());
    }
  }

  /**
   * Writes a checked proof of a no into a folder, which it creates: NAME.cnf and NAME.drup, or
   * NAME.cert where DRUP would be too long.
   *
   * @param warnings is told if an outside solver's proof was not kept
   * @return the files, with the proof itself last
   * @throws BadInputException if the decision is not a no, or the query is too large for a proof
   * @throws Contradiction if the query has a realization
   * @throws UncheckedIOException if a file cannot be written
   */
  public static Outcome<List<Path>> write(
      Evidence evidence, Path folder, Budget budget, Consumer<String> warnings) {
    if (!(evidence.decision() instanceof Decision.No no)) {
      throw new BadInputException("only a no has a proof to write");
    }
    AtomicFile.createFolder(folder);
    return Outcome.of(() -> new ProofWriter(evidence, folder, budget, warnings).prove(no));
  }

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
          Formula formula = new Formula(query, budget.deadline());
          try (DrupFiles files = new DrupFiles(query, formula, cnfFile, proofFile)) {
            Attempt sat4j = formula.sat4j(budget, files.proof());
            try {
              if (sat4j.advance(Long.MAX_VALUE).orElseThrow() instanceof Decision.Yes) {
                return false;
              }
            } finally {
              sat4j.stop();
            }
            files.commitOwn(budget.deadline());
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

  /**
   * Checks each proof in a folder, in the order of the names, and returns how many there were.
   *
   * @throws BadInputException if it is no folder, or holds no proof
   * @throws UncheckedIOException if a file cannot be read
   */
  public static Outcome<Long> check(Path folder, Budget budget, Consumer<Checked> results) {
    return Outcome.of(() -> ProofFolder.check(folder, budget.deadline(), results));
  }
}
