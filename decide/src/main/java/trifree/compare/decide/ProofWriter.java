package trifree.compare.decide;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.files.Failures;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Race;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.decide.internal.refute.CaseSearch;
import trifree.decide.internal.solver.OutsideSolver;
import trifree.decide.internal.solver.SolverCommand;
import trifree.model.internal.shared.Formula;
import trifree.oracle.internal.certificate.CertificateChecker;

/**
 * Finds and writes the proof of one no. DRUP is preferred, since other tools check it. Where a
 * certificate is at hand, DRUP gets only a short try; where none is, it races the search for one.
 */
final class ProofWriter {
  private static final Duration SOLVER_HEAD_START = Duration.ofSeconds(3);
  private static final long SHORT_EFFORT = 2500;
  private static final long SHORT_EFFORT_TIMES_CLAUSES = 40_000_000;

  private final Evidence evidence;
  private final Query query;
  private final Path folder;
  private final Budget budget;
  private final Consumer<String> warnings;
  private @Nullable String certificate;

  ProofWriter(Evidence evidence, Path folder, Budget budget, Consumer<String> warnings) {
    this.evidence = evidence;
    this.folder = folder;
    this.budget = budget;
    this.warnings = warnings;
    query = evidence.query();
  }

  /** The files, with the proof itself last. */
  List<Path> prove(Decision.No no) {
    if (CertificateChecker.needsNoSteps(no.rule()) || !evidence.steps().isEmpty()) {
      Engines.require(Engines.tooLarge(query, CertificateChecker.MAX_ORDER, "a certificate"));
      certificate = certified(no.rule(), evidence.steps());
    }
    Optional<String> refusal = Formula.refusal(query);
    if (refusal.isPresent() && certificate == null) {
      throw new BadInputException(refusal.get());
    }
    Outcome<Boolean> drup = Outcome.of(() -> refusal.isEmpty() && writeDrup());
    if (certificate == null ? drup.orElseThrow() : drup.equals(new Outcome.Finished<>(true))) {
      return List.of(file(".cnf"), file(".drup"));
    }
    AtomicFile.save(file(".cert"), Objects.requireNonNull(certificate));
    return List.of(file(".cert"));
  }

  private Path file(String ending) {
    return folder.resolve(ProofHeader.stem(query) + ending);
  }

  /** The text of a certificate that the checker has accepted. */
  private String certified(String rule, List<String> steps) {
    String text =
        ProofHeader.header(query, !steps.isEmpty() && query.forbiddenClique() > 3 ? 2 : 1)
            + "argument "
            + rule
            + "\n"
            + steps.stream().map(step -> step + "\n").collect(Collectors.joining());
    Optional<String> fault =
        CertificateChecker.fault(query, text.lines().iterator(), budget.deadline());
    Decider.requireChecked("certificate", query, fault);
    return text;
  }

  private boolean writeDrup() {
    Formula formula = new Formula(query, budget.deadline());
    Optional<String> solver = evidence.solver().command();
    return (solver.isPresent() && bySolver(solver.get(), formula, evidence.solver().gaveIt()))
        || bySat4j(formula);
  }

  private boolean bySolver(String command, Formula formula, boolean toTheEnd) {
    OutsideSolver solver =
        new OutsideSolver(command, query, formula, true, budget.deadline(), warnings);
    try (DrupFiles files = new DrupFiles(query, formula, file(".cnf"), file(".drup"))) {
      Optional<Decision> answer =
          solver.await(toTheEnd ? budget.deadline() : budget.deadline().within(SOLVER_HEAD_START));
      if (answer.isEmpty()) {
        return false;
      }
      requireNo(answer.get());
      Optional<String> fault =
          solver.copyProof(files.proof())
              ? files
                  .commit(budget.deadline())
                  .map(why -> why + new SolverCommand(command).proofAdvice())
              : Optional.of("it wrote none to its last argument");
      fault.ifPresent(
          cause ->
              warnings.accept(
                  "the proof of the solver " + Text.quote(command) + " was not kept: " + cause));
      return fault.isEmpty();
    } catch (IOException e) {
      throw Failures.of("write", file(".drup"), e);
    } finally {
      solver.stop();
    }
  }

  private boolean bySat4j(Formula formula) {
    Race race = new Race(budget);
    Budget own = race.budget();
    try (DrupFiles files = new DrupFiles(query, formula, file(".cnf"), file(".drup"))) {
      CaseSearch cases = new CaseSearch(query.degrees(), query.forbiddenClique(), own.deadline());
      List<ScheduledAttempt> members =
          new ArrayList<>(
              List.of(
                  ScheduledAttempt.exhaustive("Sat4j", () -> formula.sat4j(own, files.proof()))));
      if (certificate == null && query.degrees().sum() > 0) {
        // Its yes may lie outside a narrowed query, so only its no counts.
        Attempt noOnly = effort -> cases.advance(effort).filter(Decision.No.class::isInstance);
        members.add(
            ScheduledAttempt.heuristic("cases", () -> noOnly).from(ScheduledAttempt.FULL_EFFORT));
      }
      long limit =
          certificate == null
              ? Long.MAX_VALUE
              : Math.min(
                  SHORT_EFFORT, 1 + SHORT_EFFORT_TIMES_CLAUSES / (1 + formula.clauses().size()));
      Optional<Decision.No> answer = race.run(members, limit).map(this::requireNo);
      if (answer.isPresent() && answer.get().rule().equals("search")) {
        files.commitOwn(budget.deadline());
        return true;
      }
      answer.ifPresent(
          no -> certificate = certified(no.rule(), cases.refutation().orElseThrow().steps()));
      return false;
    } catch (IOException e) {
      throw Failures.of("write", file(".drup"), e);
    }
  }

  private Decision.No requireNo(Decision answer) {
    if (answer instanceof Decision.Yes yes) {
      throw new Proofs.Contradiction(query, evidence.decision(), yes);
    }
    return (Decision.No) answer;
  }
}
