package trifree.compare.check;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import trifree.compare.internal.crosscheck.EngineComparer;
import trifree.compare.internal.crosscheck.RandomInputs;
import trifree.compare.internal.engines.ExternalProgram;
import trifree.compare.internal.spot.SpotChecker;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.GraphEncoding;
import trifree.core.Query;
import trifree.generator.Generators;

/**
 * Runs engines on the same query and compares their sets of graphs, not just their counts. Every
 * graph is tested against the definition. Labeled comparisons take constant memory.
 */
public final class CrossCheck {
  private final List<Engine> engines;
  private final Duration timeout;
  private final Budget budget;

  private CrossCheck(List<Engine> engines, Duration timeout, Budget budget) {
    this.engines = engines;
    this.timeout = timeout;
    this.budget = budget;
  }

  /** A check of these engines, with 60 seconds for each. */
  public static CrossCheck of(List<Engine> engines) {
    if (engines.isEmpty()) {
      throw new BadInputException("there is no engine to compare");
    }
    return new CrossCheck(List.copyOf(engines), Duration.ofSeconds(60), Budget.standard());
  }

  /** A check of one engine against the tuned generator and the counter. */
  public static CrossCheck against(Engine engine) {
    return of(List.of(Generators.search(), Generators.counter(), engine));
  }

  /**
   * An engine that runs a shell command and reads graph6 or sparse6 from its output. Each {@code
   * {}} in the command stands for one argument: the degrees in full, such as {@code 3,3,2,2,2}.
   */
  public static Engine external(String name, String command) {
    return external(name, command, Prints.GRAPHS, GraphEncoding.AUTO);
  }

  /** The same for a program that prints something else, or graphs that do not show their format. */
  public static Engine external(
      String name, String command, Prints prints, GraphEncoding encoding) {
    return new ExternalProgram(name, command, prints, false).engine(encoding);
  }

  /** The same with another time limit for each engine and query. */
  public CrossCheck withTimeout(Duration each) {
    return new CrossCheck(engines, each, budget);
  }

  /** The same with other threads, memory and statistics. */
  public CrossCheck withBudget(Budget other) {
    return new CrossCheck(engines, timeout, other);
  }

  /**
   * Compares the engines on a query. Up to isomorphism, any labeling of a class will do.
   *
   * @throws BadInputException if one of them refuses it
   */
  public Comparison compare(Query query) {
    return new EngineComparer(engines, timeout, budget).compare(query);
  }

  /**
   * Checks the engines on a labeled query that is too large to list, in up to so many seeded runs
   * of each check. Here the timeout is for all of them together.
   *
   * @throws BadInputException if an engine takes no fixed pairs
   */
  public SpotCheck spot(Query query, int runs, long seed) {
    return new SpotChecker(engines, query, timeout, budget, seed).run(runs);
  }

  /** The comparison of a locally smallest input on which the engines still disagree. */
  public Comparison shrink(Comparison disagreement) {
    return new EngineComparer(engines, timeout, budget).shrink(disagreement);
  }

  /**
   * Small seeded inputs of a query's kind, made to find bugs: planted, near the edge of
   * realizability, unsorted, with zeros, and not graphical. They have two sides if the query has,
   * and they keep its fixed pairs.
   */
  public static Stream<Query> randomQueries(Query kind, long count, long seed) {
    return randomQueries(kind, Set.of(), count, seed);
  }

  /** The same, each with random sides or fixed pairs of its own. */
  public static Stream<Query> randomQueries(
      Query kind, Set<Narrowing> drawn, long count, long seed) {
    RandomInputs inputs = new RandomInputs(kind, drawn, seed);
    return LongStream.range(0, count).mapToObj(inputs::get);
  }
}
