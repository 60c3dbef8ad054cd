package trifree.decide.internal.argument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.decide.internal.refute.Case;
import trifree.decide.internal.refute.Split;

/**
 * Rewrites a certificate so that it is easy to follow. The case search takes the first split and
 * the first sum that work. Here each of its cases is replaced by the easiest one that a fixed
 * amount of work finds, so the result does not depend on the clock.
 */
public final class ArgumentSearch {
  /** The work of a case is the cube of its number of groups. */
  private static final long WORK = 1_000_000;

  private static final int MAX_GROUPS = 24;
  private static final int MAX_CASES = 3;
  private static final int PLANS_COMPARED = 8;

  /** The difficulty for each case below which more cases are not tried. */
  private static final int EASY = 4 * Step.PLAIN;

  /**
   * A certificate for the rule {@code degree-cases}, and the same in words.
   *
   * @param words the steps, which refer to each other by position, from 1
   * @param depths for each step, how many cases enclose it
   */
  public record Told(List<String> certificate, List<String> words, List<Integer> depths) {}

  private final Iterator<String> given;
  private final Deadline deadline;
  private long workLeft = WORK;

  private ArgumentSearch(List<String> certificate, Deadline deadline) {
    given = certificate.iterator();
    this.deadline = deadline;
  }

  /**
   * Retells the steps of a valid certificate that a sequence has no realization without a clique.
   */
  public static Told retell(
      DegreeSequence degrees, int clique, List<String> certificate, Deadline deadline) {
    KnownPairs known = new KnownPairs(Case.of(degrees, clique).orElseThrow());
    String opening =
        ("Suppose that a %s-free graph has these degrees%s. Let %s. Write e(X,Y) for the"
                + " number of edges between X and Y, and e(X) for the number within X.")
            .formatted(
                Words.clique(clique),
                known.vertices(a -> true) < degrees.order()
                    ? ", and leave out its isolated vertices"
                    : "",
                Words.listed(IntStream.range(0, known.count()).mapToObj(a -> naming(known, a))));
    known.take(new Step(List.of(), Step.PLAIN, numbers -> opening));
    if (clique == 3) {
      Deductions.separateLargeDegrees(known);
    }
    return new ArgumentSearch(certificate, deadline).follow(known).told();
  }

  private static String naming(KnownPairs known, int a) {
    Group group = known.group(a);
    return "%s %s of degree %s"
        .formatted(
            group.name(),
            a == 0
                ? "hold the " + Words.vertices(group.size())
                : "the " + (group.size() == 1 ? "one" : group.size()),
            group.degree());
  }

  /** The easiest plan for the case that the given certificate has come to. */
  private Plan follow(KnownPairs known) {
    deadline.check();
    List<String> words = Arrays.asList(given.next().split(" "));
    Optional<Plan> contradiction = deduced(known);
    if (contradiction.isPresent()) {
      return contradiction.get();
    }
    List<Plan> plans = new ArrayList<>();
    if (words.get(0).equals("split")) {
      Split split = Split.read(known.classes, words);
      Plan first = follow(SplitCase.of(known, split, true));
      Plan second = follow(SplitCase.of(known, split, false));
      plans.add(Plan.splitting(known, split, first, second));
    } else {
      SumSearch sums = new SumSearch(known, deadline);
      Sum sum = Sum.read(sums.counts, words);
      if (!sum.isContradiction()) {
        throw new IllegalStateException("the certificate fails at " + String.join(" ", words));
      }
      plans.add(summed(known, sum));
      if (known.count() <= MAX_GROUPS) {
        sums.easiest(sum.multipliers.keySet()).forEach(easier -> plans.add(summed(known, easier)));
      }
    }
    // Half of the work is kept for the whole argument, where a better split saves the most.
    if (known.depth() == 0) {
      workLeft += WORK;
    }
    Plan best = easiest(plans).orElseThrow();
    int most = known.depth() == 0 ? MAX_CASES : 2;
    for (int cases = best.lines().size() == 1 ? 2 : 1;
        cases <= most && best.difficulty() > EASY * cases;
        cases++) {
      plans(known, cases).stream().map(Supplier::get).forEach(plans::add);
      best = easiest(plans).orElseThrow();
    }
    return best;
  }

  private static Optional<Plan> easiest(List<Plan> plans) {
    return plans.stream().min(Comparator.comparingInt(Plan::difficulty));
  }

  private static Optional<Plan> deduced(KnownPairs known) {
    return Deductions.exhaust(known)
        .map(step -> Plan.closing(known, "contradiction", List.of(step)));
  }

  private static Plan summed(KnownPairs known, Sum sum) {
    return Plan.closing(known, sum.line(), sum.steps(known.assumed()));
  }

  private boolean mayWork(KnownPairs known) {
    deadline.check();
    workLeft -= (long) known.count() * known.count() * known.count();
    return workLeft > 0 && known.count() <= MAX_GROUPS;
  }

  /**
   * The plans with so many cases, for a case that the deductions leave open. Finding easy sums is
   * the costly part, so that waits until all cases of a plan are known to close.
   */
  private List<Supplier<Plan>> plans(KnownPairs known, int cases) {
    List<Supplier<Plan>> plans = new ArrayList<>();
    if (cases == 1 && mayWork(known)) {
      SumSearch sums = new SumSearch(known, deadline);
      sums.any().ifPresent(any -> plans.add(() -> easiestSum(sums, any)));
    }
    for (Split split : cases == 1 ? List.<Split>of() : splits(known)) {
      // One side closes at once, and the other has the remaining cases.
      for (boolean side : cases == 2 ? new boolean[] {false} : new boolean[] {false, true}) {
        Supplier<Plan> one = workLeft > 0 ? branch(known, split, side, 1).orElse(null) : null;
        Supplier<Plan> other =
            one == null ? null : branch(known, split, !side, cases - 1).orElse(null);
        if (one != null && other != null) {
          plans.add(
              () ->
                  Plan.splitting(
                      known, split, (side ? one : other).get(), (side ? other : one).get()));
        }
      }
    }
    return plans.subList(0, Math.min(plans.size(), PLANS_COMPARED));
  }

  private static List<Split> splits(KnownPairs known) {
    List<Split> all = new ArrayList<>();
    for (int a = 0; a < known.count(); a++) {
      for (int b = 0; b < known.count(); b++) {
        boolean possible = known.open(a, b) && known.classes.canSplit(a, b);
        int most = possible ? Math.min(known.others(a, b), known.group(a).degree()) : 0;
        for (int least = 1; least <= most; least++) {
          all.add(new Split(a, b, least));
        }
      }
    }
    return all;
  }

  private static Plan easiestSum(SumSearch sums, Sum any) {
    return easiest(
            Stream.concat(sums.easiest(Set.of()).stream(), Stream.of(any))
                .map(sum -> summed(sums.counts.known, sum))
                .toList())
        .orElseThrow();
  }

  private Optional<Supplier<Plan>> branch(KnownPairs known, Split split, boolean first, int cases) {
    KnownPairs next = SplitCase.of(known, split, first);
    Optional<Plan> contradiction = mayWork(next) ? deduced(next) : Optional.empty();
    return contradiction.isPresent()
        ? Optional.of(contradiction::get)
        : plans(next, cases).stream().findFirst();
  }
}
