package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Query;

class ArgumentsTest {
  /** The query has no graph, so nothing would touch the argument later. */
  @Test
  void nullIsRefusedAtTheDoor() {
    Query query = Query.of("2^3");
    Realizations none = Realizations.of(query);
    List<Runnable> calls =
        List.of(
            () -> Realizations.of(query, null),
            () -> none.list(Slice.all(), null),
            () -> none.writeGraph6(Slice.all(), null),
            () -> none.rank(null),
            () -> none.unrank(null),
            () -> none.sample(1, 1, null),
            () -> Generators.reference().list(query, Budget.standard(), null),
            () -> query.withFamily(null),
            () -> query.withLabeling(null),
            () -> Budget.standard().withDeadline(null));
    assertThat(calls)
        .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(NullPointerException.class));
  }

  @Test
  void aNegativeNumberOfSamplesIsRefused() {
    assertThatThrownBy(() -> Realizations.of(Query.of("2^5")).sample(-1, 1, graph -> true))
        .isInstanceOf(BadInputException.class);
  }
}
