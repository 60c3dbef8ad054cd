package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.compare.audit.AuditResult.Length;
import trifree.compare.audit.Claim;
import trifree.core.internal.text.Markup;
import trifree.formats.internal.json.Json;

/** How much a program or a rule settles of each length: as a table, as fields and as a plot. */
record LengthTable(List<Length> lengths, Claim claim) {
  private static final int LEFT = 50;
  private static final int TOP = 50;
  private static final int WIDTH = 470;
  private static final int HEIGHT = 220;

  /** A rule can settle only the sequences with the answer that it is binding for. */
  private String ownSort() {
    return claim == Claim.NECESSARY ? "unrealizable" : "realizable";
  }

  private static double share(Length length) {
    return (double) length.settled() / length.sequences();
  }

  private double ownShare(Length length) {
    return (double) length.settled()
        / (claim == Claim.NECESSARY
            ? length.sequences() - length.realizable()
            : length.realizable());
  }

  /** The header, and then the rows. */
  List<List<Cell>> all() {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Cell.row("length", "sequences", "realizable", "settled", "share", "of " + ownSort()));
    for (Length length : lengths) {
      rows.add(
          List.of(
              Cell.count(length.order()),
              Cell.count(length.sequences()),
              Cell.count(length.realizable()),
              Cell.count(length.settled()),
              percent(share(length)),
              percent(ownShare(length))));
    }
    return rows.stream().map(row -> row.subList(0, claim == Claim.EXACT ? 5 : 6)).toList();
  }

  /** It is rounded down, so that 100% means all. */
  private static Cell percent(double share) {
    return Double.isNaN(share)
        ? Cell.NONE
        : new Cell(
            String.format(Locale.ROOT, "%.1f%%", Math.floor(1000 * share + 1e-9) / 10), share);
  }

  List<Json> fields() {
    return lengths.stream()
        .map(
            length ->
                new Json()
                    .put("order", length.order())
                    .put("sequences", length.sequences())
                    .put("realizable", length.realizable())
                    .put("settled", length.settled()))
        .toList();
  }

  HtmlPage addTo(HtmlPage page) {
    List<List<Cell>> rows = all();
    return page.figure("The share that is settled", plot())
        .table("By length", rows.get(0), rows.subList(1, rows.size()));
  }

  private String plot() {
    Markup svg =
        new Markup()
            .raw(
                "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='540' viewBox='0 0 540"
                    + " 320' font-size='13'><title>The settled share against the length</title>");
    for (int percent = 0; percent <= 100; percent += 25) {
      svg.line(
          "<path d='M{} {}h{}' stroke='#e2e6ea'/><text x='{}' y='{}'"
              + " text-anchor='end'>{}%</text>",
          LEFT, y(percent / 100.0), WIDTH, LEFT - 6, y(percent / 100.0) + 4, percent);
    }
    String label = "<text x='{}' y='{}' text-anchor='middle'>{}</text>";
    lengths.forEach(length -> svg.line(label, x(length), TOP + HEIGHT + 20, length.order()));
    svg.line(label, LEFT + WIDTH / 2, 312, "length");
    svg.raw(curve(LengthTable::share, "of all sequences", "#0072b2", "none", LEFT));
    if (claim != Claim.EXACT) {
      svg.raw(curve(this::ownShare, "of the " + ownSort() + " ones", "#d55e00", "6 4", LEFT + 180));
    }
    return svg + "</svg>";
  }

  private String curve(
      ToDoubleFunction<Length> share, String name, String colour, String dashes, int legend) {
    StringBuilder points = new StringBuilder();
    Markup marks = new Markup();
    for (Length length : lengths) {
      double value = share.applyAsDouble(length);
      if (!Double.isNaN(value)) {
        points.append(points.isEmpty() ? "M" : "L").append(x(length)).append(' ').append(y(value));
        String mark = "<circle cx='{}' cy='{}' r='3.5' fill='{}'><title>{}</title></circle>";
        marks.line(mark, x(length), y(value), colour, percent(value).text());
      }
    }
    return Markup.fill(
            "<path d='{}M{} 20h28' fill='none' stroke='{}' stroke-width='2'"
                + " stroke-dasharray='{}'/><text x='{}' y='24'>{}</text>",
            points,
            legend,
            colour,
            dashes,
            legend + 34,
            name)
        + marks;
  }

  private int x(Length length) {
    return LEFT
        + WIDTH * (2 * (length.order() - lengths.get(0).order()) + 1) / (2 * lengths.size());
  }

  private static int y(double share) {
    return TOP + (int) Math.round(HEIGHT * (1 - share));
  }
}
