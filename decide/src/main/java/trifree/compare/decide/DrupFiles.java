package trifree.compare.decide;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.model.internal.shared.Formula;
import trifree.oracle.internal.drup.DrupChecker;

/** A formula and its DRUP refutation, which appear only after our own checker has accepted them. */
final class DrupFiles implements AutoCloseable {
  private final Query query;
  private final Formula formula;
  private final Path cnfFile;
  private final AtomicFile proof;

  DrupFiles(Query query, Formula formula, Path cnfFile, Path proofFile) {
    this.query = query;
    this.formula = formula;
    this.cnfFile = cnfFile;
    proof = AtomicFile.create(proofFile);
  }

  Writer proof() {
    return proof.writer();
  }

  /** Puts both files in place, or returns what is wrong with the proof. */
  Optional<String> commit(Deadline deadline) throws IOException {
    try (AtomicFile clauses = AtomicFile.create(cnfFile)) {
      clauses.write(ProofHeader.header(query, 1));
      formula.write(clauses.writer());
      try (BufferedReader cnf = clauses.readBack();
          BufferedReader steps = proof.readBack()) {
        Optional<String> fault =
            DrupChecker.fault(cnf.lines().iterator(), steps.lines().iterator(), deadline);
        if (fault.isPresent()) {
          return fault;
        }
      }
      clauses.commit();
      proof.commit();
      return Optional.empty();
    }
  }

  /** Like {@link #commit}, for a proof of ours, which cannot be wrong but by a bug. */
  void commitOwn(Deadline deadline) throws IOException {
    Decider.requireChecked("proof", query, commit(deadline));
  }

  @Override
  public void close() {
    proof.close();
  }
}
