package trifree.compare.audit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.audit.Auditor;
import trifree.core.BadInputException;
import trifree.core.Engine;
import trifree.core.Query;

/**
 * Looks for a fault in an engine. It tries every small input, and then inputs of many shapes and
 * growing sizes. It stops at the first fault, and shrinks it. A test needs one line: {@code
 * Audit.of(engine).run().assertPassed()}. {@link trifree.compare.check.Programs} makes an engine of
 * a function.
 *
 * <p>An input that the engine refuses is left out. An engine that overruns its time is interrupted.
 * One that ignores this keeps its thread, and while two such threads run only small inputs are
 * tried. An audit is immutable.
 */
public final class Audit {
  private final AuditPlan plan;

  private Audit(AuditPlan plan) {
    this.plan = plan;
  }

  /** An audit of labeled triangle-free graphs of up to 128 vertices, in 60 s, with the seed 1. */
  public static Audit of(Engine engine) {
    return new Audit(new AuditPlan(Objects.requireNonNull(engine, "engine")));
  }

  private Audit with(Consumer<AuditPlan> change) {
    AuditPlan copy = plan.clone();
    change.accept(copy);
    return new Audit(copy);
  }

  /**
   * The same for the kind of graph of a query. Every input keeps its fixed pairs, and has two sides
   * if it has.
   *
   * @param narrowings what each input draws for itself beside the degrees
   */
  public Audit withKind(Query query, Narrowing... narrowings) {
    return with(
        copy -> {
          copy.kind = Objects.requireNonNull(query, "query");
          copy.drawn = Set.copyOf(List.of(narrowings));
        });
  }

  /** The same for the engine's {@code list}, {@code count} or {@code decide}. */
  public Audit withPrints(Prints what) {
    return with(copy -> copy.prints = Objects.requireNonNull(what, "what"));
  }

  /** The same with only such inputs. */
  public Audit assuming(Assumption... assumptions) {
    return with(copy -> copy.assumed = Set.copyOf(List.of(assumptions)));
  }

  /** The same, where the graphs must come in lexicographic order, or need not. */
  public Audit withOrdered(boolean demanded) {
    return with(copy -> copy.ordered = demanded);
  }

  /** The same with inputs of at most so many vertices. None has more than 1,000. */
  public Audit withMaxOrder(int vertices) {
    if (vertices < 2) {
      throw new BadInputException("an audit needs 2 or more vertices, not " + vertices);
    }
    return with(copy -> copy.maxOrder = vertices);
  }

  /** The same with inputs of at least so many vertices. */
  public Audit withMinOrder(int vertices) {
    return with(copy -> copy.minOrder = vertices);
  }

  /**
   * The same on every zero-free graphical sequence of these lengths, the shortest first, in place
   * of chosen inputs. There is then no time limit unless one is given.
   */
  public Audit withOrders(int shortest, int longest) {
    return with(
        copy -> {
          copy.everySequence = true;
          copy.minOrder = shortest;
          copy.maxOrder = longest;
        });
  }

  /** The same for a rule whose yes, or whose no, means only "perhaps". */
  public Audit claiming(Claim claim) {
    return with(copy -> copy.claim = Objects.requireNonNull(claim, "claim"));
  }

  /** The same with up to so many calls of the engine at once. The default is 1. */
  public Audit withThreads(int copies) {
    return with(copy -> copy.threads = copies);
  }

  /** The same with another time for the whole audit. */
  public Audit withTimeout(Duration whole) {
    return with(copy -> copy.timeout = Optional.of(whole));
  }

  /** The same with other inputs. The seed fixes them, and the clock only leaves some out. */
  public Audit withSeed(long other) {
    return with(copy -> copy.seed = other);
  }

  /** The same with a listener, which gets each input before the engine does. */
  public Audit withProgress(Consumer<Query> listener) {
    return with(copy -> copy.progress = Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Runs the audit.
   *
   * @throws BadInputException if the engine takes no input of this kind, or cannot be started
   */
  public AuditResult run() {
    return Auditor.run(plan);
  }

  /** Checks the engine on one input alone, such as that of a fault. */
  public AuditResult replay(Query query) {
    return Auditor.replay(withKind(query, plan.drawn.toArray(Narrowing[]::new)).plan);
  }
}
