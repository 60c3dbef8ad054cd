package trifree.generator.internal.blowup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

class TemplateSearchTest {
  /** How the planted graph departs from a whole blow-up. */
  enum Damage {
    NONE,
    EDGES_REMOVED,
    VERTICES_REWIRED
  }

  @Test
  void theNamedTemplatesAreMaximalTriangleFree() {
    for (int i = 2; i <= 5; i++) {
      for (Template template :
          List.of(
              Template.andrasfai(i),
              Template.vega(i),
              Template.random(3 * i, new SplittableRandom(i)))) {
        int order = Long.bitCount(template.nodes());
        for (int a = 0; a < order; a++) {
          for (int b = 0; b < a; b++) {
            assertThat(Bits.has(template.row(a), b))
                .isEqualTo((template.row(a) & template.row(b)) == 0);
          }
        }
      }
    }
  }

  private static int[] planted(
      Template template, int order, Damage damage, SplittableRandom random) {
    int nodes = Long.bitCount(template.nodes());
    int[] node =
        random.ints(order, 0, nodes).map(a -> Math.min(a, random.nextInt(nodes + 2))).toArray();
    BitSet[] rows = new BitSet[order];
    Arrays.setAll(rows, v -> new BitSet());
    int loose = damage == Damage.VERTICES_REWIRED ? 4 : 0;
    for (int u = loose; u < order; u++) {
      for (int v = loose; v < u; v++) {
        if (Bits.has(template.row(node[u]), node[v])
            && (damage != Damage.EDGES_REMOVED || random.nextInt(order) > 1)) {
          rows[u].set(v);
          rows[v].set(u);
        }
      }
    }
    for (int step = 0; step < 10 * loose * order; step++) {
      int u = random.nextInt(loose);
      int v = random.nextInt(order);
      if (u != v && !rows[u].intersects(rows[v])) {
        rows[u].set(v);
        rows[v].set(u);
      }
    }
    return Arrays.stream(rows).mapToInt(BitSet::cardinality).filter(degree -> degree > 0).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void findsWhatWasPlanted(Damage damage) {
    SplittableRandom random = new SplittableRandom(damage.ordinal());
    for (int order : new int[] {20, 150}) {
      for (Template template :
          List.of(
              Template.andrasfai(2),
              Template.andrasfai(3),
              Template.vega(2),
              Template.random(9, random))) {
        int[] degrees = planted(template, order, damage, random);
        Graph graph =
            ((Decision.Yes)
                    new TemplateSearch(degrees, Budget.standard()).advance(20_000).orElseThrow())
                .witness();
        assertThat(IntStream.range(0, degrees.length).map(graph::degree).toArray())
            .isEqualTo(degrees);
        BitSet[] rows = new BitSet[degrees.length];
        Arrays.setAll(
            rows,
            v -> Arrays.stream(graph.neighbours(v)).collect(BitSet::new, BitSet::set, BitSet::or));
        int[] ends = graph.edges();
        assertThat(IntStream.range(0, ends.length))
            .noneMatch(i -> rows[ends[i]].intersects(rows[ends[i ^ 1]]));
      }
    }
  }

  @Test
  void findsNothingWhereThereIsNothing() {
    for (String sequence : List.of("4,3^6", "4^9", "5^3,4,3^5")) {
      assertThat(
              new TemplateSearch(DegreeSequence.parse(sequence).toArray(), Budget.standard())
                  .advance(20))
          .isEmpty();
    }
  }
}
