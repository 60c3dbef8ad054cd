package trifree.compare.internal.timing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trifree.compare.bench.Bench.Task;
import trifree.compare.decide.Decider;
import trifree.compare.internal.crosscheck.EngineRun;
import trifree.compare.internal.timing.Contender.Lap;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.generator.Generators;
import trifree.oracle.internal.graph.Digest;

/**
 * Checks the answers to one task, off the clock. A list is held against the generator's, graph by
 * graph. A number is held against the counter's, or else the generator's. A yes with no graph, or a
 * no, is held against the portfolio of {@code decide}. Each of those runs at most once.
 */
final class SecondOpinion {
  /** The generator confirms a number by listing, which is hopeless past this. */
  private static final BigInteger MOST_LISTED = BigInteger.TEN.pow(9);

  private record Listing(BigInteger count, Digest digest) {}

  private final Query query;
  private final Task task;
  private final Schedule schedule;
  private final Map<String, Optional<String>> opinions = new HashMap<>();
  private final IdentityHashMap<Engine, Optional<Listing>> listings = new IdentityHashMap<>();
  private final Engine generator = Generators.search();

  SecondOpinion(Query query, Task task, Schedule schedule) {
    this.query = query;
    this.task = task;
    this.schedule = schedule;
  }

  static String word(boolean yes) {
    return yes ? "yes" : "no";
  }

  static <T> Optional<T> value(Outcome<T> outcome) {
    return outcome instanceof Outcome.Finished<T> finished
        ? Optional.of(finished.value())
        : Optional.empty();
  }

  static boolean isSearch(Engine engine) {
    return engine.getClass() == Generators.search().getClass();
  }

  static boolean isCounter(Engine engine) {
    return engine.getClass() == Generators.counter().getClass();
  }

  /** What an untimed run may take. Checking a graph can cost far more than making it. */
  Budget toRepeat(Lap lap) {
    return schedule.start(Duration.ofSeconds(60 + (long) (100 * lap.seconds())));
  }

  /** Takes note that some engine has shown a graph, which settles the question. */
  void sawWitness() {
    opinions.put("decide", Optional.of(word(true)));
  }

  /**
   * Whether the answer of a run is confirmed. It is not if no other method finishes in time.
   *
   * @throws WrongAnswer if it is refuted
   */
  boolean confirms(Engine engine, Lap lap) {
    String answer = lap.answer().orElseThrow();
    if (task == Task.DECIDE) {
      return agrees("decide", answer, lap, budget -> decision(Decider.decide(query, budget)));
    }
    if (listings.containsKey(engine) || (task == Task.ENUMERATE && !isSearch(engine))) {
      return sameGraphs(engine, lap);
    }
    return (!isCounter(engine) && sameCount(Generators.counter(), answer, lap))
        || (!isSearch(engine)
            && new BigInteger(answer).compareTo(MOST_LISTED) <= 0
            && sameCount(generator, answer, lap));
  }

  private static Optional<String> decision(Decision decision) {
    return decision instanceof Decision.Unknown
        ? Optional.empty()
        : Optional.of(word(decision instanceof Decision.Yes));
  }

  private boolean sameCount(Engine judge, String answer, Lap lap) {
    return judge.refusal(query).isEmpty()
        && agrees(
            judge.name(),
            answer,
            lap,
            budget -> value(judge.count(query, budget).map(Object::toString)));
  }

  private boolean agrees(
      String judge, String answer, Lap lap, Function<Budget, Optional<String>> work) {
    Duration limit = Duration.ofSeconds(10 + (long) (10 * lap.seconds()));
    Optional<String> right =
        opinions.computeIfAbsent(judge, absent -> work.apply(schedule.start(limit)));
    right.ifPresent(known -> requireRight(answer, known));
    return right.isPresent();
  }

  static void requireRight(String answer, String right) {
    if (!answer.equals(right)) {
      throw new WrongAnswer("it answers " + answer + ", but the answer is " + right);
    }
  }

  private boolean sameGraphs(Engine engine, Lap lap) {
    Listing theirs = listing(engine, lap);
    if (theirs == null) {
      return false;
    }
    requireRepeated(lap.answer().orElseThrow(), theirs.count().toString());
    Listing right = generator.refusal(query).isEmpty() ? listing(generator, lap) : null;
    if (right != null && !right.digest().sameAs(theirs.digest())) {
      throw new WrongAnswer(
          "it gives "
              + Text.counted(theirs.count(), "graph")
              + (theirs.count().equals(right.count())
                  ? ", but repeats some and lacks others"
                  : ", but the answer is " + Text.grouped(right.count()))
              + "; compare names a graph that shows it");
    }
    return right != null;
  }

  static void requireRepeated(String first, String again) {
    if (!first.equals(again)) {
      throw new WrongAnswer("it answers " + first + " in one run and " + again + " in another");
    }
  }

  /** Lists with an engine, keeps what it gave for the check, and says how many graphs that is. */
  Optional<String> countListed(Engine engine, Budget budget) {
    Optional<Listing> listing = list(engine, budget);
    listings.put(engine, listing);
    return listing.map(all -> all.count().toString());
  }

  private @Nullable Listing listing(Engine engine, Lap lap) {
    return listings.computeIfAbsent(engine, absent -> list(engine, toRepeat(lap))).orElse(null);
  }

  /** An engine's graphs, each tested against the definition, unless it runs out of time. */
  private Optional<Listing> list(Engine engine, Budget budget) {
    Digest digest = new Digest();
    EngineRun run =
        EngineRun.run(engine, query, budget, (fingerprint, graph) -> digest.add(fingerprint));
    if (run.fault().isPresent()) {
      throw new WrongAnswer(run.fault().get().message());
    }
    return run.finished() ? Optional.of(new Listing(run.count(), digest)) : Optional.empty();
  }
}
