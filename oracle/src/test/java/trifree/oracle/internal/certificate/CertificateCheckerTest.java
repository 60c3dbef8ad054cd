package trifree.oracle.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;
import trifree.testdata.Tables;

/** Forged certificates: none may pass for a sequence that nauty's table shows to have a graph. */
class CertificateCheckerTest {
  private static Optional<String> fault(Query query, String certificate) {
    return CertificateChecker.fault(query, certificate.lines().iterator(), Deadline.never());
  }

  private static Stream<String> forgeries(Query query) {
    int largest = query.degrees().degree(0);
    return Stream.concat(
        RuleChecker.NAMES.stream().map(rule -> "argument " + rule),
        Stream.of(
            "argument degree-cases\ncontradiction",
            "argument degree-classes\nsum d" + largest + "=1",
            "argument degree-classes\nsum d" + largest + "=-1",
            "argument degree-classes\nsum n" + largest + "=1"));
  }

  @ParameterizedTest
  @CsvSource({"labeled,TRIANGLE_FREE", "labeled_bipartite,BIPARTITE"})
  void refutesNoSequenceThatHasAGraph(String column, Family family) {
    List<Query> realizable =
        Tables.counts("triangle-free", column).entrySet().stream()
            .filter(row -> !row.getValue().equals(BigInteger.ZERO))
            .map(row -> Query.of(row.getKey()).withFamily(family))
            .filter(query -> query.order() <= 10)
            .toList();
    assertThat(realizable).hasSizeGreaterThan(900);
    for (Query query : realizable) {
      assertThat(forgeries(query).filter(certificate -> fault(query, certificate).isEmpty()))
          .as("%s", query)
          .isEmpty();
    }
  }

  @Test
  void acceptsTheSameLinesWhereTheyAreTrue() {
    assertThat(fault(Query.of("2^3"), "argument degree-cases\ncontradiction")).isEmpty();
    assertThat(fault(Query.of("2^3"), "argument degree-classes\nsum d2=-1")).isEmpty();
    assertThat(fault(Query.of("5^3,2^5,1"), "argument large-degrees")).isEmpty();
    assertThat(fault(Query.of("4^9"), "argument andrasfai-erdos-sos")).isEmpty();
    assertThat(fault(Query.of("2^5").withFamily(Family.BIPARTITE), "argument bipartite")).isEmpty();
  }
}
