package trifree.generator.internal.door;

import java.util.List;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.LargestClique;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/** What the theorems say of one sequence, for an explanation. */
public final class Theorems {
  private final Query query;
  private final PositiveDegrees d;

  /** What one rule says. */
  public record Ruling(String rule, boolean rejects, String reason) {}

  /** The theorems about a query. */
  public Theorems(Query query) {
    this.query = query;
    d = PositiveDegrees.of(query);
  }

  /** Whether some simple graph has the degrees, on their sides if they have sides. */
  public boolean graphical() {
    return !Rules.existence(query, d).rejects();
  }

  /** What every rule says. Of a sequence that is not graphical, nothing more is said. */
  public List<Ruling> rulings() {
    return spelled(Rules.findings(query));
  }

  /** What the rules say that reject only the graphs with an odd cycle, of a graphical sequence. */
  public List<Ruling> againstOddCycles() {
    return spelled(Rules.againstOddCycles(d));
  }

  /** The largest clique in any realization of a graphical sequence. */
  public int largestClique(Deadline deadline) {
    return LargestClique.of(d, deadline);
  }

  private static List<Ruling> spelled(List<Finding> findings) {
    return findings.stream()
        .map(each -> new Ruling(each.rule(), each.rejects(), each.text().get()))
        .toList();
  }
}
