package trifree.cli.internal.report;

import java.util.List;
import trifree.cli.internal.output.DrawingLimit;
import trifree.compare.check.Comparison;
import trifree.core.internal.files.Resources;
import trifree.core.internal.text.Markup;

/** One page that needs no other file: a verdict, and under it whatever is added, in order. */
public final class HtmlPage {
  private static final int MAX_PROBLEMS = 50;

  /** A cell with more characters may wrap. */
  private static final int LONG_CELL = 30;

  private final StringBuilder body = new StringBuilder();

  /** Starts a page. */
  public HtmlPage(String title, Verdict verdict, String headline) {
    String tone = verdict == Verdict.PASSED ? "good" : verdict == Verdict.FAILED ? "bad" : "open";
    body.append("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n")
        .append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
        .append(Markup.fill("<title>{}</title>", title))
        .append("<style>\n")
        .append(Resources.text(HtmlPage.class, "report.css"))
        .append("</style></head><body>\n")
        .append(Markup.fill("<h1>{}</h1><p class='verdict {}'>{}</p>", title, tone, headline));
  }

  /** Adds a line of small print. */
  public HtmlPage note(String text) {
    body.append(Markup.fill("<p class='note'>{}</p>", text));
    return this;
  }

  /** Adds some messages under a heading, if there are any. */
  public HtmlPage list(String heading, List<String> messages) {
    if (!messages.isEmpty()) {
      body.append(Markup.fill("<h2>{}</h2><ul>", heading));
      messages.forEach(message -> body.append(Markup.fill("<li>{}</li>", message)));
      body.append("</ul>\n");
    }
    return this;
  }

  /** Adds the faults, each with a drawing of its graph. */
  public HtmlPage problems(String heading, List<Comparison.Problem> problems) {
    if (!problems.isEmpty()) {
      body.append(Markup.fill("<h2>{}</h2><div class='drawings'>", heading));
      for (Comparison.Problem problem : problems.stream().limit(MAX_PROBLEMS).toList()) {
        body.append("<figure>");
        problem
            .graph()
            .filter(graph -> graph.order() <= DrawingLimit.MAX_ORDER)
            .ifPresent(graph -> body.append(new Drawing(graph, 0, List.of()).svg(0, 0, true)));
        body.append(Markup.fill("<figcaption>{}</figcaption></figure>", problem.message()));
      }
      body.append("</div>\n");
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
    body.append(charts.html(title));
    return this;
  }

  /** Adds a picture of our own making. */
  public HtmlPage figure(String heading, String svg) {
    body.append(Markup.fill("<h2>{}</h2>", heading)).append(svg).append('\n');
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
    body.append(Markup.fill("<h2>{}</h2><div class='scroll'>", heading))
        .append(tag)
        .append("<thead><tr>");
    header.forEach(
        cell -> body.append(Markup.fill("<th scope='col'><button>{}</button></th>", cell.text())));
    body.append("</tr></thead><tbody>\n");
    for (List<Cell> row : rows) {
      body.append("<tr>");
      for (Cell cell : row) {
        String style =
            cell.best() ? " class='best'" : cell.text().length() > LONG_CELL ? " class='long'" : "";
        String value = Double.isNaN(cell.value()) ? "" : Double.toString(cell.value());
        body.append(Markup.fill("<td" + style + " data-value='{}'>{}</td>", value, cell.text()));
      }
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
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
