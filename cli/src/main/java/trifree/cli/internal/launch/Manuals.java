package trifree.cli.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import trifree.compare.internal.rows.Machine;

/** Writes the man pages and the shell completion from picocli's model. The build runs it. */
final class Manuals {
  private Manuals() {}

  public static void main(String[] args) throws IOException {
    CommandLine root = Main.commandLine().setSeparator(" ");
    Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
    Files.writeString(pages.resolve("trifree.1"), page(root.getCommandSpec()));
    for (CommandLine command : root.getSubcommands().values()) {
      Files.writeString(
          pages.resolve("trifree-" + command.getCommandName() + ".1"),
          page(command.getCommandSpec()));
    }
    Files.writeString(
        Files.createDirectories(Path.of(args[0], "completion")).resolve("trifree.bash"),
        AutoComplete.bash("trifree", root));
  }

  private static String page(CommandSpec command) {
    String name = command.qualifiedName("-");
    String[] description = command.usageMessage().description();
    StringBuilder page =
        new StringBuilder(
                ".TH "
                    + name.toUpperCase(Locale.ROOT)
                    + " 1 \"\" \""
                    + Machine.versions().get(0)
                    + "\"\n.SH NAME\n"
                    + roff(name + " - " + description[0]))
            .append(".SH SYNOPSIS\n")
            .append(roff(command.commandLine().getHelp().synopsis(0).replaceAll("\\s+", " ")))
            .append(".SH DESCRIPTION\n")
            .append(roff(String.join(" ", description)))
            .append(".SH OPTIONS\n");
    for (ArgSpec argument : command.args()) {
      String label =
          argument instanceof OptionSpec option
              ? String.join(", ", option.names())
                  + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
              : argument.paramLabel();
      page.append(".TP\n.B ")
          .append(roff(label))
          .append(roff(String.join(" ", argument.description())));
    }
    page.append(command.subcommands().isEmpty() ? "" : ".SH COMMANDS\n");
    command
        .subcommands()
        .forEach(
            (word, sub) ->
                page.append(".TP\n.BR trifree\\-")
                    .append(word)
                    .append(" (1)\n")
                    .append(roff(sub.getCommandSpec().usageMessage().description()[0])));
    page.append(".SH EXAMPLE\n.nf\n");
    Stream.of(command.usageMessage().footer())
        .filter(HelpPage::isExample)
        .forEach(line -> page.append(roff(line.strip())));
    return page.append(".fi\n").toString();
  }

  private static String roff(String text) {
    return "\\&"
        + text.replace("%%", "%").replace("\\", "\\e").replace("-", "\\-").replace("^", "\\(ha")
        + "\n";
  }
}
