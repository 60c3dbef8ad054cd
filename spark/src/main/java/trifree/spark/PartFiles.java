package trifree.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.internal.job.Kind;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.generator.Slice;

/**
 * Task i writes slice i of a listing to a part file. It writes under a name of its own and then
 * renames, so a part is whole however often its task was tried.
 */
record PartFiles(
    Kind kind,
    int[] degrees,
    GraphFormat format,
    String folder,
    int slices,
    SerializableConfiguration hadoop)
    implements OrderedTasks.Task<Long> {
  /** Lists into a new folder, or with none, through a temporary one to standard output. */
  static long list(
      JavaSparkContext spark,
      Query query,
      GraphFormat format,
      Optional<String> output,
      int slices,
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
              Kind.of(query),
              query.degrees().toArray(),
              format,
              folder.toString(),
              slices,
              new SerializableConfiguration(spark.hadoopConfiguration()));
      List<Long> sizes = new ArrayList<>();
      try {
        OrderedTasks.run(
            spark,
            slices,
            task,
            deadline,
            size -> {
              if (output.isEmpty()) {
                print(files, task.part(sizes.size()), console);
              }
              sizes.add(size);
            });
        files.create(new Path(folder, "_SUCCESS")).close();
      } finally {
        if (output.isEmpty()) {
          files.delete(folder, true);
        }
      }
      return sizes.stream().mapToLong(Long::longValue).sum();
    } catch (IOException e) {
      throw Failures.of("write", given, e);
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
  public Long run(int number) {
    Path attempt = new Path(folder, ".attempt-" + UUID.randomUUID());
    try {
      FileSystem files = fileSystem(attempt, hadoop.value());
      long graphs;
      try (WritableByteChannel out = Channels.newChannel(files.create(attempt))) {
        graphs =
            format
                .write(
                    kind.query(degrees),
                    Slice.part(number + 1, slices),
                    Budget.standard().withThreads(1),
                    out)
                .orElseThrow();
      }
      if (!files.rename(attempt, part(number))
          && !(files.exists(part(number)) && files.delete(attempt, false))) {
        throw new IOException("it cannot be renamed");
      }
      return graphs;
    } catch (IOException e) {
      throw Failures.of("write", part(number), e);
    }
  }
}
