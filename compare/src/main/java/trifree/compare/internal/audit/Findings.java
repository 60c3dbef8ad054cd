package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.compare.audit.AuditResult;
import trifree.core.Query;

/** What an audit learns beside its fault and its coverage. {@link AuditResult} explains most. */
public final class Findings {
  public final List<Query> stalled = new ArrayList<>();
  public final List<AuditResult.Length> orders = new ArrayList<>();
  public final List<Query> unsettled = new ArrayList<>();
  public final List<String> doubts = new ArrayList<>();

  /** Where the fault is likely in the call, and not in the program. */
  public final List<String> hints = new ArrayList<>();

  /** The steps that show why the input of a false yes has no realization, if one line does not. */
  public List<String> argument = List.of();

  /** How many other sequences of its length show the fault, in a sentence. */
  Optional<String> others = Optional.empty();

  public Optional<Throwable> thrown = Optional.empty();

  /** Whether the fault's input was seen to pass when it is run alone. */
  public boolean passesAlone;

  /** Whether a biased sampler drew the same graph every time. */
  boolean sameDraw;

  public int exhaustiveTo;
  public long draws;

  /** The inputs on which the engine gave up. */
  public long unknown;

  /** How the draws were tested for equal chances, in a sentence. */
  public Optional<String> uniformity = Optional.empty();
}
