package trifree.compare.internal.audit;

import java.util.AbstractList;
import java.util.List;
import trifree.compare.audit.AuditResult;

/** The components of {@link AuditResult} are fixed, so its list of coverage carries the rest. */
public final class CoverageWithFindings extends AbstractList<AuditResult.Coverage> {
  private final List<AuditResult.Coverage> shapes;
  private final Findings findings;

  CoverageWithFindings(List<AuditResult.Coverage> shapes, Findings findings) {
    this.shapes = shapes;
    this.findings = findings;
  }

  /** The findings, which are empty for a result that a caller has built. */
  public static Findings findingsOf(List<AuditResult.Coverage> coverage) {
    return coverage instanceof CoverageWithFindings own ? own.findings : new Findings();
  }

  @Override
  public AuditResult.Coverage get(int index) {
    return shapes.get(index);
  }

  @Override
  public int size() {
    return shapes.size();
  }
}
