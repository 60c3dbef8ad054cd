package trifree.compare.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What a check of another program's output found.
 *
 * @param graphs how many graphs were read, good or not
 * @param expected how many there should be, if that was counted in time
 * @param faults how many lines were wrong or repeated
 * @param problems the first hundred of those, and a missing graph if there is one
 */
public record Verification(
    Status status, long graphs, Optional<BigInteger> expected, long faults, List<String> problems) {
  /** The verdict. */
  public enum Status {
    /** Every realization is there, once. */
    COMPLETE,
    /** All graphs are good, but some are missing. */
    INCOMPLETE,
    /** A graph is wrong, repeated or out of order. */
    INVALID,
    /** Time or memory ran out before any fault was found. */
    TIMEOUT
  }
}
