package trifree.core.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import trifree.core.Budget;
import trifree.core.Outcome;

class RaceTest {
  /** Races jobs that get equal time. */
  private static String race(List<Function<Budget, String>> jobs) {
    Race race = new Race(Budget.standard());
    List<PausedJob<String>> searches =
        jobs.stream()
            .map(job -> new PausedJob<>(() -> job.apply(race.budget()), spent -> spent))
            .toList();
    return race.run(searches, Long.MAX_VALUE).orElseThrow();
  }

  private static String spin(Budget budget, AtomicLong ticks, long most) {
    Meter meter = new Meter(budget);
    while (ticks.incrementAndGet() < most) {
      meter.tick();
    }
    return "done";
  }

  /** The first job has one turn, and must then stand still while the second sleeps. */
  @Test
  void aJobWaitsBetweenItsTurns() {
    Race race = new Race(Budget.standard().withTimeout(Duration.ofSeconds(30)));
    AtomicReference<Thread> loser = new AtomicReference<>();
    ResumableSearch<String> first =
        new PausedJob<>(
            () -> {
              loser.set(Thread.currentThread());
              return spin(race.budget(), new AtomicLong(), Long.MAX_VALUE);
            },
            spent -> loser.get() == null ? -1 : Long.MAX_VALUE);
    ResumableSearch<String> second =
        new PausedJob<>(
            () -> {
              while (loser.get() == null || loser.get().getState() != Thread.State.WAITING) {
                race.budget().deadline().check();
                LockSupport.parkNanos(1_000_000);
              }
              return "second";
            },
            spent -> spent);
    assertThat(race.run(List.of(first, second), Long.MAX_VALUE)).contains("second");
    assertThat(loser.get().isAlive()).isFalse();
  }

  @Test
  void theFirstInTheListWinsARoundOnAnyThreads() {
    for (int threads : new int[] {1, 3}) {
      List<ResumableSearch<String>> searches =
          List.of(
              effort -> Optional.of("late").filter(name -> effort > 32),
              effort -> Optional.of("first").filter(name -> effort > 16),
              effort -> Optional.of("second").filter(name -> effort > 16));
      Budget budget = Budget.standard().withThreads(threads);
      assertThat(new Race(budget).run(searches, Long.MAX_VALUE)).contains("first");
      assertThat(new Race(budget).run(searches, 2 + 4 + 8 + 16)).isEmpty();
    }
  }

  @Test
  void onlyALackOfMemoryIsForgiven() {
    Function<Budget, String> steady = budget -> spin(budget, new AtomicLong(), 100_000);
    Function<Budget, String> endless = budget -> spin(budget, new AtomicLong(), Long.MAX_VALUE);
    Function<Budget, String> greedy =
        budget -> {
          throw new OutOfMemoryError();
        };
    Function<Budget, String> broken =
        budget -> {
          throw new IllegalStateException("broken");
        };
    assertThat(race(List.of(greedy, steady))).isEqualTo("done");
    assertThat(Outcome.of(() -> race(List.of(greedy, greedy))))
        .isEqualTo(new Outcome.Unfinished<>("out of memory"));
    assertThatThrownBy(() -> race(List.of(endless, broken))).hasMessage("broken");
  }
}
