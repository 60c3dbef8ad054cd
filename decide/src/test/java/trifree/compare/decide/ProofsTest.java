package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;
import trifree.decide.internal.refute.CaseSearch;
import trifree.model.internal.shared.Formula;
import trifree.testdata.Tables;

class ProofsTest {
  static final String OPEN_NO = "19,18^5,17,16,15^2,14,11^9,10^9,9^3";

  private static void proves(Query query, Path folder) {
    List<Path> files =
        Proofs.write(
                Decider.examine(query, Budget.standard()), folder, Budget.standard(), warning -> {})
            .orElseThrow();
    List<Proofs.Checked> checked = new ArrayList<>();
    Proofs.check(folder, Budget.standard(), checked::add).orElseThrow();
    assertThat(checked)
        .containsExactly(
            new Proofs.Checked(files.get(files.size() - 1), Optional.of(query), Optional.empty()));
  }

  @Test
  @Tag("slow")
  void theOpenHardCaseHasACertificate() {
    CaseSearch search = new CaseSearch(DegreeSequence.parse(OPEN_NO), 3, Deadline.never());
    search.advance(100_000);
    assertThat(
            CaseSearchTest.fault(
                Query.of(OPEN_NO), "degree-cases", search.refutation().orElseThrow().steps()))
        .isEmpty();
  }

  static Stream<Query> kinds() {
    return Stream.of(
        Query.of("3^8").withGirth(5),
        Query.of("3^8").withGirth(5).withFamily(Family.BIPARTITE),
        Query.of("0,2^2 / 3,1").withFamily(Family.ALL),
        Query.of("2^6").withConnected(true).withEdges(0, 1, 1, 2, 2, 3, 0, 3),
        Query.of("1^3 / 1^3").withoutEdges(0, 3, 0, 4, 1, 3, 1, 4),
        Query.of("100^201"),
        Query.of("202^300").withCliqueFree(4),
        Query.of("20^300").withGirth(5));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void provesEveryKindOfQuery(Query query, @TempDir Path folder) {
    proves(query, folder);
  }

  @Test
  @Tag("slow")
  void provesEveryHardNo(@TempDir Path folder) {
    for (Map<String, String> row : Tables.rows("hard-decisions")) {
      if (row.get("answer").equals("no")) {
        proves(Query.of(row.get("sequence")), folder.resolve(row.get("sequence")));
      }
    }
  }

  @Test
  void aRefusalNamesTheLimitOfTheProofThatWasAtHand(@TempDir Path folder) {
    proves(Query.of("500^1023"), folder);
    assertThatThrownBy(() -> proves(Query.of("500^1025"), folder))
        .hasMessageMatching(".* 1,025 vertices, and the limit for a certificate is 1,?024");
    Evidence bare = Evidence.of(Query.of("500^1025"), new Decision.No("search", "a long search"));
    assertThatThrownBy(() -> Proofs.write(bare, folder, Budget.standard(), warning -> {}))
        .hasMessageEndingWith(" is 128");
  }

  @Test
  void aWrongNoIsFoundOut(@TempDir Path folder) {
    Evidence wrong = Evidence.of(Query.of("2^5"), new Decision.No("search", "a guess"));
    assertThatThrownBy(() -> Proofs.write(wrong, folder, Budget.standard(), warning -> {}))
        .isInstanceOf(Proofs.Contradiction.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void sat4jInSlicesDoesWhatOneRunDoes() {
    Formula formula = new Formula(Query.of("6,5^12"), Deadline.never());
    List<String> proofs = new ArrayList<>();
    for (long slice : new long[] {Long.MAX_VALUE, 3}) {
      StringWriter proof = new StringWriter();
      Attempt attempt = formula.sat4j(Budget.standard(), proof);
      int slices = 1;
      while (attempt.advance(slice).isEmpty()) {
        slices++;
      }
      attempt.stop();
      assertThat(slices > 5).isEqualTo(slice == 3);
      proofs.add(proof.toString());
    }
    assertThat(proofs.get(1)).isEqualTo(proofs.get(0));
  }
}
