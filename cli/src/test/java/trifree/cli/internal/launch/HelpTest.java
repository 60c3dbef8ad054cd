package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import trifree.cli.internal.command.Commands;

class HelpTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void startsWithAnExampleAndShowsEachOptionOnce(String name) {
    Run help = Run.of(name + " --help").exits(0);
    assertThat(help.out()).startsWith("Example:\n  ").doesNotContain("%%");
    assertThat(help.lines().get(1)).contains("trifree " + name);
    for (CommandLine.Model.OptionSpec option :
        new CommandLine(Commands.create(name)).getCommandSpec().options()) {
      assertThat(help.lines())
          .as(option.longestName())
          .filteredOn(line -> line.matches(" {2,6}(-[\\w-]+, )?" + option.longestName() + "( .*)?"))
          .hasSize(option.hidden() ? 0 : 1);
    }
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Run.of("help decide").exits(0).out()).isEqualTo(Run.of("decide --help").out());
    assertThat(Run.of("help").exits(0).out()).isEqualTo(Run.of("--help").out());
    assertThat(Run.of("help help").exits(0).out()).isEqualTo(Run.of("--help").out());
    assertThat(Run.of("help decid").exits(2).err()).contains("there is no command 'decid'");
  }
}
