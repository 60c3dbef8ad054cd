package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.NameOption;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.report.SvgSheet;
import trifree.core.BadInputException;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.generator.internal.rules.Rules;

/** The options that say how a stream of graphs is written, and the writing. */
final class GraphOutput {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "graph6, sparse6, edges, matrix, alist, dot, json or svg. The default is graph6, and"
              + " sparse6 above 64 vertices.")
  @Nullable String formatName;

  @Option(
      names = "--limit",
      paramLabel = "K",
      description = "Stop after K graphs. For svg the default is 100.")
  @Nullable String limitText;

  @Option(names = "--json", description = "The same as --format json.")
  boolean json;

  @Mixin NameOption names = new NameOption();

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  private final SvgSheet sheet = new SvgSheet();
  private long written;
  private boolean cut;

  static long sheetLimit(long limit) {
    if (limit > SvgSheet.MAX_GRAPHS) {
      throw new BadInputException(
          "--format svg takes a --limit of at most " + Text.grouped(SvgSheet.MAX_GRAPHS));
    }
    return limit;
  }

  GraphFormat format() {
    GraphFormat format =
        requireNonNullElse(
            names.format(formatName, json), json ? GraphFormat.JSON : GraphFormat.GRAPH6);
    if (json && format != GraphFormat.JSON) {
      throw new BadInputException("--json does not go with --format " + formatName);
    }
    return format;
  }

  /** How many graphs to ask for. A sheet with no limit asks for one more, to see if it is cut. */
  long limit() {
    boolean drawn = format() == GraphFormat.SVG;
    if (limitText == null) {
      return drawn ? SvgSheet.USUAL_LIMIT + 1 : Long.MAX_VALUE;
    }
    long limit = Values.amount("--limit", limitText);
    return drawn ? sheetLimit(limit) : limit;
  }

  /** A sink that writes each graph. */
  GraphSink sink(Query query, Console console) {
    GraphFormat format =
        formatName == null && format() == GraphFormat.GRAPH6 && query.order() > Long.SIZE
            ? GraphFormat.SPARSE6
            : format();
    format.requireFit(query);
    List<String> vertices = names.of(((QueryCommand) requireNonNull(command).userObject()).inputs);
    return graph -> {
      if (format != GraphFormat.SVG) {
        console.printSoon(format.text(query, graph, vertices));
      } else if (limitText == null && written == SvgSheet.USUAL_LIMIT) {
        cut = true;
      } else {
        sheet.add(query, graph, ++written + "  " + graph, vertices);
      }
      return true;
    };
  }

  /** Ends the output, and says what a reader could not tell from it. */
  void finish(Query query, Outcome<Long> outcome, Console console) {
    console.flush();
    String summary = Brief.of(query.degrees()) + ": ";
    if (outcome instanceof Outcome.Unfinished<Long> stopped) {
      summary += stopped.reason() + ", so the output is not complete";
      console.fail(Console.Exit.UNFINISHED, summary);
    } else {
      long count = cut ? written : outcome.orElseThrow();
      summary +=
          (cut ? "only the first " : "")
              + Text.counted(count, query.kind() + " graph")
              + (cut
                  ? "; --limit sets how many"
                  : Rules.rejection(query).map(no -> ": " + no.reason()).orElse(""));
      if (cut || count == 0 || console.isTerminal()) {
        console.note(summary);
      }
    }
    if (format() == GraphFormat.SVG) {
      console.println(sheet.toSvg(List.of(summary)));
    }
  }
}
