package trifree.compare.internal.verify;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.files.Failures;
import trifree.core.internal.threads.Threads;

/**
 * Blocks of one size that are written once and read again. The first stay in memory, and the others
 * go to a temporary file, which has no name once it is open and so outlives no process.
 */
final class Spool implements AutoCloseable {
  private final int words;
  private final long memory;
  private final List<long[]> kept = new ArrayList<>();
  private @Nullable FileChannel file;
  private ByteBuffer transfer = ByteBuffer.allocate(0);
  private int spilled;

  /** A spool of blocks of so many words, which keeps so many bytes in memory. */
  Spool(int words, long memory) {
    this.words = words;
    this.memory = memory;
  }

  /** Stores a copy of a block, and returns its number. */
  int add(long[] block) {
    if ((kept.size() + 1L) * words * Long.BYTES <= memory) {
      kept.add(block.clone());
      return kept.size() - 1;
    }
    try {
      FileChannel channel = channel();
      transfer.clear().asLongBuffer().put(block);
      while (transfer.hasRemaining()) {
        channel.write(transfer);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return kept.size() + spilled++;
  }

  /** A block, either itself or read into the spare array. */
  long[] get(int number, long[] spare) {
    if (number < kept.size()) {
      return kept.get(number);
    }
    try {
      long start = (long) (number - kept.size()) * transfer.capacity();
      transfer.clear();
      while (transfer.hasRemaining()) {
        if (channel().read(transfer, start + transfer.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    transfer.flip().asLongBuffer().get(spare);
    return spare;
  }

  private FileChannel channel() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(folder(), "trifree-", ".seen"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      transfer = ByteBuffer.allocateDirect(words * Long.BYTES).order(ByteOrder.nativeOrder());
    }
    return file;
  }

  private static Path folder() {
    String chosen = System.getenv("TMPDIR");
    return Path.of(
        chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
  }

  private static RuntimeException failure(IOException cause) {
    return cause instanceof ClosedByInterruptException
        ? Threads.interrupted()
        : Failures.of(
            "use", "a temporary file in " + folder() + " (TMPDIR chooses the folder)", cause);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
