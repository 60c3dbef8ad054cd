package trifree.cli.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.compare.read.SequenceFiles;
import trifree.core.BadInputException;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/** The options that fix some pairs of vertices. */
public final class PairOptions {
  @Option(
      names = "--with-edges",
      paramLabel = "PAIRS",
      description = "Only graphs with these edges, such as 0-1,2-5. @FILE reads an edge list.")
  List<String> required = new ArrayList<>();

  @Option(
      names = "--without-edges",
      paramLabel = "PAIRS",
      description = "Only graphs with none of these edges.")
  List<String> forbidden = new ArrayList<>();

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  private int @Nullable [] requiredEnds;
  private int[] forbiddenEnds = {};

  /** Reads the pairs, once, so that bad ones are refused before any sequence is answered. */
  public void read(Console console) {
    if (requiredEnds == null) {
      requiredEnds = ends("--with-edges", required, console);
      forbiddenEnds = ends("--without-edges", forbidden, console);
    }
  }

  /** A query with these pairs fixed. */
  public Query applyTo(Query query, Console console) {
    read(console);
    return required.isEmpty() && forbidden.isEmpty()
        ? query
        : query.withEdges(requireNonNull(requiredEnds)).withoutEdges(forbiddenEnds);
  }

  private int[] ends(String option, List<String> values, Console console) {
    IntStream.Builder ends = IntStream.builder();
    for (String value : values) {
      if (value.startsWith("@")) {
        String file = value.substring(1);
        Consumer<String> notes = note -> console.note(Console.nameOf(file) + ": " + note);
        int[] read =
            new TimedFile(file, command).read(console, in -> SequenceFiles.readEdges(in, notes));
        Arrays.stream(read).forEach(ends);
        continue;
      }
      for (String word :
          value.replace('–', '-').replaceAll("\\s*-\\s*", "-").split("[,;\\s]+", -1)) {
        if (word.matches("\\d{1,9}-\\d{1,9}")) {
          int dash = word.indexOf('-');
          ends.add(Integer.parseInt(word.substring(0, dash)))
              .add(Integer.parseInt(word.substring(dash + 1)));
        } else if (!word.isEmpty()) {
          throw new BadInputException(
              option + " takes pairs such as 0-1,2-5, or @FILE, not " + Text.quote(word));
        }
      }
    }
    return ends.build().toArray();
  }
}
