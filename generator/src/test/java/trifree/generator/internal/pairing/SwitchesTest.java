package trifree.generator.internal.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;

class SwitchesTest {
  /**
   * At a mild penalty the chain meets loops, repeated edges and every way that two edges can touch.
   */
  @Test
  void theRunningCountsEqualFreshOnes() {
    for (String sequence : List.of("6,5^2,4^3,3^4,1^2", "4^30,3^40,1^8", "150,2^40,1^20,0^1000")) {
      Query plain = Query.of(sequence);
      for (Query query :
          List.of(
              plain,
              plain.withEdges(0, 1).withoutEdges(0, 2),
              plain.withGirth(6),
              plain.withCliqueFree(4),
              plain.withCliqueFree(5),
              plain.withConnected(true),
              plain.withFamily(Family.BIPARTITE))) {
        SplittableRandom random = new SplittableRandom(1);
        Pairing pairing = new Pairing(query, Deadline.never());
        if (pairing.chooseSides(random)) {
          pairing.draw(random);
          check(query, pairing, new Switches(pairing, true, random, Deadline.never()));
        }
      }
    }
  }

  private static void check(Query query, Pairing pairing, Switches chain) {
    int piece = query.connected() ? 4 : 0;
    pairing.watchPieces(piece);
    Pairing fresh = new Pairing(query, Deadline.never());
    for (int round = 0; round < 20; round++) {
      for (int i = 0; i < 100; i++) {
        chain.step(defects -> 0.3 * defects);
      }
      fresh.copy(pairing);
      fresh.watchPieces(piece);
      assertThat(pairing.defects()).as("%s", query).isEqualTo(fresh.defects());
    }
  }
}
