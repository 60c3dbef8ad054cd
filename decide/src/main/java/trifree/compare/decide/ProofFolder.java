package trifree.compare.decide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.graphs.Lines;
import trifree.model.internal.shared.Formula;
import trifree.oracle.internal.certificate.CertificateChecker;
import trifree.oracle.internal.drup.DrupChecker;

/** Checks the proofs in a folder: that each is right, and is about the query that it states. */
final class ProofFolder {
  private final Deadline deadline;
  private Optional<Query> stated = Optional.empty();

  private ProofFolder(Deadline deadline) {
    this.deadline = deadline;
  }

  static long check(Path folder, Deadline deadline, Consumer<Proofs.Checked> results) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "cannot read " + Text.oneLine(folder.toString()) + ": there is no such folder");
    }
    long count = 0;
    for (Path file : files(folder)) {
      deadline.check();
      try {
        if (isProof(file)) {
          ProofFolder reader = new ProofFolder(deadline);
          Optional<String> fault = reader.fault(file);
          results.accept(new Proofs.Checked(file, reader.stated, fault));
          count++;
        }
      } catch (IOException e) {
        throw Failures.of("read", file, e);
      }
    }
    if (count == 0) {
      throw new BadInputException(
          "the folder "
              + Text.oneLine(folder.toString())
              + " holds no proof: no NAME.cert, and no NAME.cnf with NAME.drup");
    }
    return count;
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !name(file).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Failures.of("read", folder, e);
    }
  }

  /** A formula of ours that has lost its proof counts too, so that it is reported. */
  private static boolean isProof(Path file) throws IOException {
    if (!name(file).endsWith(".cnf")) {
      return name(file).endsWith(".cert") || name(file).endsWith(".drup");
    }
    return !Files.exists(sibling(file, ".drup"))
        && comments(file).stream().limit(1).anyMatch(ProofHeader::starts);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String stem(Path file) {
    return name(file).substring(0, name(file).lastIndexOf('.'));
  }

  private static Path sibling(Path file, String ending) {
    return file.resolveSibling(stem(file) + ending);
  }

  /** The lines of a file, in whatever encoding it was saved. */
  private static Stream<String> lines(InputStream in, Path file) throws IOException {
    Lines lines = Lines.open(in);
    return Stream.generate(() -> next(lines, file))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  private static Optional<String> next(Lines lines, Path file) {
    try {
      return Optional.ofNullable(lines.next());
    } catch (IOException e) {
      throw Failures.of("read", file, e);
    }
  }

  private static List<String> comments(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return lines(in, file)
          .map(String::strip)
          .takeWhile(line -> line.startsWith("c"))
          .limit(20)
          .toList();
    }
  }

  private Optional<String> fault(Path file) throws IOException {
    boolean certificate = name(file).endsWith(".cert");
    Path first = certificate ? file : sibling(file, ".cnf");
    if (!Files.isRegularFile(first)) {
      return Optional.of("its formula " + name(first) + " is missing");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Iterator<String> steps = lines(in, file).iterator();
      Query query = ProofHeader.read(comments(first));
      stated = Optional.of(query);
      if (ProofHeader.misnames(stem(file), query)) {
        return Optional.of("it is about " + Brief.of(query) + ", which is not what its name says");
      }
      if (certificate) {
        return CertificateChecker.fault(query, steps, deadline);
      }
      if (file.equals(first)) {
        return Optional.of("its proof " + name(sibling(file, ".drup")) + " is missing");
      }
      requireClausesOf(query, first);
      try (InputStream cnf = Files.newInputStream(first)) {
        return DrupChecker.fault(lines(cnf, first).iterator(), steps, deadline);
      }
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Encodes the query afresh, and compares clause by clause. */
  private void requireClausesOf(Query query, Path cnf) throws IOException {
    Engines.require(Formula.refusal(query));
    Iterator<int[]> expected = new Formula(query, deadline).clauses().iterator();
    try (InputStream in = Files.newInputStream(cnf)) {
      long number = 0;
      for (Iterator<String> lines = lines(in, cnf).iterator(); lines.hasNext(); ) {
        deadline.check();
        number++;
        String text = lines.next().strip();
        if (!text.isEmpty()
            && !text.startsWith("c")
            && !text.startsWith("p")
            && !(expected.hasNext() && spells(text, expected.next()))) {
          throw new BadInputException(
              "line " + number + " of the formula is no clause of " + Brief.of(query));
        }
      }
    }
    if (expected.hasNext()) {
      throw new BadInputException("the formula lacks clauses of " + Brief.of(query));
    }
  }

  private static boolean spells(String line, int[] clause) {
    StringBuilder text = new StringBuilder();
    for (int literal : clause) {
      text.append(literal).append(' ');
    }
    return text.append('0').toString().equals(line);
  }
}
