package trifree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sequences as Python, R and Julia write them. */
class SequenceCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[3]*10|3^10",
        "10 * [3]|3^10",
        "[1] * 2|1^2",
        "[4]+[3]*6|4,3^6",
        "[3] * 6 + [4]|3^6,4",
        "[4] + [2, 1]|4,2,1",
        "deg = [2,1]*2 + [0]*0  # a path|2,1,2,1",
        "([2]+[1])*2|2,1,2,1",
        "(3,)*4|3^4",
        "[4, *[3]*6]|4,3^6",
        "np.array([3]*6+[4])|3^6,4",
        "np.full(10, 3)|3^10",
        "np.repeat([3, 2], 2)|3^2,2^2",
        "np.repeat([3, 2], [2, 3])|3^2,2^3",
        "rep(2,100)|2^100",
        "d <- c(4L, rep(3L, times = 6))|4,3^6",
        "c(4,rep(3,6))|4,3^6",
        "rep(c(3,2), 2)|3,2,3,2",
        "rep(c(3,2), each=2)|3^2,2^2",
        "rep(c(3,2), c(2,3))|3^2,2^3",
        "fill(3,10)|3^10",
        "[4; fill(3, 6)]|4,3^6",
        "[4, fill(3, 6)...]|4,3^6",
        "vcat(4, fill(3, 6))|4,3^6",
        "repeat([3, 2], 2)|3,2,3,2",
        "([2,2,1],[3,2])|2^2,1 / 3,2",
        "([2,2],[2,2])|2^2 / 2^2",
        "((2, 2, 1), (3, 2))|2^2,1 / 3,2",
        "[[2,2,1],[3,2]]|2^2,1 / 3,2",
        "([3]*4, [2]*6)|3^4 / 2^6",
        "[3]*4 / [2]*6|3^4 / 2^6",
        "list(c(2,2,1), c(3,2))|2^2,1 / 3,2"
      })
  void codeGivesWhatItsLanguageWould(String code, String degrees) {
    assertThat(DegreeSequence.parse(code)).hasToString(degrees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c(3)*10|no arithmetic",
        "(3)*10|no arithmetic",
        "np.array([3])*10|no arithmetic",
        "rep(2,3)+rep(1,3)|no arithmetic",
        "[3]*2+1|no arithmetic",
        "[3]*[2]|by a number",
        "[3]*n|unexpected 'n'",
        "[3]*10**9|unexpected '*'",
        "[3]*-1|the count -1",
        "[3]*2.5|the count 2.5",
        "[-3]*2|negative",
        "[3]*0|no degrees",
        "[3]*99999999999999999999|limit of 100,000",
        "([3]*1000)*1000|limit of 100,000",
        "rep(2,100|unexpected end",
        "rep(1:3,2)|unexpected ':'",
        "rep(3,length.out=4)|unexpected 'length.out'",
        "rep(c(3,2,1),c(2,3))|one count for each",
        "[3]*2+exit(1)|code is not run",
        "([1],[1],[2])|one of two",
        "[[3,0,2],[1,4,4]]|could be a matrix"
      })
  void anythingElseIsRefused(String code, String cause) {
    assertThatThrownBy(() -> DegreeSequence.parse(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
