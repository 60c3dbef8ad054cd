package trifree.compare.internal.run;

import java.util.Optional;
import trifree.compare.audit.AuditResult;
import trifree.compare.check.Prints;
import trifree.core.Graph;
import trifree.core.internal.text.Text;

/** Holds a reply against the truth. A run that did not finish is judged by what it gave so far. */
public final class Judge {
  /**
   * What is wrong with a reply.
   *
   * @param cause what the reply itself shows, in words; empty if only the truth shows the fault
   */
  public record Fault(AuditResult.Kind kind, String cause, Optional<Graph> graph) {
    /** The fault of a reply by itself, as the end of a sentence about the engine. */
    public String deed() {
      return graph
              .map(wrong -> " gave the wrong graph " + Text.shorten(wrong.toString()) + " : ")
              .orElse(kind == AuditResult.Kind.CRASH ? " crashed: " : " printed garbage: ")
          + cause;
    }
  }

  private Judge() {}

  /** Whether a task is to tell if there is a realization, and not how many. */
  public static boolean decides(Prints task) {
    return task != Prints.GRAPHS && task != Prints.COUNT;
  }

  /** The fault that a reply shows by itself, if any. */
  public static Optional<Fault> fault(Reply reply) {
    if (reply instanceof Reply.WrongGraph wrong) {
      return Optional.of(
          new Fault(AuditResult.Kind.WRONG_GRAPH, wrong.flaw(), Optional.of(wrong.graph())));
    }
    if (reply instanceof Reply.Crashed crash) {
      return fault(AuditResult.Kind.CRASH, crash.message());
    }
    return reply instanceof Reply.Garbage garbage
        ? fault(AuditResult.Kind.GARBAGE, garbage.message())
        : Optional.empty();
  }

  /** The fault of a claim that cannot hold together with the truth, if it cannot. */
  public static Optional<Fault> fault(Truth claim, Prints task, Truth truth) {
    int excess = claim.least().compareTo(truth.least());
    boolean fits =
        excess == 0
            ? claim.digest().flatMap(own -> truth.digest().map(own::sameAs)).orElse(true)
            : !(excess > 0 ? truth : claim).exact();
    if (fits) {
      return Optional.empty();
    }
    AuditResult.Kind ofList =
        excess < 0 ? AuditResult.Kind.MISSING_GRAPH : AuditResult.Kind.REPEATED_GRAPH;
    return fault(
        decides(task)
            ? AuditResult.Kind.WRONG_ANSWER
            : task == Prints.COUNT ? AuditResult.Kind.WRONG_COUNT : ofList,
        "");
  }

  private static Optional<Fault> fault(AuditResult.Kind kind, String cause) {
    return Optional.of(new Fault(kind, cause, Optional.empty()));
  }
}
