package trifree.cli.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.GraphFormat;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** {@code --names}: graphs come back with the names that the input has for their vertices. */
public final class NameOption {
  @Option(
      names = "--names",
      description = "Write the file's own vertex names. The default format is then edges.")
  public boolean wanted;

  /** The format of a name, or with none the one that names need, or else null. */
  public @Nullable GraphFormat format(@Nullable String name, boolean json) {
    if (name == null) {
      return !wanted ? null : json ? GraphFormat.JSON : GraphFormat.EDGES;
    }
    GraphFormat format = Values.choice("--format", name, GraphFormat.values());
    if (wanted && !format.takesNames()) {
      throw new BadInputException(
          "--names does not go with --format " + name + "; use edges, json, dot, matrix or svg");
    }
    return format;
  }

  /** The names for the sequence that is being answered, or none if they are not wanted. */
  public List<String> of(Inputs inputs) {
    if (!wanted) {
      return List.of();
    }
    if (inputs.names.isEmpty()) {
      throw new BadInputException(
          "--names needs an input that names its vertices, and this has no names");
    }
    for (String name : inputs.names) {
      if (name.indexOf('\uFFFD') >= 0) {
        throw new BadInputException(
            "the name "
                + Text.quote(name)
                + " has bytes that are not UTF-8; for --names, save the file as UTF-8");
      }
    }
    return inputs.names;
  }
}
