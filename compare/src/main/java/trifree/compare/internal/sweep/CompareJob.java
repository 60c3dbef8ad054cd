package trifree.compare.internal.sweep;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import trifree.compare.check.Prints;
import trifree.compare.internal.crosscheck.EngineComparer;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.ExternalProgram;
import trifree.compare.internal.job.Job;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.generator.Generators;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * A comparison of every zero-free graphical sequence of one length. A block is one sequence, and
 * its line is the JSON of its comparison.
 */
public record CompareJob(
    int order,
    Kind kind,
    ArrayList<String> engines,
    ArrayList<ExternalProgram> externals,
    Duration timeout)
    implements Job {
  /** The longest length taken. Its 614,198 sequences are far more than the solvers get through. */
  public static final int MAX_ORDER = 13;

  /** The check that this job makes of each sequence. */
  public EngineComparer comparer(Budget budget) {
    return new EngineComparer(allEngines(), timeout, budget);
  }

  /** Fresh engines: the built-in ones, and then the programs. */
  public List<Engine> allEngines() {
    List<Engine> all = new ArrayList<>(EngineNames.create(engines));
    externals.forEach(program -> all.add(program.engine()));
    return all;
  }

  /** The options that ask for this check on the command line, each after a space. */
  public String options() {
    StringBuilder options =
        new StringBuilder(kind.options()).append(" --engines ").append(String.join(",", engines));
    boolean withPrints = externals.stream().anyMatch(program -> program.prints() != Prints.GRAPHS);
    for (int i = 0; i < externals.size(); i++) {
      options.append(externals.get(i).options(i, withPrints));
    }
    return options
        .append(
            timeout.equals(Duration.ofSeconds(60)) ? "" : " --timeout " + timeout.toMillis() + "ms")
        .toString();
  }

  /** The command that makes this check of one query. */
  public String command(Query query) {
    return "trifree compare "
        + Kind.argument(query.degrees())
        + Kind.pairOptions(query)
        + new CompareJob(order, Kind.of(query), engines, externals, timeout).options();
  }

  private List<int[]> sequences() {
    List<int[]> sequences = new ArrayList<>();
    GraphicalSequences.forEach(order, new int[0], degrees -> sequences.add(degrees.clone()));
    return sequences;
  }

  @Override
  public int blocks() {
    return sequences().size();
  }

  /** The solvers' time follows the number of graphs, which the counter gives at once. */
  @Override
  public long[] weights() {
    Engine counter = Generators.counter();
    Budget budget = Budget.standard();
    Query plain = Query.of("0").withFamily(kind.family());
    return sequences().stream()
        .map(degrees -> counter.count(plain.withDegrees(DegreeSequence.of(degrees)), budget))
        .mapToLong(count -> 100 + count.orElseThrow().min(BigInteger.TEN.pow(7)).longValue())
        .toArray();
  }

  @Override
  public Function<Budget, IntFunction<String>> open(long memory) {
    List<int[]> sequences = sequences();
    return budget -> {
      EngineComparer check = comparer(budget);
      return block -> ComparisonJson.of(check.compare(kind.query(sequences.get(block)))).toString();
    };
  }

  @Override
  public boolean concurrent() {
    return false;
  }
}
