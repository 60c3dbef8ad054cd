package trifree.compare.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import trifree.core.internal.files.LockedFile;

class RecordLogTest {
  private static final LockedFile.Locking NO_LOCKS =
      (channel, shared) -> {
        throw new IOException("No locks available");
      };

  @TempDir Path folder;

  @Test
  void worksWithoutLocksAndNoticesASecondWriter() throws IOException {
    Path file = folder.resolve("log");
    try (RecordLog log = new RecordLog(file, true, NO_LOCKS)) {
      log.append("one");
      Files.writeString(file, "theirs", StandardOpenOption.APPEND);
      assertThatThrownBy(() -> log.append("two")).hasMessageContaining("in use");
    }
    try (RecordLog log = new RecordLog(file, false, NO_LOCKS)) {
      assertThat(log.next()).isEqualTo("one");
      assertThat(log.next()).isNull();
    }
  }

  @Test
  void aSecondOpenLeavesTheFirstItsLock() throws IOException {
    Path locks = Path.of("/proc/locks");
    Path file = folder.resolve("log");
    try (RecordLog first = new RecordLog(file, true)) {
      first.append("one");
      String inode = ":" + Files.getAttribute(file, "unix:ino") + " ";
      assumeTrue(Files.exists(locks) && Files.readString(locks).contains(inode));
      assertThatThrownBy(() -> new RecordLog(folder.resolve("./log"), false))
          .hasMessageContaining("in use");
      assertThat(Files.readString(locks)).contains(inode);
    }
  }

  @Test
  @Timeout(30)
  void aWriteIsSyncedThoughNoOtherFollows() throws Exception {
    Semaphore syncs = new Semaphore(0);
    try (PeriodicSync sync = new PeriodicSync(Duration.ofMillis(10), syncs::release)) {
      sync.written();
      syncs.acquire();
    }
    assertThat(syncs.availablePermits()).isZero();
  }
}
