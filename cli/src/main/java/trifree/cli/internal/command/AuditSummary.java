package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.AuditResult.Coverage;
import trifree.compare.audit.Claim;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.audit.Auditor;
import trifree.compare.internal.audit.CoverageWithFindings;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * What a passed audit shows, in words: what it proved, what it only tried, and what it left out.
 *
 * @param replayed whether one given input was checked
 */
record AuditSummary(AuditResult result, AuditPlan plan, boolean replayed) {
  String proved() {
    int order = result.exhaustiveTo();
    if (order < Math.max(2, plan.minOrder)) {
      return "no fault in " + checked();
    }
    String right =
        plan.claim != Claim.EXACT
            ? "the rule is " + Json.name(plan.claim)
            : plan.prints == Prints.SAMPLE ? "a valid draw" : "right";
    int least = Math.max(plan.minOrder, plan.everySequence ? 2 : 1);
    return right
        + " on every "
        + (plan.everySequence ? "zero-free graphical " : "")
        + "sequence of "
        + (least == 1 ? "up to " : least < order ? least + " to " : "")
        + order
        + " vertices"
        + (plan.assumed.isEmpty() ? "" : " that is " + assumed(" and "));
  }

  private String checked() {
    Coverage total = result.total();
    return Text.counted(total.inputs(), "input")
        + (total.graphs() > 0 ? " and " + Text.counted(total.graphs(), "graph") : "");
  }

  private String assumed(String between) {
    return plan.assumed.stream().sorted().map(Json::name).collect(Collectors.joining(between));
  }

  List<String> lines() {
    Coverage total = result.total();
    List<String> lines = new ArrayList<>();
    CoverageWithFindings.findingsOf(result.coverage()).uniformity.ifPresent(lines::add);
    if (replayed) {
      lines.add(
          plan.prints == Prints.SAMPLE && lines.isEmpty()
              ? "The draw was checked, but not whether the chances are equal."
              : total.listedTo() == 0 && total.sampledTo() > 0
                  ? "The input has too many graphs, so only the first were checked."
                  : "The input was checked in full.");
      return lines;
    }
    if (!result.unsettled().isEmpty()) {
      lines.add(
          "The smallest that it does not settle, though they have "
              + (plan.claim == Claim.NECESSARY ? "no" : "a")
              + " realization:");
      lines.add(
          "  " + result.unsettled().stream().map(Auditor::name).collect(Collectors.joining("; ")));
    }
    if (!plan.everySequence) {
      if (result.exhaustiveTo() > 1) {
        lines.add("Larger inputs were only tried. There was no fault in " + checked() + " in all.");
      }
      lines.add(
          plan.prints == Prints.GRAPHS
              ? "Whole lists were tried up to %d vertices and %s, and first graphs up to %d vertices."
                  .formatted(
                      total.listedTo(),
                      Text.counted(total.longestList(), "graph"),
                      total.sampledTo())
              : "The largest with a realization had " + total.listedTo() + " vertices.");
    }
    lines.add("Not covered:");
    gaps().forEach(gap -> lines.add("  " + gap));
    return lines;
  }

  /** What a pass says nothing about. */
  private List<String> gaps() {
    Coverage total = result.total();
    List<String> gaps = new ArrayList<>();
    gaps.add(
        "more than "
            + (plan.everySequence ? plan.maxOrder : Math.max(total.listedTo(), total.sampledTo()))
            + " vertices");
    long unknown = CoverageWithFindings.findingsOf(result.coverage()).unknown;
    if (!total.notCovered().isEmpty()) {
      Query smallest = Collections.min(total.notCovered(), Comparator.comparingInt(Query::order));
      String some = Text.counted(Math.max(unknown, total.notCovered().size()), "input");
      String why =
          unknown == 0 ? " that ran out of time" : " on which it gave up or ran out of time";
      gaps.add(some + why + ", of which the smallest is " + Auditor.name(smallest));
    }
    if (plan.everySequence) {
      gaps.add("input that is not sorted, not zero-free or not graphical");
    }
    if (!plan.assumed.isEmpty()) {
      gaps.add("input that is not " + assumed(" or not "));
    }
    if (plan.prints == Prints.SAMPLE) {
      gaps.add("equal chances on inputs with many realizations (verify --samples)");
    } else if (plan.prints == Prints.GRAPHS && !plan.ordered) {
      gaps.add("the order of the graphs (--ordered)");
    } else if (plan.claim == Claim.EXACT && total.graphs() == 0) {
      gaps.add("the graphs themselves");
    }
    if (plan.drawn.isEmpty() && !plan.kind.hasFixedPairs()) {
      gaps.add("two sides, fixed edges and forbidden edges (--draw)");
    }
    return gaps;
  }
}
