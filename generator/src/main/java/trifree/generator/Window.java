package trifree.generator;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import trifree.core.internal.threads.StopSearch;

/** Tracks a stream against a number of graphs to drop and a number to keep. */
final class Window {
  private long toDrop;
  private long toKeep;
  private long kept;

  Window(BigInteger drop, long keep) {
    toDrop = saturated(drop);
    toKeep = keep;
  }

  /** No stream reaches the end of a long. */
  static long saturated(BigInteger number) {
    return number.bitLength() < Long.SIZE ? number.longValue() : Long.MAX_VALUE;
  }

  /** Runs a stream until it ends or the window is full, and returns how many graphs were kept. */
  long run(Runnable stream) {
    try {
      if (toKeep > 0) {
        stream.run();
      }
      return kept;
    } catch (StopSearch e) {
      return kept;
    }
  }

  /** Passes one graph. The action returns whether more are wanted. */
  void pass(BooleanSupplier action) {
    if (toDrop > 0) {
      toDrop--;
    } else {
      toKeep = action.getAsBoolean() ? toKeep : 1;
      keep(1);
    }
  }

  /** Passes a block of lines of one length, trimmed to the window. */
  void pass(ByteBuffer block, int lineLength, Consumer<ByteBuffer> action) {
    int lines = block.limit() / lineLength;
    int from = (int) Math.min(lines, toDrop);
    int count = (int) Math.min(lines - from, toKeep);
    toDrop -= from;
    action.accept(block.limit((from + count) * lineLength).position(from * lineLength));
    keep(count);
  }

  private void keep(int count) {
    kept += count;
    toKeep -= count;
    if (toKeep == 0) {
      throw new StopSearch();
    }
  }
}
