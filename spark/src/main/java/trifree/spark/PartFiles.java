package trifree.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.internal.job.PortableQuery;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.generator.Slice;

/**
 * Task i writes slice i of a listing to a part file. It writes under a name of its own and then
 * renames, so a part is whole however often its task was tried.
 */
record PartFiles(
    PortableQuery wanted,
    GraphFormat format,
    String folder,
    int slices,
    TaskBudget limits,
    SerializableConfiguration hadoop)
    implements OrderedTasks.Task<PartFiles.Written> {
  private static final String ATTEMPT = ".attempt-";

  /** What a task put in its part. */
  record Written(long graphs, long bytes) implements Serializable {}

  /** Lists into a new folder, or with none, through a temporary one to standard output. */
  static long list(
      JavaSparkContext spark,
      Query query,
      GraphFormat format,
      Optional<String> output,
      int slices,
      TaskBudget limits,
      Deadline deadline,
      Console console) {
    if (output.isEmpty() && !spark.isLocal()) {
      throw new BadInputException(
          "on a cluster, list needs --output with a folder that every worker can write");
    }
    Path given =
        new Path(
            output.orElse(
                new File(System.getProperty("java.io.tmpdir"), "trifree-" + UUID.randomUUID())
                    .toURI()
                    .toString()));
    try {
      FileSystem files = fileSystem(given, spark.hadoopConfiguration());
      Path folder = files.makeQualified(given);
      if (files.exists(folder) && files.listStatus(folder).length > 0) {
        throw new BadInputException("--output " + given + " is not empty; nothing was changed");
      }
      files.mkdirs(folder);
      PartFiles task =
          new PartFiles(
              PortableQuery.of(query),
              format,
              folder.toString(),
              slices,
              limits,
              new SerializableConfiguration(spark.hadoopConfiguration()));
      List<Long> sizes = new ArrayList<>();
      try {
        OrderedTasks.run(
            spark,
            slices,
            task,
            deadline,
            written -> {
              requireWhole(files, task.part(sizes.size()), written.bytes());
              if (output.isEmpty()) {
                print(files, task.part(sizes.size()), console);
              }
              sizes.add(written.graphs());
            });
      } finally {
        if (output.isEmpty()) {
          files.delete(folder, true);
        } else {
          removeAttempts(files, folder);
        }
      }
      if (output.isPresent()) {
        files.create(new Path(folder, "_SUCCESS")).close();
      }
      return sizes.stream().mapToLong(Long::longValue).sum();
    } catch (IOException e) {
      throw Failures.of("write", given, e);
    }
  }

  /** Where the folder is not shared, a worker's part is on that worker's disk alone. */
  static void requireWhole(FileSystem files, Path part, long bytes) {
    try {
      if (!files.exists(part) || files.getFileStatus(part).getLen() != bytes) {
        throw new IOException(
            "a worker wrote it, but the driver does not see it whole; --output must be a folder"
                + " that all machines share");
      }
    } catch (IOException e) {
      throw Failures.of("find", part, e);
    }
  }

  /** A worker that was lost could not remove its own attempt. */
  private static void removeAttempts(FileSystem files, Path folder) throws IOException {
    for (FileStatus left : files.listStatus(folder, path -> path.getName().startsWith(ATTEMPT))) {
      files.delete(left.getPath(), false);
    }
  }

  private static void print(FileSystem files, Path part, Console console) {
    try (InputStream in = files.open(part)) {
      in.transferTo(Channels.newOutputStream(console.channel()));
      files.delete(part, false);
    } catch (IOException e) {
      throw console.failedWrite(e);
    }
  }

  /** On a local disk, without Hadoop's checksum files. */
  private static FileSystem fileSystem(Path path, Configuration configuration) throws IOException {
    FileSystem files = path.getFileSystem(configuration);
    return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
  }

  private Path part(int number) {
    return new Path(folder, String.format(Locale.ROOT, "part-%06d", number));
  }

  @Override
  public Written run(int number, Deadline deadline) {
    Path attempt = new Path(folder, ATTEMPT + UUID.randomUUID());
    try {
      FileSystem files = fileSystem(attempt, hadoop.value());
      try {
        long graphs;
        try (WritableByteChannel out = Channels.newChannel(files.create(attempt))) {
          graphs =
              format
                  .write(
                      wanted.query(), Slice.part(number + 1, slices), limits.until(deadline), out)
                  .orElseThrow();
        }
        long bytes = files.getFileStatus(attempt).getLen();
        if (!files.rename(attempt, part(number)) && !files.exists(part(number))) {
          throw new IOException("it cannot be renamed");
        }
        return new Written(graphs, bytes);
      } finally {
        files.delete(attempt, false);
      }
    } catch (IOException e) {
      throw Failures.of("write", part(number), e);
    }
  }
}
