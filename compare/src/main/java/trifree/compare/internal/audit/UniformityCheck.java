package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import trifree.compare.audit.AuditResult;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.compare.internal.uniformity.DrawCounts;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;

/**
 * Tests whether a sampler gives each realization the same chance. Most biases show on few
 * sequences, so the input matters more than the number of draws. Many sequences with few
 * realizations get some draws each. The half that looks worse gets twice as many, and so on down to
 * one; then it all starts over with more. {@link DrawCounts} says why this search raises no false
 * alarm.
 */
final class UniformityCheck {
  /** A fair sampler fails at most this often, over all sequences. */
  private static final double LEVEL = 1e-4;

  private static final int SEQUENCES = 40;
  private static final int FEW = 100;

  /** With fewer draws, common slips would pass. */
  private static final long ENOUGH_DRAWS = 2000;

  private static final int MAX_AT_ONCE = 20_000;

  private final Session session;
  private final AuditPlan plan;
  private final double end;
  private final double mostDraws;
  private List<Subject> subjects = new ArrayList<>();

  private record Subject(Truth truth, DrawCounts counts) {}

  /** A check that ends when the audit has had so many seconds. */
  UniformityCheck(Session session, double end) {
    this.session = session;
    this.end = end;
    plan = session.plan;
    mostDraws = 8000 * plan.seconds(1);
  }

  /** Tests sequences of its own choice. */
  void run() {
    choose();
    if (subjects.isEmpty()) {
      session.findings.doubts.add(
          "No input has from 2 to 2,000 realizations, so equal chances could not be tested.");
    } else {
      search();
    }
  }

  /** Tests one input, if it has few enough realizations. */
  void run(Truth input) {
    subject(input, Truth.FEW, session.within(plan.seconds(0.1))).ifPresent(subjects::add);
    if (!subjects.isEmpty()) {
      search();
    }
  }

  /** Uneven degrees and several classes show the most. Fewer realizations need fewer draws. */
  private void choose() {
    Budget own = InputCheck.toExplain(session.budget);
    Random random = new Random(plan.seed);
    int last = Math.min(plan.largest(), Math.max(9, Math.min(plan.smallest() + 1, 16)));
    Consumer<DegreeSequence> offer =
        degrees -> {
          own.deadline().check();
          if (Assumptions.hold(plan.assumed, degrees)) {
            Query query =
                InputMaker.withDrawnPairs(plan, plan.kind.withDegrees(degrees), random, own);
            if (session.takes(query)) {
              subject(Truth.of(query, 1, false), good() < 8 ? Truth.FEW : FEW, own)
                  .ifPresent(subjects::add);
            }
          }
        };
    Outcome.of(
        () -> {
          for (int order = plan.smallest(); order <= last && good() < SEQUENCES; order++) {
            Multisets.forEach(order, plan.sided(), true, offer);
          }
          return subjects;
        });
    subjects.sort(
        Comparator.comparing((Subject each) -> !isGood(each))
            .thenComparing(each -> each.counts().realizations()));
    // Bias between isomorphic graphs shows soonest where there are only a few of one class.
    Optional<Subject> tiny =
        subjects.stream()
            .filter(each -> !isGood(each) && each.counts().realizations() > 2)
            .findFirst();
    tiny.filter(subjects::remove).ifPresent(each -> subjects.add(0, each));
    subjects = subjects.subList(0, Math.min(SEQUENCES, subjects.size()));
  }

  private static boolean isGood(Subject subject) {
    return subject.counts().classes() > 1 && subject.counts().realizations() <= FEW;
  }

  private long good() {
    return subjects.stream().filter(UniformityCheck::isGood).count();
  }

  private static Optional<Subject> subject(Truth input, int most, Budget own) {
    return Engines.ifFinished(() -> DrawCounts.of(input.query(), most, own))
        .flatMap(listed -> listed.map(counts -> new Subject(input, counts)));
  }

