package trifree.compare.audit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.audit.Auditor;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Engine;
import trifree.core.Query;

/**
 * Looks for a fault in an engine. It tries inputs of many shapes and growing sizes, stops at the
 * first fault, and shrinks it. A test needs one line: {@code
 * Audit.of(engine).run().assertPassed()}.
 *
 * <p>An input that the engine refuses is left out. An engine that overruns its time is interrupted.
 * One that ignores this keeps its thread, and while two such threads run only small inputs are
 * tried. An audit is immutable.
 */
public final class Audit {
  private final Engine engine;
  private Prints prints;
  private Query kind = Query.of("0");
  private Set<Narrowing> drawn = Set.of();
  private Set<Assumption> assumed = Set.of();
  private boolean ordered;
  private int maxOrder = 128;
  private Duration timeout = Duration.ofSeconds(60);
  private long seed = 1;
  private Consumer<Query> progress = query -> {};

  private Audit(Engine engine) {
    this.engine = Objects.requireNonNull(engine, "engine");
    prints = TestedEngine.of(engine).prints();
  }

  /** An audit of labeled triangle-free graphs of up to 128 vertices, in 60 s, with the seed 1. */
  public static Audit of(Engine engine) {
    return new Audit(engine);
  }

  private Audit with(Consumer<Audit> change) {
    Audit copy = new Audit(engine);
    copy.prints = prints;
    copy.kind = kind;
    copy.drawn = drawn;
    copy.assumed = assumed;
    copy.ordered = ordered;
    copy.maxOrder = maxOrder;
    copy.timeout = timeout;
    copy.seed = seed;
    copy.progress = progress;
    change.accept(copy);
    return copy;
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

  /** The same with another time for the whole audit. */
  public Audit withTimeout(Duration whole) {
    return with(copy -> copy.timeout = Objects.requireNonNull(whole, "whole"));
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
    return auditor().climb();
  }

  /** Checks the engine on one input alone, such as that of a fault. */
  public AuditResult replay(Query query) {
    return withKind(query).auditor().replay(query);
  }

  private Auditor auditor() {
    return new Auditor(
        new AuditPlan(engine, prints, kind, drawn, assumed, ordered, maxOrder, timeout, seed),
        progress);
  }
}
