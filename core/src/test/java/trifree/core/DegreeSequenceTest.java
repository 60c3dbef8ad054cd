package trifree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.testdata.Tables;

class DegreeSequenceTest {
  private static final Map<String, String> CAUSES =
      Map.of(
          "3x10",
          "3^10",
          "3*10",
          "3^10",
          "4,3,-1",
          "-1 at place 3 is negative",
          "2.5,2,2",
          "2.5 at place 1 is a fraction",
          "3,,3,2",
          "place 2 is empty",
          "3^",
          "exponent after ^ is missing",
          "(3,3,2",
          "open bracket (",
          "4,3,3,...,3",
          "length unknown; give it with ^",
          "3^99999999999",
          "limit of 100,000");

  static List<Map<String, String>> typedInputs() {
    return Tables.rows("typed-inputs");
  }

  @ParameterizedTest
  @MethodSource("typedInputs")
  void readsWhatPeopleType(Map<String, String> row) {
    String typed = row.get("typed");
    if (row.get("means").startsWith("refuse")) {
      assertThatThrownBy(() -> DegreeSequence.parse(typed))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(CAUSES.get(typed));
    } else {
      assertThat(DegreeSequence.parse(typed)).hasToString(row.get("means"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "3^100,000",
        "3,0;3,0",
        "3₁₀",
        "2^2^2",
        "3^{4",
        "1e3",
        "3^0",
        "[3,3],[2]",
        "2^60000,2^60000",
        "3^-2",
        "99999999999999999999999",
        "3..5"
      })
  void refusesWhatCouldBeMisread(String typed) {
    assertThatThrownBy(() -> DegreeSequence.parse(typed)).isInstanceOf(BadInputException.class);
  }

  @Test
  void anyTextGivesASequenceOrOneClearLine() {
    Random random = new Random(1);
    String alphabet = "0123399,,;  ^^{}()[]$\\.-x=dc\"#²３\t\n\u0000\ud83d";
    int read = 0;
    for (int i = 0; i < 100_000; i++) {
      String typed =
          random
              .ints(random.nextInt(9), 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      try {
        DegreeSequence sequence = DegreeSequence.parse(typed);
        assertThat(DegreeSequence.parse(sequence.toString())).isEqualTo(sequence);
        read++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("cannot read").hasLineCount(1);
      }
    }
    assertThat(read).isGreaterThan(1000);
  }
}