  private void search() {
    List<Subject> all = List.copyOf(subjects);
    // A program with a high cost for each start, and none for a draw, gets many draws at once.
    int draws = 100;
    double seconds = draw(subjects.get(0), 25);
    for (; goesOn() && draws <= 3200; draws *= 4) {
      double before = seconds;
      seconds = draw(subjects.get(0), draws);
      if (seconds > 2 * before || seconds < 0.02) {
        break;
      }
    }
    int affordable =
        (int) Math.min(SEQUENCES, Math.max(4, (end - session.elapsed()) / (5 * seconds)));
    for (;
        goesOn() && draws < mostDraws;
        draws *= 3, affordable = Math.min(SEQUENCES, 2 * affordable)) {
      List<Subject> alive =
          new ArrayList<>(subjects.subList(0, Math.min(affordable, subjects.size())));
      for (int each = draws; goesOn() && !alive.isEmpty(); each *= 2) {
        Map<Subject, Double> costs = new HashMap<>();
        for (Subject subject : alive) {
          costs.put(subject, draw(subject, each));
        }
        // A sampler that rejects is far slower on some inputs, which would take all the time.
        double usual = costs.values().stream().sorted().toList().get(costs.size() / 2);
        costs.values().removeIf(cost -> cost < Math.max(0.1, 5 * usual));
        subjects.removeAll(costs.keySet());
        alive.removeAll(costs.keySet());
        alive.sort(Comparator.comparingDouble(subject -> -subject.counts().logEvidence()));
        alive = alive.subList(0, alive.size() / 2);
      }
    }
    LongSummaryStatistics done =
        all.stream()
            .mapToLong(subject -> subject.counts().draws())
            .filter(some -> some > 0)
            .summaryStatistics();
    if (done.getSum() < ENOUGH_DRAWS) {
      session.findings.doubts.add(
          "Only "
              + Text.counted(done.getSum(), "draw")
              + " came in time, and a test of equal chances needs "
              + Text.grouped(ENOUGH_DRAWS)
              + ". Give it a longer --timeout"
              + (session.engine().place() == TestedEngine.Place.LAUNCHED
                  ? ", or use --resident or {count}."
                  : "."));
    }
    session.findings.uniformity =
        Optional.of(
            "No bias showed in %s on %s with few realizations, up to %s on one."
                .formatted(
                    Text.counted(done.getSum(), "draw"),
                    Text.counted(done.getCount(), "sequence"),
                    Text.grouped(Math.max(0, done.getMax()))));
  }

  private boolean goesOn() {
    return session.goesOn() && session.elapsed() < end && session.findings.draws < mostDraws;
  }

  /** Draws up to so many graphs and judges the counts, and says how many seconds that took. */
  private double draw(Subject subject, int wanted) {
    double before = session.elapsed();
    DrawCounts counts = subject.counts();
    for (int left = wanted; left > 0 && goesOn(); left -= MAX_AT_ONCE) {
      Optional<InputCheck> last = drawAtOnce(subject, Math.min(left, MAX_AT_ONCE));
      if (last.isEmpty()) {
        break;
      }
      if (counts.logEvidence() > Math.log(SEQUENCES / LEVEL)) {
        // Shares that are to be read need more draws than a gross bias takes to show.
        double each = (session.elapsed() - before) / wanted;
        drawAtOnce(
            subject,
            (int) Math.max(1, Math.min(100.0 * counts.realizations() - counts.draws(), 2 / each)));
        session.findings.sameDraw = counts.neverVaried();
        session.record(
            Shape.UNIFORMITY,
            last.get()
                .blamed(
                    AuditResult.Kind.BIASED,
                    "Its draws are not uniform: " + counts.describe() + ".",
                    counts.favoured()));
        session.findings.draws--;
      }
    }
    return session.elapsed() - before;
  }

  /** The last valid draw, unless a draw showed a fault or did not come. */
  private Optional<InputCheck> drawAtOnce(Subject subject, int wanted) {
    List<InputCheck> checks =
        Stream.generate(() -> new InputCheck(plan, subject.truth(), true)).limit(wanted).toList();
    session
        .start(
            checks,
            session.within(Math.max(1 + 3 * session.launchSeconds, (end - session.elapsed()) / 4)),
            session.stalls.limit() + wanted / 100.0)
        .run();
    InputCheck last = null;
    for (InputCheck check : checks) {
      if (check.hasRun() && check.passed()) {
        subject.counts().add(check.witness().orElseThrow(), 1);
        if (subject.counts().draws() == 1) {
          session.record(Shape.UNIFORMITY, check);
        } else {
          session.findings.draws++;
          session.tally(Shape.UNIFORMITY).addDraws(1, check.run().seconds());
        }
        last = check;
      } else if (check.flaw().isPresent()) {
        session.record(Shape.UNIFORMITY, check);
        return Optional.empty();
      }
    }
    return Optional.ofNullable(last);
  }
}
