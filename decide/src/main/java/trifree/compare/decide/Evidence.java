package trifree.compare.decide;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.Decision;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.decide.internal.refute.Refutation;

/**
 * A decision, with what else was learned on the way to it. {@link Proofs} turns a no into files.
 */
public final class Evidence {
  private final Query query;
  private final Decision decision;
  private final @Nullable Refutation refutation;
  private final @Nullable String solver;
  private final boolean solverGaveIt;
  private final List<String> warnings;

  Evidence(
      Query query,
      Decision decision,
      @Nullable Refutation refutation,
      @Nullable String solver,
      boolean solverGaveIt,
      List<String> warnings) {
    this.query = query.withLabeling(Labeling.LABELED);
    this.decision = decision;
    this.refutation = refutation;
    this.solver = solver;
    this.solverGaveIt = solverGaveIt;
    this.warnings = List.copyOf(warnings);
  }

  /** A bare decision of a query, such as one engine's. */
  public static Evidence of(Query query, Decision decision) {
    return new Evidence(
        query, Objects.requireNonNull(decision, "decision"), null, null, false, List.of());
  }

  /** The answer. */
  public Decision decision() {
    return decision;
  }

  /**
   * For the rule {@code degree-classes}, each row's multiplier as an exact fraction. Else empty.
   */
  public Map<String, String> multipliers() {
    return refutation == null ? Map.of() : refutation.multipliers();
  }

  /**
   * For the rules {@code degree-classes} and {@code degree-cases}, the steps of the certificate.
   */
  public List<String> steps() {
    return refutation == null ? List.of() : refutation.steps();
  }

  /** Why an outside solver was of no use, if it was not. */
  public List<String> warnings() {
    return warnings;
  }

  Query query() {
    return query;
  }

  /** Whether the answer is the outside solver's. */
  boolean solverGaveIt() {
    return solverGaveIt;
  }

  Optional<String> solver() {
    return Optional.ofNullable(solver);
  }
}
