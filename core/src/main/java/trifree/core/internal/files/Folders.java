package trifree.core.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What a durable file needs of its folder. */
public final class Folders {
  private Folders() {}

  /**
   * Makes a new or renamed entry survive a power cut. Returns false where folders cannot be synced,
   * as on Windows.
   */
  public static boolean sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
