package trifree.core.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A pipe that is opened by its first read, since opening waits for a writer and must be timed too.
 */
public final class NamedPipe extends BlockInput {
  private final Path path;
  private volatile @Nullable InputStream opened;

  public NamedPipe(Path path) {
    this.path = path;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    InputStream in = opened;
    if (in == null) {
      in = Files.newInputStream(path);
      opened = in;
    }
    return in.read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    InputStream in = opened;
    if (in != null) {
      in.close();
    }
  }
}
