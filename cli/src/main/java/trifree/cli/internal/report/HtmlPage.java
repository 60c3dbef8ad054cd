package trifree.cli.internal.report;

import java.util.List;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.check.Comparison;
import trifree.core.internal.files.Resources;
import trifree.core.internal.text.Markup;

/** One page that needs no other file: a verdict, and under it whatever is added, in order. */
public final class HtmlPage {
  private static final int MAX_PROBLEMS = 50;

  /** A cell with more characters may wrap. */
  private static final int LONG_CELL = 30;

  private final Markup body = new Markup();

  /** Starts a page. */
  public HtmlPage(String title, Verdict verdict, String headline) {
    String tone = verdict == Verdict.PASSED ? "good" : verdict == Verdict.FAILED ? "bad" : "open";
    body.raw("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n")
        .raw("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
        .line("<title>{}</title>", title)
        .raw("<style>\n")
        .raw(Resources.text(HtmlPage.class, "report.css"))
        .raw("</style></head><body>\n")
        .line("<h1>{}</h1><p class='verdict {}'>{}</p>", title, tone, headline);
  }

  /** Adds a line of small print. */
  public HtmlPage note(String text) {
    body.line("<p class='note'>{}</p>", text);
    return this;
  }

  /** Adds some messages under a heading, if there are any. */
  public HtmlPage list(String heading, List<String> messages) {
    if (!messages.isEmpty()) {
      body.line("<h2>{}</h2><ul>", heading);
      messages.forEach(message -> body.line("<li>{}</li>", message));
      body.raw("</ul>\n");
    }
    return this;
  }

  /** Adds the faults, each with a drawing of its graph. */
  public HtmlPage problems(String heading, List<Comparison.Problem> problems) {
    if (!problems.isEmpty()) {
      body.line("<h2>{}</h2><div class='drawings'>", heading);
      for (Comparison.Problem problem : problems.stream().limit(MAX_PROBLEMS).toList()) {
        body.raw("<figure>");
        problem
            .graph()
            .filter(graph -> graph.order() <= GraphFormat.MAX_DRAWN)
            .ifPresent(graph -> body.raw(new Drawing(graph, 0, List.of()).svg(0, 0, true)));
        body.line("<figcaption>{}</figcaption></figure>", problem.message());
      }
      body.raw("</div>\n");
      note(
          "Each circle holds a vertex; the red number is its degree."
              + (problems.size() > MAX_PROBLEMS
                  ? " These are the first " + MAX_PROBLEMS + " of " + problems.size() + "."
                  : ""));
    }
    return this;
  }

  /** Adds the plots of some times. */
  public HtmlPage charts(String title, TimeCharts charts) {
    body.raw(charts.html(title));
    return this;
  }

  /** Adds a picture of our own making. */
  public HtmlPage figure(String heading, String svg) {
    body.line("<h2>{}</h2>", heading).raw(svg).raw("\n");
    return this;
  }

  /** Adds a table that sorts by any column. */
  public HtmlPage table(String heading, List<Cell> header, List<List<Cell>> rows) {
    return table(heading, "<table>", header, rows);
  }

  /** The same for rows that end in a sentence, which may wrap. */
  public HtmlPage tableWithRemarks(List<Cell> header, List<List<Cell>> rows) {
    return table("Results", "<table class='remarks'>", header, rows);
  }

  private HtmlPage table(String heading, String tag, List<Cell> header, List<List<Cell>> rows) {
    body.line("<h2>{}</h2><div class='scroll'>", heading).raw(tag).raw("<thead><tr>");
    header.forEach(cell -> body.line("<th scope='col'><button>{}</button></th>", cell.text()));
    body.raw("</tr></thead><tbody>\n");
    for (List<Cell> row : rows) {
      body.raw("<tr>");
      for (Cell cell : row) {
        String style =
            cell.best() ? " class='best'" : cell.text().length() > LONG_CELL ? " class='long'" : "";
        String value = Double.isNaN(cell.value()) ? "" : Double.toString(cell.value());
        body.line("<td" + style + " data-value='{}'>{}</td>", value, cell.text());
      }
      body.raw("</tr>\n");
    }
    body.raw("</tbody></table></div>\n");
    return this;
  }

  @Override
  public String toString() {
    return body
        + "<script>\n"
        + Resources.text(HtmlPage.class, "report.js")
        + "</script></body></html>\n";
  }
}
