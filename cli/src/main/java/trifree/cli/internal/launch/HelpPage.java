package trifree.cli.internal.launch;

import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help: first an example, then the options in groups. */
final class HelpPage {
  private static final String OWN = "For this command";

  /** Options that mean the same wherever they are taken. Any other is the command's own. */
  private static final Map<String, List<String>> SHARED =
      Map.of(
          "Input", List.of("--file", "--read-as", "--order"),
          "Which graphs",
              List.of(
                  "--family",
                  "--clique-free",
                  "--girth",
                  "--connected",
                  "--with-edges",
                  "--without-edges",
                  "--unlabeled",
                  "--reduced"),
          "Output",
              List.of(
                  "--format",
                  "--json",
                  "--csv",
                  "--junit",
                  "--html",
                  "--table",
                  "--stats",
                  "--help"),
          "Time and memory",
              List.of("--timeout", "--threads", "--memory", "--checkpoint", "--merge"));

  private static final List<String> GROUPS =
      List.of("Input", "Which graphs", OWN, "Time and memory", "Output");

  private HelpPage() {}

  /** It shows {@code --name value}, though {@code --name=value} is taken too. */
  static String of(CommandLine line) {
    CommandLine.Help help =
        new CommandLine.Help(
            line.setSeparator(" ").getCommandSpec(),
            CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    List<String> footer = List.of(line.getCommandSpec().usageMessage().footer());
    StringBuilder page = new StringBuilder("Example:\n");
    footer.stream()
        .filter(HelpPage::isExample)
        .forEach(example -> page.append(example).append('\n'));
    page.append("\nUsage: ").append(help.synopsis("Usage: ".length())).append(help.description());
    if (!line.getSubcommands().isEmpty()) {
      page.append("\nCommands:\n")
          .append(help.commandList())
          .append("\nOptions:\n")
          .append(help.optionList());
    } else {
      for (String group : GROUPS) {
        List<OptionSpec> options =
            line.getCommandSpec().options().stream()
                .filter(option -> !option.hidden() && group(option).equals(group))
                .toList();
        String rows =
            (group.equals("Input") ? help.parameterList() : "")
                + help.optionListExcludingGroups(
                    options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
        page.append(rows.isEmpty() ? "" : "\n" + group + ":\n" + rows);
      }
    }
    footer.stream()
        .filter(text -> !isExample(text))
        .forEach(text -> page.append('\n').append(text));
    return page.toString().replace("%%", "%").stripTrailing();
  }

  /** A command's footer holds its examples, indented, and then any closing words. */
  static boolean isExample(String footerLine) {
    return footerLine.startsWith(" ");
  }

  private static String group(OptionSpec option) {
    return SHARED.entrySet().stream()
        .filter(group -> group.getValue().contains(option.longestName()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(OWN);
  }
}
