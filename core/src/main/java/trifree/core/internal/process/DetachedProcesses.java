package trifree.core.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds what a child started and has left both its parent and its process group, as a daemon does.
 * Such a process still has the child's mark among its environment variables. It needs Linux.
 */
final class DetachedProcesses {
  private static final AtomicLong MARKS = new AtomicLong();

  /** The name of a variable that only this child and its descendants have. */
  final String mark = "TRIFREE_" + ProcessHandle.current().pid() + "_" + MARKS.incrementAndGet();

  /** Kills the marked processes whose numbers were given out between two others. */
  void kill(long firstPid, long lastPid) {
    String[] entries = new File("/proc").list();
    for (String entry : entries == null ? new String[0] : entries) {
      if (Character.isDigit(entry.charAt(0))) {
        long pid = Long.parseLong(entry);
        boolean between =
            firstPid < lastPid ? firstPid < pid && pid < lastPid : firstPid < pid || pid < lastPid;
        if (between && isMarked(entry)) {
          ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
        }
      }
    }
  }

  private boolean isMarked(String pid) {
    try {
      return Files.readString(Path.of("/proc", pid, "environ"), ISO_8859_1).contains(mark + "=");
    } catch (IOException goneOrAnotherUsers) {
      return false;
    }
  }
}
