package trifree.decide.internal.refute;

import java.util.Arrays;
import java.util.stream.Collectors;
import trifree.core.internal.bits.Bits;

/**
 * A row of the linear program in whole numbers: the values times their variables sum to at most the
 * bound, or for a degree to exactly the bound.
 *
 * @param classes the classes that the row is about
 * @param byV the classes with the letter v in a row of paths
 * @param byU those with the letter u. The others have e.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and built in the hot loop
public record Row(
    Kind kind, int[] classes, long byV, long byU, int[] variables, long[] values, long bound) {
  /** The kinds of row, with the letters that start their names. */
  public enum Kind {
    DEGREE('d'),
    NEIGHBOURHOOD('n'),
    CLIQUE('t'),
    PATHS('p');

    private final char letter;

    Kind(char letter) {
      this.letter = letter;
    }
  }

  /** Its name in a certificate. */
  public String name(Case known) {
    StringBuilder name = new StringBuilder().append(kind.letter);
    name.append(Arrays.stream(classes).mapToObj(known::name).collect(Collectors.joining(",")));
    for (int c = 0; kind == Kind.PATHS && c < known.count(); c++) {
      name.append(c == 0 ? "," : "").append(Bits.has(byV, c) ? 'v' : Bits.has(byU, c) ? 'u' : 'e');
    }
    return name.toString();
  }

  /** The largest size of a value, and at least 1. */
  double scale() {
    long scale = 1;
    for (long value : values) {
      scale = Math.max(scale, Math.abs(value));
    }
    return (double) scale;
  }

  /** Whether some values from 0 to 1 break it. */
  boolean canFail() {
    long most = 0;
    for (long value : values) {
      most += Math.max(0, value);
    }
    return kind == Kind.DEGREE || most > bound;
  }
}
