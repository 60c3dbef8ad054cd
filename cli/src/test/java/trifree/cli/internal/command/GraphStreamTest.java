package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.check.Verification;
import trifree.compare.check.Verifier;
import trifree.compare.read.ReadAs;
import trifree.compare.read.SequenceFiles;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.testdata.Peers;

/** The streams that {@code verify} and {@code --external} read. */
class GraphStreamTest {
  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return zipped.toByteArray();
  }

  /**
   * Like a pipe whose writer pauses: no read crosses from one part to the next, or sees it coming.
   */
  private static InputStream inParts(byte[] first, byte[] second) {
    return new SequenceInputStream(
        new ByteArrayInputStream(first), new ByteArrayInputStream(second));
  }

  private static Verification verifyPath(InputStream in) {
    return Verifier.verify(Query.of("1,2,2,1"), in, false, Budget.standard());
  }

  @Test
  void aLateGzipMemberIsRead() throws IOException {
    assertThat(verifyPath(inParts(gzip("Ch\nCY\n"), gzip("C~\n"))).status())
        .isEqualTo(Verification.Status.INVALID);
    assertThat(SequenceFiles.read(inParts(gzip("2^4\n"), gzip("2^5\n")), ReadAs.AUTO).sequences())
        .hasSize(2);
    assertThat(verifyPath(inParts(gzip("Ch\nCY\n"), new byte[512])).status())
        .isEqualTo(Verification.Status.COMPLETE);
  }

  @Test
  void whatFollowsAGzipMemberIsNeverDropped() throws IOException {
    byte[] damaged = gzip("C~\n");
    damaged[damaged.length - 6] ^= 1;
    for (byte[] rest :
        List.of(Arrays.copyOf(gzip("C~\n"), 5), "C~\n".getBytes(StandardCharsets.UTF_8), damaged)) {
      assertThatThrownBy(() -> verifyPath(inParts(gzip("Ch\nCY\n"), rest)))
          .isInstanceOf(UncheckedIOException.class);
    }
  }

  @Test
  void anExternalProgramMayPauseBetweenMembers() {
    assertThat(
            Run.of(
                    "compare 1,2,2,1 --engines search --external",
                    ": {}; printf 'Ch\\nCY\\n' | gzip; sleep 0.3; echo 'C~' | gzip")
                .exits(1)
                .out())
        .contains("C~");
  }

  @Test
  void aStalledStreamStillShowsItsRepeats() throws IOException {
    try (PipedOutputStream out = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(out)) {
      out.write("Ch\nCh\n".getBytes(StandardCharsets.UTF_8));
      Verification found =
          Verifier.verify(
              Query.of("1,2,2,1"), in, false, Budget.standard().withTimeout(Duration.ofSeconds(1)));
      assertThat(found.problems())
          .containsExactly("line 2: Ch : it repeats line 1", "the check ran out of time");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph6", "sparse6", "edges", "json", "matrix"})
  void ourOwnFormatsReadBack(String format) {
    for (String sequence : List.of("2,0,2^4,0", "0^3", "2,1,1 / 2,1,1,0")) {
      String all = Run.of("list --format", format, sequence).exits(0).out();
      Run.withInput(all, "verify --ordered", sequence).exits(0);
      Run.withInput(all, "verify --format", format, sequence).exits(0);
      assertThat(Run.withInput(all + all, "verify", sequence).exits(1).out()).contains("repeats");
    }
    assertThat(Run.withInput("Ch\n", "verify 1,2,2,1 --format edges").exits(2).err())
        .contains("not written as edges");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1^4", "2^4", "3^8", "2^6,0^2", "1^4,0^12"})
  void readsIncrementalSparse6(String sequence) throws Exception {
    Peers.assume("nauty-copyg");
    String changes = Peers.run(Run.of("list", sequence).out(), "nauty-copyg", "-iq");
    assertThat(changes).contains("\n;");
    Run.withInput(changes, "verify --ordered", sequence).exits(0);
  }

  /** Each graph as its higher neighbours from 1, without the start that it shares with the last. */
  private static byte[] shortcode(List<String> graphs) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] last = {};
    for (String line : graphs) {
      int[] ends = Graph.parse(line).edges();
      byte[] code = new byte[ends.length / 2];
      for (int i = 0; i < code.length; i++) {
        code[i] = (byte) (ends[2 * i + 1] + 1);
      }
      int shared = Arrays.mismatch(last, code);
      out.write(shared);
      out.write(code, shared, code.length - shared);
      last = code;
    }
    return out.toByteArray();
  }

  @Test
  void readsShortcode(@TempDir Path folder) throws IOException {
    Run.withInput(
            new byte[] {0, 2, 3, 4, 5, 3, 4, 5, 4, 5, 5},
            "verify 4^5 --family all --format shortcode")
        .exits(0);
    byte[] code = shortcode(Run.of("list 3^12 --unlabeled").lines());
    assertThat(Run.withInput(code, "verify 3^12 --unlabeled --json").exits(0).field("graphs"))
        .isEqualTo("23");
    Run.of(
            "compare 3^12 --unlabeled --engines search --external",
            ": {}; cat " + Files.write(folder.resolve("a.scd"), code))
        .exits(0);
    assertThat(
            Run.withInput(Arrays.copyOf(code, code.length - 1), "verify 3^12 --unlabeled")
                .exits(2)
                .err())
        .contains("graph 23 is cut short");
    assertThat(Run.withInput(code, "verify 3^10 --unlabeled").exits(2).err())
        .contains("not the shortcode of 3^10");
  }

  @Test
  void aStreamInNoKnownFormatGetsOneMessage() {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    for (byte[] stream :
        List.of(
            noise,
            "Graph 1:\n1 : 2 3\n".repeat(1000).getBytes(StandardCharsets.UTF_8),
            "0 1\n1 2\n".getBytes(StandardCharsets.UTF_8))) {
      Run run = Run.withInput(stream, "verify 3^8").exits(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("no known format").hasLineCount(1);
    }
    assertThat(Run.withInput("0-1 1-1\n", "verify 1,3").exits(1).out()).contains("loop");
    assertThat(Run.withInput("starting\nCh\nCY\n", "verify 1,2,2,1").exits(1).out())
        .contains("line 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,2,2,3,1|--unlabeled",
        "1,2,3,2,2,3,1|--reduced",
        "2,0,3,1,4,2,3,2,3|--unlabeled",
        "1,2,3,2 / 1,3,2,2|--unlabeled"
      })
  void ourUnlabeledListIsInOrder(String sequence, String labeling) {
    List<String> graphs = new ArrayList<>(Run.of("list", labeling, sequence).lines());
    Run.withInput(String.join("\n", graphs), "verify --ordered", labeling, sequence).exits(0);
    graphs.sort(Comparator.comparing(Graph::parse));
    Run.withInput(String.join("\n", graphs), "verify --ordered", labeling, sequence).exits(0);
    Collections.reverse(graphs);
    assertThat(
            Run.withInput(String.join("\n", graphs), "verify --ordered", labeling, sequence)
                .exits(1)
                .out())
        .contains("out of order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2^8|--girth 5|2^8|cycle", "2^9|--girth 5 --unlabeled|2^9|cycle",
        "2^6|--with-edges 0-3|2^6|required edge 0-3",
            "2^6|--without-edges 0-3|2^6|forbidden edge 0-3",
        "2^3 / 2^3|--family bipartite|2^6|within the",
            "2,1,1,2 / 2,2,1,1|--unlabeled|2,1,1,2,2,2,1,1|side"
      })
  void narrowerQuestionsAreChecked(String sequence, String options, String wider, String cause) {
    List<String> graphs = Run.of("list " + options, sequence).lines();
    Run.withInput(String.join("\n", graphs), "verify " + options, sequence).exits(0);
    assertThat(
            Run.withInput(
                    String.join("\n", graphs.subList(1, graphs.size())),
                    "verify " + options,
                    sequence)
                .exits(1)
                .out())
        .contains("incomplete", graphs.get(0));
    assertThat(
            Run.withInput(Run.of("list", wider).out(), "verify " + options, sequence)
                .exits(1)
                .out())
        .contains("invalid", cause);
  }

  @Test
  void anExternalCommandIsToldTheFixedPairsOrRefused() {
    String narrowed = "compare 1,2,2,1 --engines search --with-edges 1-0,2-3 --external";
    Run.of(narrowed, "with=Ch; test \"{}|{with}|{without}\" = '1,2,2,1|0-1,2-3|' && echo ${with}")
        .exits(0);
    assertThat(Run.of(narrowed, ": {} {without}; echo Ch").exits(2).err()).contains("{with}");
    Run.of("compare --engines search --external", "test {} = '1,1 / 2' && echo BW", "1^2 / 2")
        .exits(0);
  }
}
