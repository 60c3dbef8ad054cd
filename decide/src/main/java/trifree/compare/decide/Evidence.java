package trifree.compare.decide;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.decide.internal.refute.Refutation;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;

/**
 * A decision, with what else was learned on the way to it. {@link Proofs} turns a no into files.
 */
public final class Evidence {
  private final Query query;

  /** The decision, unless a rule rejects. Its sentence costs more than its test, so that waits. */
  private final @Nullable Decision decision;

  private final @Nullable Finding rejection;
  private final @Nullable Refutation refutation;
  private final SolverPart solver;

  /**
   * What an outside solver had to do with a decision.
   *
   * @param gaveIt whether the answer is the solver's
   */
  record SolverPart(Optional<String> command, boolean gaveIt, List<String> warnings) {
    static final SolverPart NONE = new SolverPart(Optional.empty(), false, List.of());
  }

  /** It takes a labeled query, and either a decision or a rejection. */
  Evidence(
      Query query,
      @Nullable Decision decision,
      @Nullable Finding rejection,
      @Nullable Refutation refutation,
      SolverPart solver) {
    this.query = query;
    this.decision = decision;
    this.rejection = rejection;
    this.refutation = refutation;
    this.solver = solver;
  }

  /** The no of the first rule that rejects a labeled query, if one does. */
  static Optional<Evidence> byRule(Query query) {
    return Rules.rejection(query).map(no -> new Evidence(query, null, no, null, SolverPart.NONE));
  }

  /** A bare decision of a query, such as one engine's. */
  public static Evidence of(Query query, Decision decision) {
    return new Evidence(
        query.withLabeling(Labeling.LABELED),
        Objects.requireNonNull(decision, "decision"),
        null,
        null,
        SolverPart.NONE);
  }

  /** The question, for labeled graphs. */
  public Query query() {
    return query;
  }

  /** The answer with its reason in words. */
  public Decision decision() {
    return decision != null ? decision : Objects.requireNonNull(rejection).toDecision();
  }

  /** The answer alone. Like {@link #rule} and {@link #witness}, it builds no sentence. */
  public Answer answer() {
    return decision == null ? Answer.NO : Answer.of(decision);
  }

  /** For a no, the short name of its argument. */
  public Optional<String> rule() {
    return decision instanceof Decision.No no
        ? Optional.of(no.rule())
        : Optional.ofNullable(rejection).map(Finding::rule);
  }

  /** For a yes, its graph. */
  public Optional<Graph> witness() {
    return decision instanceof Decision.Yes yes ? Optional.of(yes.witness()) : Optional.empty();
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
    return solver.warnings();
  }

  SolverPart solver() {
    return solver;
  }
}
