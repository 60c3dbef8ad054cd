package trifree.compare.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.AuditResult.Kind;
import trifree.compare.audit.Claim;
import trifree.compare.check.Prints;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.GraphEncoding;
import trifree.core.Query;
import trifree.formats.internal.graphs.GraphReader;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Says where a fault is likely in how the program was called. A hint must not lead to a pass that
 * is worth nothing, so most are given only for a fault on the first few inputs.
 */
final class Hints {
  private static final Pattern PAIR = Pattern.compile("\\d\\s*[-,]\\s*\\d");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

  private final Session session;
  private final AuditPlan plan;
  private final InputCheck check;
  private final Query query;
  private final InputCheck.Flaw flaw;

  Hints(Session session, InputCheck check) {
    this.session = session;
    this.check = check;
    plan = session.plan;
    query = check.query;
    flaw = check.flaw().orElseThrow();
  }

  private boolean early() {
    return session.failedOn() == Shape.SMALL || session.total().inputs() < 10;
  }

  /** The assumptions that the input breaks, and under which an audit still means something. */
  Set<Assumption> assumptions() {
    boolean builds = plan.prints == Prints.ONE || plan.prints == Prints.SAMPLE;
    boolean answers = plan.prints == Prints.ANSWER;
    if (query.order() > 9 || (flaw.kind() == Kind.WRONG_ANSWER && !early())) {
      return Set.of();
    }
    Set<Assumption> broken = EnumSet.allOf(Assumption.class);
    broken.removeAll(Assumptions.metBy(query.degrees()));
    if (!builds || check.truth.realizable() || broken.contains(Assumption.GRAPHICAL)) {
      broken.remove(Assumption.REALIZABLE);
    }
    if (!builds || session.rightOnUneven() || !check.truth.realizable()) {
      broken.remove(Assumption.REGULAR);
    }
    // Among all graphs, every graphical input is a yes.
    if (answers && !forbidsSomething() && !plan.kind.connected()) {
      broken.remove(Assumption.GRAPHICAL);
    }
    return Collections.unmodifiableSet(broken);
  }

  private boolean forbidsSomething() {
    return plan.kind.family() != Family.ALL && !plan.sided();
  }

  List<String> onTheCall() {
    List<String> hints = new ArrayList<>();
    String line = check.run().reply() instanceof Reply.Garbage garbage ? garbage.line() : "";
    if (early() && countsFromOne(line)) {
      hints.add("It seems to count the vertices from 1. They are counted from 0.");
    } else if (early() && isRightAmongAllGraphs()) {
      hints.add(
          "That reply is right if triangles are allowed. If the program is about all simple graphs,"
              + " add "
              + option("--family all", "withKind(Query.of(\"0\").withFamily(Family.ALL))")
              + ".");
    } else if (early()) {
      printed(line)
          .filter(other -> other != plan.prints)
          .ifPresent(other -> hints.add(advice(other)));
    }
    if (session.findings.sameDraw) {
      hints.add(
          "It drew the same graph every time. If it has a fixed seed, take that out; if it need not"
              + " be random, use "
              + option("--prints one", "Programs.constructor")
              + ".");
    }
    return hints;
  }

  private String option(String onCommandLine, String inJava) {
    return session.engine().place() == TestedEngine.Place.IN_PROCESS ? inJava : onCommandLine;
  }

  /** Whether the degrees are right once each vertex is lowered by one. */
  private boolean countsFromOne(String line) {
    Stream<MatchResult> numbers = NUMBER.matcher(PAIR.matcher(line).find() ? line : "").results();
    int[] ends =
        flaw.kind() == Kind.WRONG_GRAPH
            ? flaw.graph().orElseThrow().edges()
            : numbers.map(MatchResult::group).mapToInt(Integer::parseInt).toArray();
    return ends.length > 0
        && IntStream.of(ends).allMatch(v -> 1 <= v && v <= query.order())
        && IntStream.of(
                Subqueries.lowered(query.degrees(), IntStream.of(ends).map(v -> v - 1).toArray()))
            .allMatch(rest -> rest == 0);
  }

  private boolean isRightAmongAllGraphs() {
    if (!forbidsSomething()
        || plan.claim != Claim.EXACT
        || plan.kind.family() != Family.TRIANGLE_FREE
        || query.girth() > 4) {
      return false;
    }
    Query all = query.withFamily(Family.ALL);
    Budget own = InputCheck.toExplain(session.budget);
    return switch (flaw.kind()) {
      case WRONG_GRAPH ->
          GraphChecker.fault(all, flaw.graph().orElseThrow(), Deadline.never()).isEmpty();
      case WRONG_ANSWER, WRONG_COUNT ->
          session
              .truth(all, Truth.FEW, own)
              .filter(truth -> Judge.fault(check.run().claim(), plan.prints, truth).isEmpty())
              .isPresent();
      default -> false;
    };
  }

  /** What the program seems to print. */
  private Optional<Prints> printed(String line) {
    if (line.matches("(?i)yes|no|true|false")) {
      return Optional.of(Prints.ANSWER);
    }
    if (line.matches("\\d+")) {
      return Optional.of(Prints.COUNT);
    }
    boolean graph = !line.isEmpty() && isGraph(line);
    if (line.equalsIgnoreCase("none")
        || (flaw.kind() == Kind.MISSING_GRAPH && check.given() == 1)) {
      return Optional.of(plan.prints == Prints.SAMPLE ? Prints.SAMPLE : Prints.ONE);
    }
    return graph
        ? Optional.of(
            plan.prints == Prints.ONE || plan.prints == Prints.SAMPLE ? Prints.GRAPHS : Prints.ONE)
        : Optional.empty();
  }

  private boolean isGraph(String line) {
    try {
      GraphReader reader =
          GraphReader.open(
              new ByteArrayInputStream(line.getBytes(UTF_8)), GraphEncoding.AUTO, query.degrees());
      return reader.next() && reader.flaw() == null && reader.graph().order() == query.order();
    } catch (IOException | BadInputException none) {
      return false;
    }
  }

  private String advice(Prints other) {
    return switch (other) {
      case ANSWER -> "If it says whether there is a realization, use --prints answer.";
      case COUNT -> "If it prints the number of realizations, use --prints count.";
      case GRAPHS -> "If it prints all realizations, use --prints graphs.";
      default ->
          "If it gives just one realization, use "
              + option("--prints one", "Programs.constructor")
              + "; if a random one, "
              + option("--prints sample", "Programs.sampler")
              + ".";
    };
  }
}
