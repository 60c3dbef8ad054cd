package trifree.compare.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.check.PartialVerification;
import trifree.compare.check.Verification;
import trifree.compare.check.Verifier;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Lists that are large, partial, written by Python, or cut into stretches at any place. */
class ListCheckTest {
  private static List<String> list(Query query, int limit) {
    List<String> lines = new ArrayList<>();
    Realizations.of(query).list(Slice.all().withLimit(limit), graph -> lines.add(graph.toString()));
    return lines;
  }

  private static InputStream stream(List<String> lines) {
    return new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8));
  }

  /** A stream that comes in random pieces of at most some length. */
  private static InputStream trickle(String text, int longest) {
    SplittableRandom random = new SplittableRandom(longest);
    return new FilterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8))) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return super.read(into, offset, Math.min(length, 1 + random.nextInt(longest)));
      }

      @Override
      public int available() {
        return 0;
      }
    };
  }

  private static Verification whole(Query query, List<String> lines) {
    return Verifier.verify(query, stream(lines), true, Budget.standard());
  }

  private static PartialVerification partial(Query query, List<String> lines) {
    return Verifier.verifyPartial(
        query, stream(lines), GraphEncoding.AUTO, false, Budget.standard());
  }

  @ParameterizedTest
  @CsvSource({"1,100000", "3,100000", "3,9", "1,9", "2,150"})
  void theMessagesDependNeitherOnTheThreadsNorOnTheCuts(int threads, int longest) {
    Query query = Query.of("2^7");
    List<String> good = list(query, 1000);
    List<String> lines = new ArrayList<>(good);
    Collections.swap(lines, 20, 21);
    lines.set(100, "F????");
    lines.add(200, good.get(7));
    lines.add(300, "");
    lines.add(301, "what");
    // An incremental line that changes nothing repeats the graph before the blank lines.
    lines.addAll(340, List.of("", "", "", "", "", "", ";"));
    Verification found =
        Verifier.verify(
            query,
            trickle(String.join("\r\n", lines) + "\r\n", longest),
            true,
            Budget.standard().withThreads(threads));
    assertThat(found.graphs()).isEqualTo(363);
    assertThat(found.faults()).isEqualTo(5);
    assertThat(found.problems())
        .containsExactly(
            "line 22: "
                + good.get(20)
                + " : it is out of order, and belongs before "
                + good.get(21),
            "line 101: F???? : vertex 0 has degree 0, not 2",
            "line 201: " + good.get(7) + " : it repeats line 8",
            "line 302: 'what' is not a graph: graph6 of 56 vertices has 258 characters, not 4",
            "line 347: ; : it repeats line 340",
            "missing: the graph " + good.get(100));
  }

  @Test
  void ourOwnOrderOfClassesPassesInAnyCut() {
    Query query = Query.of("2^4,3^6").withLabeling(Labeling.UNLABELED);
    InputStream in = trickle(String.join("\n", list(query, 1000)), 40);
    assertThat(Verifier.verify(query, in, true, Budget.standard().withThreads(2)).status())
        .isEqualTo(Verification.Status.COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"996^3,2^3,3^994", "96^3 / 2^3,3^94"})
  void aLargeListIsHeldAgainstOurOwn(String sequence) {
    Query query = Query.of(sequence);
    List<String> lines = list(query, 100);
    assertThat(whole(query, lines).status()).isEqualTo(Verification.Status.COMPLETE);
    String missing = lines.remove(4);
    Verification cut = whole(query, lines);
    assertThat(cut.status()).isEqualTo(Verification.Status.INCOMPLETE);
    assertThat(cut.expected()).contains(BigInteger.valueOf(6));
    assertThat(cut.problems()).containsExactly("missing: the graph " + missing);
    lines.add(missing);
    lines.add(Graph.parse(lines.get(1)).toGraph6());
    assertThat(whole(query, lines).problems())
        .satisfiesExactly(
            early -> assertThat(early).startsWith("line 6").contains("out of order"),
            again -> assertThat(again).startsWith("line 7").endsWith("it repeats line 2"));
  }

  @Test
  void aPartialListHasAnySizeButMustHaveAGraph() {
    Query query = Query.of("1^4,0^4996");
    assertThat(partial(query, List.of("0-1 2-3", "0-3 1-2")))
        .isEqualTo(new PartialVerification(PartialVerification.Status.VALID, 2, 0, List.of()));
    assertThat(partial(query, List.of("0-1 2-3", "2-3 1-0", "0-1 2-4999")).problems())
        .containsExactly(
            "line 2: 2-3 1-0 : it repeats line 1",
            "line 3: 0-1 2-4999 : vertex 3 has degree 0, not 1");
    assertThat(partial(query, List.of()).status()).isEqualTo(PartialVerification.Status.INVALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[(0, 1), (2, 3)]",
        "[[0,1],[3,2]]",
        "((0, 1), (2, 3),)",
        "{(2, 3), (0, 1)}",
        " [{0, 1}, {2, 3}] ",
        "EdgeView([(0, 1), (2, 3)])",
        "[(0, 1, None), (2, 3, {})]",
        "[(np.int64(0), np.int64(1)), (np.int64(2), 3)]"
      })
  void aPythonListOfPairsIsAGraph(String line) {
    assertThat(whole(Query.of("1^4"), List.of(line, "0-2 1-3", "[(0, 3), (1, 2)]")).status())
        .isEqualTo(Verification.Status.COMPLETE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[(0, 1), (2, 3)|not closed",
        "[(0, 1), (2, 3, 1)]|does not start with a pair such as (0, 1)",
        "[(1, 2), (3, 4)]|there is no vertex 4 among 4",
        "[(0, 1), (1, 0), (2, 3)]|the edge 0-1 is repeated",
        "[]|vertex 0 has degree 0, not 1"
      })
  void aBadListOfPairsSaysWhy(String line, String cause) {
    assertThat(partial(Query.of("1^4"), List.of(line)).problems().get(0)).contains(cause);
  }
}
