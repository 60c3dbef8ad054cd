package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import trifree.compare.check.SampleVerification;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** What {@code verify --samples} prints. */
final class SampleReport {
  private SampleReport() {}

  static Json fields(Query query, SampleVerification found) {
    return new Json()
        .put("sequence", query.degrees())
        .put("status", found.status())
        .putIf(
            "statistic",
            found.tests().stream()
                .filter(SampleVerification.Test::failed)
                .min(Comparator.comparingDouble(SampleVerification.Test::pValue))
                .map(SampleVerification.Test::statistic))
        .put("graphs", Long.toString(found.graphs()))
        .put("faults", Long.toString(found.faults()))
        .put("reference", Long.toString(found.reference()))
        .put("exact_reference", found.exactReference())
        .put(
            "tests",
            found.tests().stream()
                .map(
                    test ->
                        new Json()
                            .put("statistic", test.statistic())
                            .put("p", test.pValue() < 1e-12 ? 0 : test.pValue())
                            .put("failed", test.failed())
                            .put("detail", test.detail()))
                .toList())
        .put("problems", found.problems());
  }

  static String text(Query query, SampleVerification found) {
    StringBuilder text =
        new StringBuilder(
            Brief.of(query)
                + ": "
                + Json.name(found.status())
                + ": "
                + Text.counted(found.graphs(), "graph")
                + " read");
    if (found.reference() > 0) {
      text.append(", held against ")
          .append(Text.grouped(found.reference()))
          .append(found.exactReference() ? " exact" : " approximate")
          .append(" samples of our own");
    }
    text.append(found.faults() == 0 ? "" : ", " + Text.counted(found.faults(), "fault"));
    List<String> others = new ArrayList<>(found.problems());
    for (SampleVerification.Test test : found.tests()) {
      String finding = test.statistic() + ": " + test.detail();
      others.remove(finding);
      text.append(test.failed() ? "\n  BIASED  " : "\n  ok      ")
          .append(finding)
          .append(
              test.pValue() < 1e-12
                  ? " (p < 1e-12)"
                  : String.format(Locale.ROOT, " (p = %.2g)", test.pValue()));
    }
    others.forEach(problem -> text.append("\n  ").append(problem));
    return text.toString();
  }
}
