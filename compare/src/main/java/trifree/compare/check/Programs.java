package trifree.compare.check;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import trifree.compare.internal.engines.ExternalProgram;
import trifree.compare.internal.engines.FunctionEngine;
import trifree.compare.internal.engines.ResidentEngine;
import trifree.compare.internal.run.Reply;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.Query;

/**
 * Makes engines of the programs that people have: a function that says yes or no, returns one graph
 * or draws one, and a program that stays running. {@code Audit} takes them all. {@link CrossCheck}
 * and {@code Bench} take all but samplers.
 */
public final class Programs {
  /** An engine whose program runs on between queries, until it is closed. */
  public interface Resident extends Engine, AutoCloseable {
    /** Ends the program. A later query starts it again. */
    @Override
    void close();
  }

  private Programs() {}

  /** A function that says whether a query has a realization. */
  public static Engine decider(String name, Predicate<Query> function) {
    return new FunctionEngine(name, Prints.ANSWER, query -> Reply.of(function.test(query)));
  }

  /** A function that returns any one realization, or nothing if there is none. */
  public static Engine constructor(String name, Function<Query, Optional<Graph>> function) {
    return new FunctionEngine(name, Prints.ONE, function.andThen(Reply::of));
  }

  /** A function that returns a uniformly random realization, or nothing if there is none. */
  public static Engine sampler(String name, Function<Query, Optional<Graph>> function) {
    return new FunctionEngine(name, Prints.SAMPLE, function.andThen(Reply::of));
  }

  /**
   * A shell command that is started once, and reads one input a line, such as {@code 3,3,2,2,2}.
   * Fixed and forbidden edges follow after tabs, if there are any. It prints one line for each
   * input and flushes it. A list of graphs is any number of lines, and then one with a dot.
   */
  public static Resident resident(
      String name, String command, Prints prints, GraphEncoding encoding) {
    return new ResidentEngine(new ExternalProgram(name, command, prints, true), encoding);
  }
}
