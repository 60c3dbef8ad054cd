package trifree.compare.decide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.decide.internal.argument.ArgumentSearch;
import trifree.oracle.internal.certificate.CertificateChecker;

/** Why a query has no realization, in words and whole numbers that a person can check. */
public final class Argument {
  private final List<String> steps;
  private final List<String> certificate;

  private Argument(List<String> steps, List<String> certificate) {
    this.steps = steps;
    this.certificate = certificate;
  }

  /** The argument for a no. There is none for another answer, or for the word of a search alone. */
  public static Outcome<Optional<Argument>> of(Evidence evidence, Budget budget) {
    return Outcome.of(
        () ->
            !(evidence.decision() instanceof Decision.No no) || no.rule().equals("search")
                ? Optional.empty()
                : Optional.of(
                    evidence.steps().isEmpty()
                        ? new Argument(List.of(sentence(no.reason())), List.of())
                        : retold(evidence, budget.deadline())));
  }

  private static String sentence(String reason) {
    return Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
  }

  private static Argument retold(Evidence evidence, Deadline deadline) {
    Query query = evidence.query();
    ArgumentSearch.Told told =
        ArgumentSearch.retell(query.degrees(), query.forbiddenClique(), evidence.steps(), deadline);
    if (query.order() <= CertificateChecker.MAX_ORDER) {
      Stream<String> lines =
          Stream.concat(Stream.of("argument degree-cases"), told.certificate().stream());
      CertificateChecker.fault(query, lines.iterator(), deadline)
          .ifPresent(
              fault -> {
                throw new IllegalStateException(
                    "the argument for " + query + " does not check: " + fault);
              });
    }
    return new Argument(told.words(), told.certificate());
  }

  /** The steps, which refer to each other by position, from 1. A rule's reason is a list of one. */
  public List<String> steps() {
    return steps;
  }

  /**
   * The certificate that the steps put into words, in the lines of the rule {@code degree-cases}.
   * It is often shorter than {@link Evidence#steps}. A rule's reason has none.
   */
  public List<String> certificate() {
    return certificate;
  }
}
