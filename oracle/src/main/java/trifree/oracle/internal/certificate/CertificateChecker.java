package trifree.oracle.internal.certificate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/** Checks a certificate: a line that names the argument, and for the linear program its steps. */
public final class CertificateChecker {
  /** The most vertices. The checks are written to be plain, and many take quadratic time. */
  public static final int MAX_ORDER = 1024;

  private final Query query;
  private final int[] degrees;
  private final Deadline deadline;
  private final Iterator<String> lines;
  private long number;

  private CertificateChecker(Query query, Iterator<String> lines, Deadline deadline) {
    this.query = query;
    this.lines = lines;
    this.deadline = deadline;
    degrees = RuleChecker.descending(query.degrees().toArray());
  }

  /** Whether a rule's name is a whole certificate, since its test can be redone from the query. */
  public static boolean needsNoSteps(String rule) {
    return RuleChecker.NAMES.contains(rule);
  }

  /** What is wrong with some lines as a proof that a query has no realization, if anything. */
  public static Optional<String> fault(Query query, Iterator<String> lines, Deadline deadline) {
    CertificateChecker checker = new CertificateChecker(query, lines, deadline);
    try {
      checker.check();
      return Optional.empty();
    } catch (BadInputException | NumberFormatException e) {
      return Optional.of(
          "line "
              + checker.number
              + ": "
              + (e instanceof BadInputException ? e.getMessage() : "a word is not a whole number"));
    }
  }

  private void check() {
    String[] words = next();
    require(
        words.length == 2 && words[0].equals("argument"), "the line 'argument NAME' is missing");
    require(query.order() <= MAX_ORDER, "a certificate takes at most 1,024 vertices");
    String argument = words[1];
    if (needsNoSteps(argument)) {
      require(
          new RuleChecker(query, deadline).rejects(argument),
          "the rule " + argument + " does not reject the sequence");
    } else {
      boolean cases = argument.equals("degree-cases");
      require(
          cases || argument.equals("degree-classes"),
          "there is no argument " + Text.quote(argument));
      int clique = query.girth() > 3 ? 3 : query.forbiddenClique();
      require(clique >= 3, "the argument " + argument + " needs a family that forbids a clique");
      replay(clique, cases);
    }
    require(next().length == 0, "it goes on after the end of the argument");
  }

  private void replay(int clique, boolean withDeductions) {
    Deque<Partition> pending = new ArrayDeque<>(List.of(Partition.of(degrees, clique)));
    while (!pending.isEmpty()) {
      Partition known = pending.pop();
      String[] words = next();
      require(words.length > 0, "it ends with a case still open");
      if (withDeductions && !known.deduce(deadline)) {
        require(
            words.length == 1 && words[0].equals("contradiction"),
            "the case is a contradiction already");
      } else if (words[0].equals("split") && words.length == 4) {
        for (boolean reached : new boolean[] {false, true}) {
          Partition next = known.copy();
          next.assume(
              next.named(words[1]), next.named(words[2]), Integer.parseInt(words[3]), reached);
          pending.push(next);
        }
      } else {
        require(words[0].equals("sum"), "the case is not closed by " + Text.quote(words[0]));
        RowSum sum = new RowSum(known);
        Arrays.stream(words).skip(1).peek(word -> deadline.check()).forEach(sum::add);
        require(sum.isContradiction(), "the sum of the rows is no contradiction");
      }
    }
  }

  /** The words of the next line that is no comment, or none at the end. */
  private String[] next() {
    while (lines.hasNext()) {
      deadline.check();
      number++;
      String line = lines.next().strip();
      if (!line.isEmpty() && !line.equals("c") && !line.startsWith("c ")) {
        return line.split("\\s+");
      }
    }
    return new String[0];
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new BadInputException(fault);
    }
  }
}
