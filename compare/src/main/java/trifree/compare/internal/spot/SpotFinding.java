package trifree.compare.internal.spot;

import java.util.List;
import java.util.Optional;
import trifree.compare.check.Comparison;
import trifree.compare.check.SpotCheck.Result;

/** How one spot check ended, before it has its name and its time. */
record SpotFinding(
    Result result, int runs, String detail, List<Long> sizes, Optional<Comparison> smallest) {
  SpotFinding(Result result, int runs, String detail) {
    this(result, runs, detail, List.of(), Optional.empty());
  }

  static SpotFinding skipped(String reason) {
    return new SpotFinding(Result.SKIPPED, 0, reason);
  }
}
