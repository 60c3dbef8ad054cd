package trifree.generator;

import java.math.BigInteger;
import trifree.core.BadInputException;

/** A stretch of a listing: first one of its equal parts, then a window of that. Immutable. */
public final class Slice {
  final int part;
  final int parts;
  final BigInteger skip;
  final long limit;

  private Slice(int part, int parts, BigInteger skip, long limit) {
    this.part = part;
    this.parts = parts;
    this.skip = skip;
    this.limit = limit;
  }

  /** The whole listing. */
  public static Slice all() {
    return part(1, 1);
  }

  /**
   * One of several parts, counted from 1, which joined in order are the whole listing. The sizes of
   * labeled parts differ by at most one.
   */
  public static Slice part(int part, int parts) {
    if (part < 1 || part > parts) {
      throw new BadInputException(
          "there is no part " + part + " of " + parts + "; parts count from 1");
    }
    return new Slice(part, parts, BigInteger.ZERO, Long.MAX_VALUE);
  }

  /** The same without its first graphs. */
  public Slice withSkip(BigInteger graphs) {
    if (graphs.signum() < 0) {
      throw new BadInputException("the number of graphs to skip is negative: " + graphs);
    }
    return new Slice(part, parts, graphs, limit);
  }

  /** The same with at most so many graphs, after those skipped. */
  public Slice withLimit(long graphs) {
    if (graphs < 0) {
      throw new BadInputException("the limit is negative: " + graphs);
    }
    return new Slice(part, parts, skip, graphs);
  }
}
