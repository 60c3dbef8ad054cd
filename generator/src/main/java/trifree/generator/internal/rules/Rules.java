package trifree.generator.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import trifree.core.Family;
import trifree.core.Query;

/** The rules, in the order in which they are tried. */
public final class Rules {
  private static final List<Rule> STAGE_ONE = List.of(new Mantel(), new Residue(), new Murphy());
  private static final List<Rule> TRIANGLE_FREE =
      List.of(
          new Mantel(),
          new Residue(),
          new Murphy(),
          new Neighbourhood(),
          new Partners(),
          new Squares(),
          new LargeDegrees(),
          new NeighbourDegrees());
  private static final List<Rule> NOT_BIPARTITE = List.of(new AndrasfaiErdosSos(), new Brouwer());

  private Rules() {}

  /** The first rule that rejects a query. */
  public static Optional<Finding> rejection(Query query) {
    PositiveDegrees d = PositiveDegrees.of(query);
    Finding existence = existence(query, d);
    return existence.rejects()
        ? Optional.of(existence)
        : first(rulesFor(query), d, query.forbiddenClique())
            .or(() -> ofNarrowing(query, d).stream().filter(Finding::rejects).findFirst());
  }

  /** What every rule says. Of a sequence that is not graphical, nothing more is said. */
  public static List<Finding> findings(Query query) {
    PositiveDegrees d = PositiveDegrees.of(query);
    List<Finding> findings = new ArrayList<>(List.of(existence(query, d)));
    if (!findings.get(0).rejects()) {
      findings.addAll(all(rulesFor(query), d, query.forbiddenClique()));
      findings.addAll(ofNarrowing(query, d));
    }
    return findings;
  }

  /** Whether any simple graph has the degrees, on their sides if they have sides. */
  public static Finding existence(Query query, PositiveDegrees d) {
    return query.degrees().leftSide() == 0
        ? ErdosGallai.check(d)
        : GaleRyser.check(side(query, true), side(query, false));
  }

  /** What the rules for fixed pairs, a girth above 4 and connectedness say of a graphical query. */
  private static List<Finding> ofNarrowing(Query query, PositiveDegrees d) {
    List<Finding> findings = new ArrayList<>();
    if (query.hasFixedPairs()) {
      findings.add(FixedEdges.check(query));
    }
    if (query.girth() > 4 && d.order() > 0) {
      boolean sides = query.degrees().leftSide() > 0;
      boolean even = sides || query.family() == Family.BIPARTITE;
      findings.add(Moore.check(d, query.girth() + (even ? query.girth() % 2L : 0)));
      if (sides) {
        findings.add(SharedPairs.check(side(query, true), side(query, false), "left"));
        findings.add(SharedPairs.check(side(query, false), side(query, true), "right"));
      }
    }
    if (query.connected()) {
      findings.add(Connectable.check(d, query.order()));
    }
    return findings;
  }

  private static PositiveDegrees side(Query query, boolean left) {
    int border = query.degrees().leftSide();
    return new PositiveDegrees(
        Arrays.copyOfRange(
            query.degrees().toArray(), left ? 0 : border, left ? border : query.order()));
  }

  /** The first of the paper's three rules that rejects a graphical sequence. */
  public static Optional<Finding> stageOne(PositiveDegrees d, int clique) {
    return first(STAGE_ONE, d, clique);
  }

  /** The size of a clique that every realization of a graphical sequence has. */
  public static int certainClique(PositiveDegrees d) {
    return Residue.ofComplement(d);
  }

  /** The rules that reject the triangle-free realizations that are not bipartite. */
  public static List<Finding> againstOddCycles(PositiveDegrees d) {
    return all(NOT_BIPARTITE, d, 3);
  }

  /** Whether no rule rejects a sequence. It tries the sharpest first, for a census. */
  public static boolean admit(PositiveDegrees d, int clique) {
    if (clique == 3
        && d.order() > 0
        && (d.largest() >= d.order() || new Neighbourhood().check(d, 3).rejects())) {
      return false;
    }
    return !ErdosGallai.check(d).rejects() && first(rulesFor(clique), d, clique).isEmpty();
  }

  /** The same for one of {@link GraphicalSequences}, of which a table rules out many millions. */
  public static boolean admitListed(int[] descending, int clique) {
    return !(clique == 3 && Neighbourhood.rejects(descending))
        && admit(new PositiveDegrees(descending), clique);
  }

  private static List<Rule> rulesFor(Query query) {
    return query.degrees().leftSide() > 0 ? List.of() : rulesFor(query.forbiddenClique());
  }

  private static List<Rule> rulesFor(int clique) {
    return clique == 0 ? List.of() : clique == 3 ? TRIANGLE_FREE : STAGE_ONE;
  }

  private static Optional<Finding> first(List<Rule> rules, PositiveDegrees d, int clique) {
    for (int i = 0; i < rules.size() && d.order() > 0; i++) {
      Finding finding = rules.get(i).check(d, clique);
      if (finding.rejects()) {
        return Optional.of(finding);
      }
    }
    return Optional.empty();
  }

  private static List<Finding> all(List<Rule> rules, PositiveDegrees d, int clique) {
    return d.order() == 0 ? List.of() : rules.stream().map(rule -> rule.check(d, clique)).toList();
  }
}
