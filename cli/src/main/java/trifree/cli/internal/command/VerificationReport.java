package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.check.PartialVerification;
import trifree.compare.check.SampleVerification;
import trifree.compare.check.Verification;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** The result of {@code verify} on a whole list, on a part of one, or on samples. */
record VerificationReport(Query query, long startNanos) {
  private static final double SMALLEST_P = 1e-12;

  Result of(Verification found) {
    Verdict verdict =
        switch (found.status()) {
          case COMPLETE -> Verdict.PASSED;
          case TIMEOUT -> Verdict.UNFINISHED;
          case INCOMPLETE, INVALID -> Verdict.FAILED;
        };
    return ofList(
        verdict,
        found.status(),
        found.graphs(),
        found.expected(),
        found.faults(),
        found.problems());
  }

  Result of(PartialVerification found) {
    Verdict verdict =
        switch (found.status()) {
          case VALID -> Verdict.PASSED;
          case TIMEOUT -> Verdict.UNFINISHED;
          case INVALID -> Verdict.FAILED;
        };
    return ofList(
        verdict,
        found.status(),
        found.graphs(),
        Optional.empty(),
        found.faults(),
        found.problems());
  }

  Result of(SampleVerification found) {
    Verdict verdict =
        switch (found.status()) {
          case CONSISTENT -> Verdict.PASSED;
          case TOO_FEW -> Verdict.UNFINISHED;
          case BIASED, INVALID -> Verdict.FAILED;
        };
    List<String> lines = new ArrayList<>();
    List<String> others = new ArrayList<>(found.problems());
    List<Json> tests = new ArrayList<>();
    for (SampleVerification.Test test : found.tests()) {
      String finding = test.statistic() + ": " + test.detail();
      boolean tiny = test.pValue() < SMALLEST_P;
      others.remove(finding);
      lines.add(
          (test.failed() ? "BIASED  " : "ok      ")
              + finding
              + (tiny ? " (p < 1e-12)" : String.format(Locale.ROOT, " (p = %.2g)", test.pValue())));
      tests.add(
          new Json()
              .put("statistic", test.statistic())
              .put("p", tiny ? 0 : test.pValue())
              .put("failed", test.failed())
              .put("detail", test.detail()));
    }
    lines.addAll(others);
    Optional<String> worst =
        found.tests().stream()
            .filter(SampleVerification.Test::failed)
            .min(Comparator.comparingDouble(SampleVerification.Test::pValue))
            .map(SampleVerification.Test::statistic);
    Json fields =
        fields(found.status())
            .putIf("statistic", worst)
            .put("graphs", Long.toString(found.graphs()))
            .put("faults", Long.toString(found.faults()))
            .put("reference", Long.toString(found.reference()))
            .put("exact_reference", found.exactReference())
            .put("tests", tests);
    String against =
        found.reference() == 0
            ? ""
            : ", held against %s %s samples of our own"
                .formatted(
                    Text.grouped(found.reference()),
                    found.exactReference() ? "exact" : "approximate");
    String text = text(found.status(), found.graphs(), against, found.faults(), lines);
    return result(verdict, text, fields, found.problems());
  }

  private Result ofList(
      Verdict verdict,
      Enum<?> status,
      long graphs,
      Optional<BigInteger> expected,
      long faults,
      List<String> problems) {
    String atLeast = query.labeling() == Labeling.REDUCED ? ", at least " : ", ";
    String against = expected.map(count -> atLeast + Text.grouped(count) + " expected").orElse("");
    Json fields =
        fields(status)
            .put("graphs", Long.toString(graphs))
            .put("expected", expected)
            .put("faults", Long.toString(faults));
    return result(verdict, text(status, graphs, against, faults, problems), fields, problems);
  }

  private Json fields(Enum<?> status) {
    return new Json().put("sequence", query.degrees()).put("status", status);
  }

  private String text(
      Enum<?> status, long graphs, String against, long faults, List<String> lines) {
    return "%s: %s: %s read"
            .formatted(Brief.of(query), Json.name(status), Text.counted(graphs, "graph"))
        + against
        + (faults == 0 ? "" : ", " + Text.counted(faults, "fault"))
        + (lines.isEmpty() ? "" : "\n  " + String.join("\n  ", lines));
  }

  private Result result(Verdict verdict, String text, Json fields, List<String> problems) {
    return new Result(verdict, text, fields.put("problems", problems))
        .asCase(Brief.of(query), (System.nanoTime() - startNanos) / 1e9, problems);
  }
}
