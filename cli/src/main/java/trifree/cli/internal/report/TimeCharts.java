package trifree.cli.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trifree.compare.bench.Scoreboard;
import trifree.core.internal.text.Markup;

/** The plots of a {@link Scoreboard}, as a piece of a page or as files. */
public record TimeCharts(Scoreboard board) {
  private static final int MAX_FILE_NAME = 40;

  private List<List<String>> pairs() {
    List<String> engines = board.engines();
    return engines.stream()
        .flatMap(
            one ->
                engines.stream().skip(engines.indexOf(one) + 1).map(other -> List.of(one, other)))
        .toList();
  }

  /** Each plot by the name of its file, which starts with the task. */
  public Map<String, String> files(String task) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(task + "-times.svg", board.timesPlot());
    files.put(task + "-cactus.svg", board.cactusPlot());
    for (List<String> pair : pairs()) {
      files.put(
          task + "-" + inFileName(pair.get(0)) + "-vs-" + inFileName(pair.get(1)) + ".svg",
          board.scatterPlot(pair.get(0), pair.get(1)));
    }
    return files;
  }

  /** The name if it is plain. Otherwise what is plain of it, and its number to keep it apart. */
  private String inFileName(String engine) {
    String plain = engine.replaceAll("[^\\w.+-]+|-vs\\b", "_");
    boolean alone = board.engines().stream().filter(engine::equalsIgnoreCase).count() == 1;
    return plain.equals(engine) && alone && plain.length() <= MAX_FILE_NAME
        ? plain
        : plain.substring(0, Math.min(plain.length(), MAX_FILE_NAME))
            + "="
            + (board.engines().indexOf(engine) + 1);
  }

  /** All plots. A menu chooses the two engines of the scatter plot. */
  String html(String title) {
    if (board.engines().isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<div class='charts'>");
    html.append(
            heading(
                title + ": cactus plot",
                "How many inputs are solved within each time. Lower is faster."))
        .append(board.cactusPlot());
    if (!pairs().isEmpty()) {
      html.append("</section>")
          .append(
              heading(
                  title + ": scatter plot",
                  "Each mark is an input. It is hollow if one engine did not solve it, and a cross"
                      + " if neither did."))
          .append("<select aria-label='The two engines'>");
      pairs()
          .forEach(
              pair ->
                  html.append(
                      Markup.fill("<option>{} against {}</option>", pair.get(0), pair.get(1))));
      html.append("</select><div class='choices'>");
      String hidden = "";
      for (List<String> pair : pairs()) {
        html.append("<div" + hidden + ">" + board.scatterPlot(pair.get(0), pair.get(1)) + "</div>");
        hidden = " hidden";
      }
      html.append("</div>");
    }
    return html.append("</section>")
        .append(
            heading(
                title + ": time for each input",
                "Further left is faster. A hollow mark is a lower bound."))
        .append(board.timesPlot())
        .append("</section></div>\n")
        .toString();
  }

  private static String heading(String title, String caption) {
    return Markup.fill("<section><h2>{}</h2><p class='note'>{}</p>", title, caption);
  }
}
