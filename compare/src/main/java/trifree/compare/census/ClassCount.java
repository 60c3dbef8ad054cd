package trifree.compare.census;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Objects;
import trifree.compare.internal.classes.ClassJob;
import trifree.compare.internal.job.Backend;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;

/** Long counts of isomorphism classes, by Burnside's lemma, that can be stopped and resumed. */
public final class ClassCount {
  private ClassCount() {}

  /**
   * Counts the classes of an unlabeled query. It records each finished cycle type in a folder, and
   * goes on from what is there.
   *
   * @throws trifree.core.BadInputException if {@code Generators.counter()} refuses the query, or if
   *     the folder is damaged, in use or of another query
   */
  public static Outcome<BigInteger> run(Query query, Path checkpoint, Budget budget) {
    Objects.requireNonNull(checkpoint, "checkpoint");
    return Outcome.of(() -> ClassJob.count(query, checkpoint, Backend.LOCAL, budget));
  }
}
