package trifree.compare.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.decide.internal.argument.ArgumentSearch;
import trifree.decide.internal.argument.Workings;
import trifree.oracle.internal.certificate.CertificateChecker;

/** Why a query has no realization, in words and whole numbers that a person can check. */
public final class Argument {
  private final List<String> steps;
  private final List<Integer> depths;
  private final List<String> certificate;

  private Argument(List<String> steps, List<Integer> depths, List<String> certificate) {
    this.depths = depths;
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
                        ? byRule(evidence.query(), no)
                        : retold(evidence, budget.deadline())));
  }

  private static Argument byRule(Query query, Decision.No no) {
    List<String> sentences = new ArrayList<>(Workings.of(query.degrees(), no.rule()));
    sentences.add(0, Character.toUpperCase(no.reason().charAt(0)) + no.reason().substring(1) + ".");
    return new Argument(List.of(String.join(" ", sentences)), List.of(0), List.of());
  }

  private static Argument retold(Evidence evidence, Deadline deadline) {
    Query query = evidence.query();
    ArgumentSearch.Told told =
        ArgumentSearch.retell(query.degrees(), query.forbiddenClique(), evidence.steps(), deadline);
    if (query.order() <= CertificateChecker.MAX_ORDER) {
      Stream<String> lines =
          Stream.concat(Stream.of("argument degree-cases"), told.certificate().stream());
      Decider.requireChecked(
          "argument", query, CertificateChecker.fault(query, lines.iterator(), deadline));
    }
    return new Argument(told.words(), told.depths(), told.certificate());
  }

  /** The steps, which refer to each other by position, from 1. A rule's reason is a list of one. */
  public List<String> steps() {
    return steps;
  }

  /**
   * For each step, how many cases enclose it. The step that states a case is followed by the steps
   * of that case, which lie deeper.
   */
  public List<Integer> depths() {
    return depths;
  }

  /** The steps as {@code --argument} prints them: one a line, numbered, with the cases indented. */
  @Override
  public String toString() {
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT, "%s%3d. %s", "  ".repeat(depths.get(i)), i + 1, steps.get(i)))
        .collect(Collectors.joining("\n"));
  }

  /**
   * The certificate that the steps put into words, in the lines of the rule {@code degree-cases}.
   * It is often shorter than {@link Evidence#steps}. A rule's reason has none.
   */
  public List<String> certificate() {
    return certificate;
  }
}
