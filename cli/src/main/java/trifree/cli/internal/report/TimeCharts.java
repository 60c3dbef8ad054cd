package trifree.cli.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trifree.compare.bench.Scoreboard;
import trifree.compare.internal.rows.Results;
import trifree.core.internal.text.Markup;

/** The plots of a {@link Scoreboard}, and a growth plot if there is one, on a page or as files. */
public record TimeCharts(Scoreboard board, Optional<String> growth) {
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
    growth.ifPresent(svg -> files.put(task + "-growth.svg", svg));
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

  /** All plots. The scatter plots that are not against the baseline are folded away. */
  String html(String title) {
    if (board.engines().isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<div class='charts'>");
    growth.ifPresent(
        svg ->
            html.append(section(title + ": growth", "Time against the number of vertices.", svg)));
    html.append(
            section(
                title + ": cactus plot",
                "How many inputs are solved within each time. Lower is faster.",
                board.cactusPlot()))
        .append(
            section(
                title + ": time for each input",
                "Further left is faster. A hollow mark is a lower bound.",
                board.timesPlot()));
    StringBuilder others = new StringBuilder();
    for (List<String> pair : pairs()) {
      (pair.contains(Results.baseline(board.engines())) ? html : others)
          .append(
              section(
                  title + ": " + pair.get(0) + " against " + pair.get(1),
                  "Each mark is an input. It is hollow if one engine did not solve it, and a cross"
                      + " if neither did.",
                  board.scatterPlot(pair.get(0), pair.get(1))));
    }
    String folded = "<details><summary>The other pairs of engines</summary><div class='charts'>";
    return html + "</div>\n" + (others.isEmpty() ? "" : folded + others + "</div></details>\n");
  }

  private static String section(String title, String caption, String svg) {
    return Markup.fill("<section><h2>{}</h2><p class='note'>{}</p>", title, caption)
        + svg
        + "</section>";
  }
}
