package trifree.compare.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.job.Backend;
import trifree.compare.internal.job.Job;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.internal.files.Failures;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Records the finished blocks of a {@link Job} in a folder. docs/long-runs.md gives the format. */
public final class Checkpoint {
  private static final String FILE = "checkpoint.log";
  private static final String MAGIC = "trifree-checkpoint";
  private static final int VERSION = 1;

  private Checkpoint() {}

  /**
   * What a checkpoint is of: a query, and the blocks {@code from <= b < to} that are one part of
   * it.
   */
  public record Header(String query, int part, int parts, int from, int to) {
    String toRecord() {
      return MAGIC
          + " "
          + VERSION
          + " "
          + new Json()
              .put("query", query)
              .put("part", part)
              .put("parts", parts)
              .put("from", from)
              .put("to", to);
    }

    String describe() {
      return Text.oneLine("'" + query + (parts == 1 ? "" : " --part " + part + "/" + parts) + "'");
    }
  }

  /** Receives the line of each block in order. */
  public interface Listener {
    /** Takes a block's line, which was either read from the checkpoint or just computed. */
    void block(int number, String line, boolean resumed);
  }

  /**
   * Runs the blocks of a header that a folder does not hold yet. With no folder, it runs them all.
   */
  public static void run(
      @Nullable Path folder,
      Header wanted,
      Job job,
      Backend backend,
      Budget budget,
      Listener listener) {
    int[] next = {wanted.from()};
    if (folder == null) {
      backend.run(
          job, wanted.from(), wanted.to(), budget, line -> listener.block(next[0]++, line, false));
      return;
    }
    try (RecordLog log = new RecordLog(Files.createDirectories(folder).resolve(FILE), true)) {
      Header header = header(log, folder);
      if (header == null) {
        if (!log.tailCouldStart(wanted.toRecord())) {
          throw log.damaged("it does not start with this run's header");
        }
        header = wanted;
        log.append(header.toRecord());
      } else if (!header.describe().equals(wanted.describe())) {
        String both = header.describe() + ", not of " + wanted.describe();
        throw refusal(folder, "is of " + both + "; nothing was changed");
      } else {
        // Damage anywhere is refused before anything is printed. The stored range is the one that
        // holds.
        replay(log, header, (number, line, resumed) -> {});
        log.rewind().next();
        next[0] = replay(log, header, listener);
      }
      backend.run(
          job,
          next[0],
          header.to(),
          budget,
          line -> {
            try {
              log.append(next[0] + " " + line);
            } catch (IOException e) {
              throw Failures.of("write the checkpoint", folder, e);
            }
            listener.block(next[0]++, line, false);
          });
    } catch (IOException e) {
      throw Failures.of("use the checkpoint", folder, e);
    }
  }

  /** Hands over the lines of all blocks from the finished checkpoints of all parts. */
  public static void merge(List<Path> folders, String query, int blocks, Consumer<String> lines) {
    Map<Integer, Path> byPart = new TreeMap<>();
    int parts = 0;
    for (Path folder : folders) {
      Header header = read(folder, (number, line, resumed) -> {});
      if (!header.query().equals(query) || (parts != 0 && header.parts() != parts)) {
        String whole = "'" + query + "'" + (parts == 0 ? "" : " in " + parts + " parts");
        throw refusal(folder, "is of " + header.describe() + ", which is no part of " + whole);
      }
      parts = header.parts();
      Path earlier = byPart.put(header.part(), folder);
      if (earlier != null) {
        throw new BadInputException(
            "part %s/%s is repeated: in %s and in %s"
                .formatted(header.part(), parts, earlier, folder));
      }
    }
    for (int part = 1; part <= Math.max(1, parts); part++) {
      if (!byPart.containsKey(part)) {
        throw new BadInputException("part " + part + "/" + parts + " is missing");
      }
    }
    List<Integer> seen = new ArrayList<>();
    for (Path folder : byPart.values()) {
      read(
          folder,
          (number, line, resumed) -> {
            seen.add(number);
            lines.accept(line);
          });
    }
    if (!seen.equals(IntStream.range(0, blocks).boxed().toList())) {
      throw new BadInputException(
          "the parts do not fit together; they were cut by different versions");
    }
  }

  private static Header read(Path folder, Listener listener) {
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      throw new BadInputException(folder + " is not a checkpoint: it has no " + FILE);
    }
    try (RecordLog log = new RecordLog(folder.resolve(FILE), false)) {
      Header header = header(log, folder);
      if (header == null || replay(log, header, listener) < header.to()) {
        throw refusal(folder, "is not finished; run its part again");
      }
      return header;
    } catch (IOException e) {
      throw Failures.of("read the checkpoint", folder, e);
    }
  }

  private static @Nullable Header header(RecordLog log, Path folder) throws IOException {
    String record = log.next();
    if (record == null) {
      return null;
    }
    String[] words = record.split(" ", 3);
    if (words.length < 3 || !words[0].equals(MAGIC)) {
      throw log.damaged("the header is missing");
    }
    if (!words[1].equals(Integer.toString(VERSION))) {
      String versions = Text.shorten(words[1]) + ", and this trifree reads version " + VERSION;
      throw refusal(folder, "has format version " + versions + "; nothing was changed");
    }
    Map<?, ?> fields = Json.read(words[2]);
    int[] numbers =
        Stream.of("part", "parts", "from", "to")
            .mapToInt(name -> Integer.parseInt(String.valueOf(fields.get(name))))
            .toArray();
    return new Header(
        String.valueOf(fields.get("query")), numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** Reads the blocks after the header, and returns the number of the first that is not there. */
  private static int replay(RecordLog log, Header header, Listener listener) throws IOException {
    int next = header.from();
    for (String record = log.next(); record != null; record = log.next(), next++) {
      String prefix = next + " ";
      if (next >= header.to() || !record.startsWith(prefix)) {
        throw log.damaged("a record is missing, repeated or out of order");
      }
      listener.block(next, record.substring(prefix.length()), true);
    }
    return next;
  }

  private static BadInputException refusal(Path folder, String fault) {
    return new BadInputException("the checkpoint " + folder + " " + fault);
  }
}
