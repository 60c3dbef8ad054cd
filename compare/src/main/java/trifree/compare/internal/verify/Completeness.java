package trifree.compare.internal.verify;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.generator.Realizations;

/**
 * Holds the good graphs of a stream against the count and against our own list. What it has found
 * stays valid when time runs out.
 */
final class Completeness {
  private static final Duration QUICK = Duration.ofSeconds(2);

  private final Query query;
  private final Budget budget;
  private final SeenGraphs seen;
  private boolean lacking;
  private Optional<Graph> missing = Optional.empty();
  private Optional<BigInteger> expected = Optional.empty();

  Completeness(Query asked, Budget budget, SeenGraphs seen) {
    query = asked.labeling() == Labeling.REDUCED ? asked.withLabeling(Labeling.UNLABELED) : asked;
    this.budget = budget;
    this.seen = seen;
  }

  /** Returns whether so many distinct graphs are all. The greatest is null if there is none. */
  boolean judge(long distinct, @Nullable Graph greatest) {
    boolean labeled = query.labeling() == Labeling.LABELED;
    boolean countable = !labeled || Generators.counter().refusal(query).isEmpty();
    if (countable) {
      expected = finished(Realizations.of(query, budget.withTimeout(QUICK)).count());
    }
    BigInteger good = BigInteger.valueOf(distinct);
    if (expected.equals(Optional.of(good))) {
      return true;
    }
    lacking = expected.isPresent() && good.compareTo(expected.get()) < 0;
    MissingGraph search = new MissingGraph(query, budget, seen);
    if (lacking && greatest != null) {
      missing = search.after(greatest, distinct);
    }
    missing = missing.or(() -> search.find(distinct));
    lacking = missing.isPresent();
    if (expected.isEmpty()) {
      expected =
          !lacking
              ? Optional.of(BigInteger.valueOf(search.listed()))
              : countable
                  ? Optional.of(Realizations.of(query, budget).count().orElseThrow())
                  : finished(Generators.search().count(query, budget.withTimeout(QUICK)));
    }
    if (expected.isPresent()
        && Integer.signum(good.compareTo(expected.get())) != (lacking ? -1 : 0)) {
      throw new IllegalStateException(
          "the input has "
              + distinct
              + " good graphs, and "
              + (lacking ? "one" : "none")
              + " is missing, but the count is "
              + expected.get());
    }
    return !lacking;
  }

  private static Optional<BigInteger> finished(Outcome<BigInteger> count) {
    return count instanceof Outcome.Finished<BigInteger> done
        ? Optional.of(done.value())
        : Optional.empty();
  }

  boolean lacking() {
    return lacking;
  }

  Optional<BigInteger> expected() {
    return expected;
  }

  /** What is missing, in words. */
  Optional<String> problem() {
    String what = query.labeling() == Labeling.LABELED ? "graph " : "class of ";
    return missing
        .map(graph -> "missing: the " + what + graph)
        .or(
            () ->
                Optional.of("missing: some graphs, since there are fewer than the count")
                    .filter(always -> lacking));
  }
}
